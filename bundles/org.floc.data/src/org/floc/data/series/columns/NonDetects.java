package org.floc.data.series.columns;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways to write a non-detect together with its limit, such as "ND (0.1)" and "0.1 (U)". */
final class NonDetects {
    /** Other words for a non-detect, such as L and ng, are units when they stand beside a number. */
    private static final String WORD = "(?:n[./]? ?[dn]\\.?|n\\.g\\.|u|b\\.?[dqr]\\.?l\\.?|bl[dq]|not detected"
            + "|non[ -]?detect(?:ed)?|nicht nachweisbar|未检出|不検出|(?:< ?|below )" + NonDetects.LIMIT + ")";
    private static final String LIMIT = "(?:m?[dr]l|lo[dqr]|pql|[bn]g|detection limit)";
    private static final String VALUE = "(?:[<＜≤] ?)?(?<limit>[.,]?\\d[\\d.,]*(?:e-?\\d+)?(?: ?\\p{L}+/\\w+)?)";
    private static final Pattern WORD_FIRST = Pattern.compile("(?i)(?:< ?)?" + WORD
            + "(?:[ ,:]*(?:[(\\[（@]|at) ?|[ ,:]+|(?=[<＜≤]))(?:< ?)?(?:" + LIMIT + "[ =:]*)?" + VALUE + " ?[)\\]）]?");
    private static final Pattern WORD_LAST = Pattern.compile("(?i)" + VALUE + " ?[(\\[（]?(?:" + WORD + "|(?<=^[<＜≤]"
            + ".{1,30})" + LIMIT + ")[)\\]）]?");

    private NonDetects() {
    }

    /** Such a cell as the sign for "less than" and its limit; any other as it is. */
    static String withSign(String cell) {
        Matcher parts = WORD_FIRST.matcher(cell);
        return parts.matches() || parts.usePattern(WORD_LAST).matches() ? "<" + parts.group("limit") : cell;
    }
}
