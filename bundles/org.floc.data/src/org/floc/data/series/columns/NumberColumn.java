package org.floc.data.series.columns;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.Column;
import org.floc.data.internal.Doubles;
import org.floc.data.internal.TableNotes;
import org.floc.data.internal.Tally;
import org.floc.data.internal.UnitParser;
import org.floc.data.internal.Words;
import org.floc.data.series.cells.NumberCell;
import org.floc.data.series.cells.NumberCell.Spelling;
import org.floc.data.series.cells.Row;

/**
 * Collects one column's numbers, with NaN for a gap. A spelling such as 1.234 is settled once the whole file has shown
 * its decimal mark.
 */
public final class NumberColumn {
    private static final String MARKS = ".,";
    private static final Pattern NO_DATA = Pattern.compile("-9{3,}(?:[.,](?:0+|9+))?");
    /** Instruments write 9.9e37, or the greatest float, for a reading out of range. */
    private static final double OVERRANGE = 1e30;
    private static final Pattern ERROR = Pattern.compile("#[A-Z].*|Err:\\d+|\\[-\\d+\\] \\p{L}.*");
    /** A number with a laboratory's sign before it or its letter or a unit after it. */
    private static final Pattern QUALIFIED = Pattern.compile("([<>≤≥＜＞]=?)?\\h*([^<>\\p{L}]*?\\d(?:[eE][+-]?\\d+)?)"
            + "(?: ?(U|UJ|J|L|\\*)|\\h*(\\p{L}.*/.+|°[CF]|MGD))?");
    private static final int LONGEST_QUALIFIED = 40;
    private static final Pattern CURRENCY = Pattern.compile("(?<=^|^-)\\p{Sc}\\h*|\\h*\\p{Sc}$");
    /** Enough gaps to find the first that is left when an hour that never was has been dropped. */
    private static final int GAPS_KEPT = 100;

    private final Heading heading;
    private final Doubles values = new Doubles();
    private final BitSet written = new BitSet();
    private final Tally[] shown = {new Tally(), new Tally()};
    private final Tally[] ambiguous = {new Tally(), new Tally()};
    private final BitSet[] ambiguousRows = {new BitSet(), new BitSet()};
    private final Tally gaps = new Tally();
    private final Map<Integer, Gap> firstGaps = new HashMap<>();
    private final Tally bad = new Tally();
    private final Tally unreadable = new Tally();
    private final Tally cutOff = new Tally();
    private final BitSet noDataCodes = new BitSet();
    private final Censored censored = new Censored();
    /** The rows of each unit that the table states beside the values. The first is the column's. */
    private final Map<String, BitSet> units = new LinkedHashMap<>();
    private boolean grouped;
    private int numbers;

    /** The cell is null for a value that a flag rules out. */
    private record Gap(int line, String cell) {
    }

    public NumberColumn(Heading heading) {
        this.heading = heading;
    }

    /** Takes the cell for a row of the series, and tells whether it was a number. */
    public boolean put(int slot, Row row, String cell) {
        written.set(slot);
        NumberCell number = NumberCell.parse(cell);
        number = number == null && !cell.isEmpty() ? qualified(slot, row.line(), cell) : number;
        if (number == null || Math.abs(number.value()) >= OVERRANGE) {
            boolean gap = number != null || !NumberCell.hasDigit(cell) || ERROR.matcher(cell).matches();
            (gap ? gaps : unreadable).add(row.line(), cell);
            noteGap(slot, row.line(), cell);
            if (cell.regionMatches(true, 0, "bad", 0, 3)) {
                bad.add(row.line(), cell);
            }
            return false;
        }
        if (number.value() <= -999 && NO_DATA.matcher(cell).matches()) {
            noDataCodes.set(slot);
            noteGap(slot, row.line(), cell);
        } else if (number.mark() != 0 && !row.typed().get(heading.index())) {
            int mark = MARKS.indexOf(number.mark());
            if (number.spelling() == Spelling.AMBIGUOUS) {
                ambiguous[mark].add(row.line(), cell);
                ambiguousRows[mark].set(slot);
            } else {
                shown[mark].add(row.line(), cell);
                grouped |= number.spelling() == Spelling.GROUPED;
            }
        }
        values.set(slot, number.value());
        numbers++;
        return true;
    }

    /** Makes a gap of a value that a flag rules out. */
    public void reject(int slot, int line) {
        written.set(slot);
        noteGap(slot, line, null);
    }

    public void reject(BitSet slots) {
        slots.stream().forEach(slot -> values.set(slot, Double.NaN));
    }

    /** Whether the file has a cell of this column for a row of the series, even an empty one. */
    public boolean has(int slot) {
        return written.get(slot);
    }

