package org.floc.data.series.cells;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A finite number in a cell, and what its spelling says about the file's decimal mark.
 *
 * @param value for an ambiguous spelling, the value if its mark is the decimal mark
 * @param mark the decimal mark that the spelling shows, or 0
 */
public record NumberCell(double value, char mark, Spelling spelling) {
    private static final int LONGEST = 64;
    /** Up to this many digits and their power of ten are exact doubles, so one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13,
        1e14, 1e15};
    private static final Pattern SCIENTIFIC = Pattern.compile("[+-]?(?:\\d+|\\d*([.,])\\d+|\\d+\\.)[eEdD][+-]?\\d+");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)([.,])(\\d+))?");

    /** Whether the marks in a number show what they are. */
    public enum Spelling {
        PLAIN,
        /** Such as 1,234.5 or 1.234.567. */
        GROUPED,
        /** Such as 1.234, whose mark may separate thousands. */
        AMBIGUOUS
    }

    /** Null if the cell is not a number. */
    public static NumberCell parse(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        NumberCell plain = plain(cell);
        if (plain != null || !hasDigit(cell)) {
            return plain;
        }
        NumberCell number = unusual(cell);
        return number != null && Double.isFinite(number.value) ? number : null;
    }

    public static boolean hasDigit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (Character.isDigit(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    static char otherMark(char mark) {
        return mark == '.' ? ',' : '.';
    }

    private static NumberCell plain(String cell) {
        int start = cell.startsWith("-") || cell.startsWith("+") ? 1 : 0;
        int markAt = -1;
        long mantissa = 0;
        for (int i = start; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                mantissa = mantissa * 10 + c - '0';
            } else if (markAt < 0 && (c == '.' || c == ',' && i < cell.length() - 1)) {
                markAt = i;
            } else {
                return null;
            }
        }
        int digits = cell.length() - start - (markAt < 0 ? 0 : 1);
        if (digits == 0) {
            return null;
        }
        int decimals = markAt < 0 ? 0 : cell.length() - markAt - 1;
        double value = digits > EXACT_DIGITS ? Double.parseDouble(cell.replace(',', '.'))
                : (cell.charAt(0) == '-' ? -mantissa : mantissa) / POWERS[decimals];
        boolean ambiguous = decimals == 3 && digits > 3 && digits <= 6 && cell.charAt(start) != '0';
        return new NumberCell(value, markAt < 0 ? 0 : cell.charAt(markAt),
                ambiguous ? Spelling.AMBIGUOUS : Spelling.PLAIN);
    }

    private static NumberCell unusual(String cell) {
        // Only full-width forms are folded: folding a footnote's superscript would make it a digit.
        String text = cell.chars().anyMatch(c -> c >= '\uFF01' && c <= '\uFF19')
                ? Normalizer.normalize(cell, Normalizer.Form.NFKC) : cell;
        text = text.replace('−', '-').replace('–', '-').replace('’', '\'').replace('\u00A0', ' ')
                .replace('\u202F', ' ').replace('\u2009', ' ');
        Matcher scientific = SCIENTIFIC.matcher(text);
        if (scientific.matches()) {
            return new NumberCell(Double.parseDouble(text.replace(',', '.').replace('d', 'e').replace('D', 'e')),
                    scientific.group(1) == null ? 0 : scientific.group(1).charAt(0), Spelling.PLAIN);
        }
        NumberCell plain = plain(text);
        Matcher grouped = GROUPED.matcher(text);
        return plain == null && grouped.matches() ? grouped(grouped) : plain;
    }

    private static NumberCell grouped(Matcher parts) {
        String whole = parts.group(1).replace(parts.group(2), "");
        if (parts.group(3) != null) {
            return new NumberCell(Double.parseDouble(whole + "." + parts.group(4)), parts.group(3).charAt(0),
                    Spelling.GROUPED);
        }
        char grouping = parts.group(2).charAt(0);
        return new NumberCell(Double.parseDouble(whole), grouping == '.' || grouping == ',' ? otherMark(grouping) : 0,
                Spelling.GROUPED);
    }
}
