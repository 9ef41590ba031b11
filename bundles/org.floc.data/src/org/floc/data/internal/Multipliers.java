package org.floc.data.internal;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The powers of ten that people write beside a unit, as in "1000 m3/d", "10^3 m3/d" and "thousand m3/d". */
public final class Multipliers {
    /** A plain power of ten, which may also be the number of a meter. */
    public static final String NUMBER = "1(?:(?:[,.' ]000){1,3}|0{1,9})(?![.,]?\\d)";
    private static final String THOUSAND = "thousands?|tausend|tsd|tys|тыс|['’]000s?|1?,?000'?s";
    private static final String MILLION = "millions?|millionen|mio|mln|млн";
    private static final Map<String, String> WORDS = Map.of(THOUSAND + "|千", "1e3", "[万萬]", "1e4",
            MILLION + "|百万", "1e6", "[亿億]", "1e8");
    private static final String POWER = "(?:10(?:\\^|\\*\\*)|1e\\+?)";
    /** Also those that have two meanings and so no size: "mil", and a negative power. */
    public static final String ANY = "(?iu:(?:[x×*] ?)?(?:(?:" + THOUSAND + "|" + MILLION + "|mil)(?!\\p{L})\\.?"
            + "(?: of\\b)?|" + POWER + "-?\\d(?!\\d)|10⁻?[¹²³⁴-⁹]|" + NUMBER
            + "|(?:百万|[千万萬亿億])(?=[ a-z㎥吨噸立方元円)\\]]|$)))";
    private static final Pattern RAISED = Pattern.compile("(?<=10)(?=[⁻¹²³⁴-⁹])");

    private Multipliers() {
    }

    /** "10 min" and "100 mL" tell how often or how much was sampled, and are no units. */
    public static boolean isAmount(String multiplier, String unit) {
        return multiplier.matches("100?") && !unit.contains("/");
    }

    /** Keeps 10³ from being folded to 103. */
    static String withCaret(String text) {
        return RAISED.matcher(text).replaceAll("^");
    }

    /** The size of what {@link #ANY} matches in a normalised unit. */
    static Optional<String> size(String multiplier) {
        String bare = multiplier.replaceAll("(?i)^[x×*] ?|\\.?(?: of)?$", "");
        if (bare.matches(NUMBER)) {
            return Optional.of(bare.replaceAll("\\D", ""));
        }
        if (bare.matches("(?i)" + POWER + "\\d")) {
            return Optional.of("1e" + bare.charAt(bare.length() - 1));
        }
        return WORDS.keySet().stream().filter(words -> bare.matches("(?iu)" + words)).findFirst().map(WORDS::get);
    }
}