    public void inUnit(int slot, String unit) {
        if (!unit.isEmpty()) {
            units.computeIfAbsent(unit, key -> new BitSet()).set(slot);
        }
    }

    /** That of its header, or else the first that stands beside its values. */
    public String unit() {
        return heading.unit().isEmpty() && !units.isEmpty() ? Heading.unit(units.keySet().iterator().next())
                : heading.unit();
    }

    /** What the file has for one of the first gaps, and where. */
    public Optional<String> gapAt(int slot, TableNotes report) {
        return Optional.ofNullable(firstGaps.get(slot)).map(gap -> (gap.cell == null ? "a flagged value"
                : gap.cell.isEmpty() ? "an empty cell" : TableNotes.quote(gap.cell)) + " in " + report.line(gap.line));
    }

    private void noteGap(int slot, int line, String cell) {
        if (firstGaps.size() < GAPS_KEPT) {
            firstGaps.put(slot, new Gap(line, cell));
        }
    }

    private NumberCell qualified(int slot, int line, String cell) {
        if (!NumberCell.hasDigit(cell)) {
            censored.addWord(slot, line, cell);
            return null;
        }
        if (cell.length() > LONGEST_QUALIFIED) {
            return null;
        }
        Matcher parts = QUALIFIED.matcher(CURRENCY.matcher(NonDetects.withSign(cell)).replaceFirst(""));
        NumberCell number = parts.matches() ? NumberCell.parse(parts.group(2)) : null;
        // With a space, L is a litre.
        if (number == null || cell.endsWith(" L") || parts.group(4) != null && !Heading.isUnit(parts.group(4))) {
            return null;
        }
        inUnit(slot, Objects.requireNonNullElse(parts.group(4), ""));
        String sign = Objects.requireNonNullElse(parts.group(1), Objects.requireNonNullElse(parts.group(3), ""));
        censored.addNumber(slot, line, cell, FlagMeaning.of(sign.replace('＞', '>')));
        return number;
    }

    /** Notes a line that ends before this column, in which any cell may have slipped. */
    public void cutOff(Row row) {
        cutOff.add(row.line(), "");
    }

    public Heading heading() {
        return heading;
    }

    boolean hasValuesFor(Column target) {
        return hasNumbers() || censored.hasNonDetects() && Heading.converts(target.unit(), Quantities.CONCENTRATION);
    }

    private boolean hasNumbers() {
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
    public String marksShown() {
        return (shown[0].any() ? "." : "") + (shown[1].any() ? "," : "");
    }

    public boolean hasAmbiguousComma() {
        return ambiguous[1].any();
    }

    /** Whether every point stands where it would if it separated thousands. */
    public boolean looksGrouped() {
        return ambiguous[0].any() && !shown[0].any();
    }

    /** A column of words that says "Bad" in only some rows is a logger's verdict on another column. */
    void reportVerdicts(TableNotes report) {
        if (bad.any() && bad.count() < gaps.count()) {
            report.warn(report.cell(bad.line(), heading), bad.cases() + " seems to judge the values beside it, which"
                    + " are read all the same. Empty those cells to have them filled.");
        }
    }

    void refuseDamage(TableNotes report) {
        if (unreadable.any()) {
            throw report.refusal(report.cell(unreadable.line(), heading), unreadable.cases() + " is not a number."
                    + " Correct it, empty the cell to have it filled, or ignore the column in the mapping. Write a"
                    + " value below a limit of detection like <0.5.");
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
    public double[] settle(int size, String chosen, String fileMarks, TableNotes report) {
        if (values.size() < size) {
            values.set(size - 1, Double.NaN);
        }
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
        return settled;
    }

    /** Gives the settled numbers what depends on their quantity: codes for no data, units and limits of detection. */
    public void interpret(double[] settled, Column target, TableNotes report) {
        if (!Quantities.PRICE.equals(target)) {
            noDataCodes.stream().forEach(row -> settled[row] = Double.NaN);
        }
        units.forEach((stated, rows) -> {
            if (!Words.key(Heading.unit(stated)).equals(Words.key(unit())) || Heading.isUnit(unit())) {
                DoubleUnaryOperator converter = UnitParser.converter(Heading.unit(stated), unit())
                        .orElseThrow(() -> report.refusal(heading.place(), "its values are in "
                                + TableNotes.quote(unit()) + " and in " + TableNotes.quote(stated) + ", which cannot be"
                                + " converted into each other. Give each a column or a tag of its own."));
                rows.stream().forEach(row -> settled[row] = converter.applyAsDouble(settled[row]));
            }
        });
        censored.apply(settled, target, heading, report);
    }
}
