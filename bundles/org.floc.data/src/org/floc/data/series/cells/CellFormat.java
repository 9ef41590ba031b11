package org.floc.data.series.cells;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;

import org.floc.data.Numbers;

/** What a workbook's format makes of a number. */
enum CellFormat {
    NUMBER, DATE, CLOCK;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general"
            + "|standard");
    private static final LocalDateTime EPOCH_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();
    private static final double LAST_SERIAL = 2_958_465;

    /** The built-in formats are those of ECMA-376, part 1, section 18.8.30. Their code may be null. */
    static CellFormat of(int id, String code) {
        if (id >= 18 && id <= 21 || id >= 45 && id <= 47) {
            return CLOCK;
        }
        if (id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58) {
            return DATE;
        }
        String letters = code == null || code.startsWith("reserved-") ? ""
                : LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (letters.contains("d") || letters.contains("y") || letters.contains("mmm")) {
            return DATE;
        }
        return letters.contains("h") || letters.contains("s") ? CLOCK : NUMBER;
    }

    /** A date or a clock time as ISO text, and any other number exactly. */
    String spell(double number, boolean from1904) {
        if (this == NUMBER || !(number >= 0 && number <= LAST_SERIAL)) {
            return Numbers.exact(number);
        }
        long seconds = Math.round(number * TimeCell.DAY);
        if (number < 1 || this == CLOCK && number < TimeCell.FIRST_SERIAL) {
            return seconds / TimeCell.HOUR + LocalTime.ofSecondOfDay(seconds % TimeCell.HOUR).toString().substring(2);
        }
        LocalDateTime moment = (from1904 ? EPOCH_1904 : TimeCell.SERIAL_EPOCH).plusSeconds(seconds);
        return moment.toLocalDate() + (seconds % TimeCell.DAY == 0 ? "" : " " + moment.toLocalTime());
    }
}
