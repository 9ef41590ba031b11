package org.floc.data.series.columns;

import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.floc.data.internal.Words;
import org.floc.data.series.cells.NumberCell;

/** What a flag says of a value, and the words and codes that say it. A later one overrules an earlier one. */
public enum FlagMeaning {
    UNKNOWN("(?!)"),
    GOOD("|=|good.*|ok|okay|valid|validated|normal|no(?:error|fault|ne)|gut|gultig|goed|a|p|approved|final|raw|正常"),
    /** A code below 64: bad by OPC DA, while 0 is good by OPC UA and in Wonderware. */
    LOW_CODE("(?!)"),
    UNCERTAIN("uncertain.*|questionable|suspect|doubtful|stale|estimated?|substituted?|j|e|unsicher|ersatzwert"),
    ABOVE(">=?|≥|gt"),
    BELOW("[<＜]=?|≤|uj?|l|lt|nd|nn|ng|bdl|bql|blq|bld|brl|lod|loq|notdetected|nondetect(?:ed)?|below.*|nichtnachweisbar"
            + "|未检出|不検出|検出せず"),
    BAD("bad.*|r|rejected|err|nok|cal|.*(?:invalid|notvalid|fail|(?<!de)fault|error|timeout|offline|notconnect"
    + "|disconnect"
            + "|nodata|missing|outofserv|shutdown|calibrati|maintenance|ungultig|storung|gestort|fehler|schlecht"
            + "|wartung|ausfall|ongeldig|故障|无效|异常|欠測|異常).*");

    private static final Pattern CODE = Pattern.compile("-?\\d{1,10}(?:[.,]0+)?|0[xX]\\p{XDigit}{1,8}");
    private static final Pattern SIGN = Pattern.compile("[<>=≤≥＜]+");

    private final Pattern words;

    FlagMeaning(String words) {
        this.words = Pattern.compile(Words.fold(words));
    }

    static FlagMeaning of(String flag) {
        if (isCode(flag)) {
            return of(code(flag));
        }
        String key = SIGN.matcher(flag).matches() ? flag : Words.key(flag);
        return flag.startsWith("<") ? BELOW
                : Stream.of(values()).filter(verdict -> verdict.words.matcher(key).matches()).findFirst()
                        .orElse(UNKNOWN);
    }

    static boolean isCode(String flag) {
        return CODE.matcher(flag).matches();
    }

    /** Whether a flag is the code for a good value in OPC DA or WinCC, which shows that a low code is a bad one. */
    static boolean isGoodInOpcDa(String flag) {
        return isCode(flag) && (code(flag) == 128 || code(flag) >= 192 && code(flag) < 220);
    }

    /** Whether a cell of values says, without a number, that the substance was not found. */
    public static boolean isNonDetect(String cell) {
        return !NumberCell.hasDigit(cell) && (cell.startsWith("<") || cell.length() > 1 && of(cell) == BELOW);
    }

    private static long code(String flag) {
        return flag.matches("0[xX].*") ? Long.decode(flag) : Long.parseLong(flag.replaceFirst("[.,].*", ""));
    }

    /** OPC UA has its verdict in the highest two of 32 bits, and OPC DA in the highest two of 8. */
    private static FlagMeaning of(long code) {
        if (code >= 1L << 31 || code < Short.MIN_VALUE) {
            return BAD;
        }
        if (code >= 1L << 30 || code >= 64 && code < 96) {
            return UNCERTAIN;
        }
        return code >= 0 && code < 64 ? LOW_CODE : code >= 128 && code < 256 ? GOOD : UNKNOWN;
    }
}
