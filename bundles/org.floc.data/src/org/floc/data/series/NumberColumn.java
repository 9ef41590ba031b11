package org.floc.data.series;

import java.util.BitSet;
import java.util.regex.Pattern;
import org.floc.data.series.NumberCell.Spelling;

/**
 * Collects one column's numbers, with NaN for a gap. A spelling such as 1.234 is settled once the whole file has shown
 * its decimal mark.
 */
final class NumberColumn {
    private static final String MARKS = ".,";
    private static final Pattern NO_DATA = Pattern.compile("-9{3,}(?:[.,](?:0+|9+))?");
    /** Instruments write 9.9e37, or the greatest float, for a reading out of range. */
    private static final double OVERRANGE = 1e30;
    private static final Pattern ERROR = Pattern.compile("#[A-Z].*|Err:\\d+");

    private final Heading heading;
    private final boolean hasNoDataCodes;
    private final Doubles values = new Doubles();
    private final Tally[] shown = {new Tally(), new Tally()};
    private final Tally[] ambiguous = {new Tally(), new Tally()};
    private final BitSet[] ambiguousRows = {new BitSet(), new BitSet()};
    private final Tally gaps = new Tally();
    private final Tally bad = new Tally();
    private final Tally unreadable = new Tally();
    private final Tally cutOff = new Tally();
    private final Tally belowLimit = new Tally();
    private final BitSet belowLimitRows = new BitSet();
    private boolean grouped;
    private int numbers;

    /** With no-data codes, -999 and -9999 are gaps. */
    NumberColumn(Heading heading, boolean hasNoDataCodes) {
        this.heading = heading;
        this.hasNoDataCodes = hasNoDataCodes;
    }

    /** Takes the column's cell from the row, and tells whether it was a number. */
    boolean add(Row row) {
        String cell = row.cell(heading.index());
        boolean below = cell.startsWith("<");
        NumberCell number = NumberCell.parse(below ? Row.trim(cell.substring(1)) : cell);
        if (number == null || isCode(cell, number.value())) {
            boolean gap = number != null || !NumberCell.hasDigit(cell) || ERROR.matcher(cell).matches();
            (gap ? gaps : unreadable).add(row.line(), cell);
            if (cell.regionMatches(true, 0, "bad", 0, 3)) {
                bad.add(row.line(), cell);
            }
            values.add(Double.NaN);
            return false;
        }
        if (below) {
            belowLimit.add(row.line(), cell);
            belowLimitRows.set(values.size());
        }
        if (number.mark() != 0 && !row.typed().get(heading.index())) {
            int mark = MARKS.indexOf(number.mark());
            if (number.spelling() == Spelling.AMBIGUOUS) {
                ambiguous[mark].add(row.line(), cell);
                ambiguousRows[mark].set(values.size());
            } else {
                shown[mark].add(row.line(), cell);
                grouped |= number.spelling() == Spelling.GROUPED;
            }
        }
        values.add(number.value());
        numbers++;
        return true;
    }

    private boolean isCode(String cell, double value) {
        return Math.abs(value) >= OVERRANGE || hasNoDataCodes && value <= -999 && NO_DATA.matcher(cell).matches();
    }

    /** Notes a line that ends before this column, in which any cell may have slipped. */
    void cutOff(Row row) {
        cutOff.add(row.line(), "");
    }

    Heading heading() {
        return heading;
    }

    Tally gaps() {
        return gaps;
    }

    boolean hasNumbers() {
        return numbers > 0;
    }

    /** Whether numbers are the exception here, as in a column of remarks. */
    boolean isText() {
        return unreadable.count() > numbers;
    }

    /** Whether anything shows that the column was meant for numbers: a digit in front, or a logger's mark. */
    boolean seemsMeasured() {
        return hasNumbers() || unreadable.quoted().matches("\"[-+(>]?[\\d.,]+(?:[ %)].*)?\"")
                || gaps.quoted().matches("(?i)\"(?:bad.*|nan|n/?a|#.*)\"");
    }

    /** The decimal marks that numbers of this column prove. */
    String marksShown() {
        return (shown[0].any() ? "." : "") + (shown[1].any() ? "," : "");
    }

    boolean hasAmbiguousComma() {
        return ambiguous[1].any();
    }

    /** Whether every point stands where it would if it separated thousands. */
    boolean looksGrouped() {
        return ambiguous[0].any() && !shown[0].any();
    }

    /** A column of words that says "Bad" in only some rows is a logger's verdict on another column. */
    void reportVerdicts(Report report) {
        if (bad.any() && bad.count() < gaps.count()) {
            report.warn(report.cell(bad.line(), heading), bad.cases() + " seems to judge the values beside it, which"
                    + " are read all the same. Empty those cells to have them filled.");
        }
    }

    void refuseDamage(Report report) {
        if (unreadable.any()) {
            throw report.refusal(report.cell(unreadable.line(), heading), unreadable.cases() + " is not a number."
                    + " Correct it, empty the cell to have it filled, or ignore the column in the mapping.");
        }
        if (cutOff.any() && hasNumbers()) {
            throw report.refusal(report.cell(cutOff.line(), heading), "the line ends before this column, so a cell is"
                    + " missing or the file is cut short. Complete the line, with an empty cell for a gap.");
        }
    }

    /**
     * The numbers, once and for all.
     *
     * @param chosen the mapping's decimal mark, or empty
     * @param fileMarks the decimal marks that the whole file shows
     */
    double[] settle(String chosen, String fileMarks, Report report) {
        double[] settled = values.drain();
        String decimal = chosen.isEmpty() ? marksShown() : chosen;
        decimal = decimal.isEmpty() ? fileMarks : decimal;
        for (int mark = 0; mark < MARKS.length(); mark++) {
            boolean isDecimal = decimal.indexOf(MARKS.charAt(mark)) >= 0;
            if (!isDecimal && shown[mark].any()) {
                throw report.refusal(report.cell(shown[mark].line(), heading), shown[mark].quoted() + " does not have"
                        + " the mapping's decimal mark \"" + chosen + "\". Correct the number or the mapping.");
            }
            Tally open = ambiguous[mark];
            if (open.any() && decimal.length() != 1) {
                throw report.refusal(report.cell(open.line(), heading), "in " + open.quoted() + " the mark may"
                        + " separate decimals or thousands. Choose the decimal mark in the mapping, or save the file"
                        + " without thousands separators and with one decimal mark.");
            }
            if (open.any() && !isDecimal) {
                ambiguousRows[mark].stream().forEach(row -> settled[row] = Math.rint(settled[row] * 1000));
                if (chosen.isEmpty() && !grouped) {
                    report.warn(report.cell(open.line(), heading), "the mark in " + open.cases() + " is taken to"
                            + " separate thousands, because other numbers have the decimal mark \"" + decimal + "\".");
                }
            }
        }
        if (belowLimit.any()) {
            belowLimitRows.stream().forEach(row -> settled[row] /= 2);
            report.warn(report.cell(belowLimit.line(), heading), belowLimit.cases() + " is read as half the limit.");
        }
        return settled;
    }
}
