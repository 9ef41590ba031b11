package org.floc.data.series.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.data.internal.TableNotes;
import org.floc.data.series.cells.Head;
import org.floc.data.series.cells.NumberCell;
import org.floc.data.series.cells.Row;
import org.floc.data.series.cells.TimeCell;

/**
 * The header, the row of units and the start of the data, found among a sheet's first rows.
 *
 * @param header null if the table has none
 * @param units null if the table has no row of units
 * @param data the first rows of data; never empty
 * @param titles the text above the header, a row to a line
 */
public record TableShape(Row header, Row units, List<Heading> headings, List<Row> data, String titles) {
    /** How far above the data the header may lie, with units and descriptions in between. */
    private static final int HEADER_REACH = 5;
    private static final Pattern REMARK = Pattern.compile("[#%].*");

    static TableShape find(List<Row> rows, TableNotes report) {
        List<Row> head = rows.stream().map(ModelicaTable::asHeader).toList();
        refuseDatesAcross(head, report);
        int firstData = firstData(head, report);
        int header = header(head, firstData, row -> !isUnits(row));
        // Names that happen to read as units, such as "t" and "h", are a header if there is no other.
        header = header < 0 ? header(head, firstData, row -> true) : header;
        Row units = null;
        int start = header < 0 ? firstData : header + 1;
        // A row with numbers below the header is data, even if its time is damaged.
        while (start < firstData && (head.get(start).data() == 0 || isUnits(head.get(start)))) {
            units = units == null && isUnits(head.get(start)) ? head.get(start) : units;
            start++;
        }
        if (units == null && header > 0 && isUnits(head.get(header - 1))) {
            units = head.get(header - 1);
        }
        head.subList(0, header < 0 ? start : header).stream().filter(row -> row.data() > 1).findFirst()
                .ifPresent(row -> report.warn(report.line(row.line()), "it lies above the table and is skipped."));
        List<Row> data = rows.subList(start, rows.size());
        String titles = head.subList(0, header < 0 ? start : header).stream()
                .map(row -> String.join(" ", row.filled())).collect(Collectors.joining("\n"));
        if (header < 0) {
            return new TableShape(null, null, IntStream.range(0, usualWidth(data))
                    .mapToObj(column -> Heading.of(column, "", "")).toList(), data, titles);
        }
        Row groups = header > 0 ? head.get(header - 1) : null;
        return new TableShape(head.get(header), units, headings(groups, head.get(header), units, data), data,
                titles);
    }

    /** The first rows of data, without a repeated header. */
    public List<Row> rows() {
        return data.stream().filter(row -> !repeats(row)).toList();
    }

    /** How many different sets of cells the first rows have in these columns. */
    public long distinct(Collection<Heading> columns) {
        return rows().stream().map(row -> columns.stream().map(column -> row.cell(column.index())).toList())
                .distinct().count();
    }

    public boolean any(int column, Predicate<String> test) {
        return rows().stream().anyMatch(row -> test.test(row.cell(column)));
    }

    /** Whether over half of the column's cells that are not empty pass the test. */
    boolean usually(int column, Predicate<String> test) {
        int lead = 0;
        for (int i = 0; i < data.size() && Math.abs(lead) <= data.size() - i; i++) {
            String cell = data.get(i).cell(column);
            if (!cell.isEmpty() && !repeats(data.get(i))) {
                lead += test.test(cell) ? 1 : -1;
            }
        }
        return lead > 0;
    }

    /** Whether most of the column's cells with a digit pass the test. */
    boolean mostly(int column, Predicate<String> test) {
        int passed = 0;
        int failed = 0;
        // The rows that are left cannot turn a lead that is greater than their number.
        for (int i = 0; i < data.size() && Math.abs(passed - failed) <= data.size() - i; i++) {
            String cell = data.get(i).cell(column);
            if (NumberCell.hasDigit(cell) && !repeats(data.get(i))) {
                boolean passes = test.test(cell);
                passed += passes ? 1 : 0;
                failed += passes ? 0 : 1;
            }
        }
        return passed > 0 && passed >= failed;
    }

    /** Whether the row is the header or the row of units again, as where exports were joined. */
    public boolean repeats(Row row) {
        return header != null && row.cells().equals(header.cells())
                || units != null && row.cells().equals(units.cells());
    }

    /** The first row, below any header with a known name, that has a datum in the column which most often has one. */
    private static int firstData(List<Row> head, TableNotes report) {
        if (head.isEmpty()) {
            throw report.refusal("it is empty. Export the data again.");
        }
        int width = head.stream().mapToInt(Row::width).max().orElseThrow();
        int named = IntStream.range(0, head.size()).filter(i -> head.get(i).data() == 0
                && head.get(i).filled().size() > 1 && head.get(i).filled().stream().anyMatch(TableShape::isKnown))
                .findFirst().orElse(-1);
        List<Row> below = head.subList(named + 1, head.size());
        int anchor = 0;
        long most = 0;
        for (int column = 0; column < width && most < below.size(); column++) {
            int at = column;
            long count = below.stream().filter(row -> Row.isDatum(row.cell(at))).count();
            // A later column must be clearly fuller, since values also stand beside the labels of a preamble.
            if (count > 2 * most || most > 0 && count > most && isDated(below, column) && !isDated(below, anchor)) {
                most = count;
                anchor = column;
            }
        }
        for (int i = named + 1; i < head.size(); i++) {
            if (Row.isDatum(head.get(i).cell(anchor)) && !isUnits(head.get(i)) && head.get(i).cells().size() > 1) {
                return i;
            }
        }
        throw report.refusal("no row with a time and a value was found"
                + (Head.isFull(head) ? " in the first " + head.size() + " rows" : "")
                + ". A series needs one column of dates or times and at least one of numbers.");
    }

    /** A table on its side would be read with its first column of values as the time. */
    private static void refuseDatesAcross(List<Row> head, TableNotes report) {
        List<Row> dated = head.stream().filter(row -> TimeCell.parse(row.cell(row.width() - 1)) != null).toList();
        if (dated.size() == 1 && dated.getFirst() != head.getLast() && dated.getFirst().filled().stream()
                .map(TimeCell::parse).filter(time -> time != null && time.date() != null).distinct().count() > 2) {
            throw report.refusal(report.line(dated.getFirst().line()), "its dates run across the table. Transpose it,"
                    + " so that each date has a row and each quantity a column.");
        }
    }

    private static boolean isDated(List<Row> rows, int column) {
        return 2 * rows.stream().filter(row -> TimeCell.parse(row.cell(column)) != null).count() > rows.size();
    }

    /** Of the rows of words just above the data, the one with most known names; the lowest wins a tie. */
    private static int header(List<Row> head, int firstData, Predicate<Row> eligible) {
        int width = head.get(firstData).filled().size();
        int best = -1;
        long most = -1;
        for (int i = firstData - 1; i >= 0 && (best < 0 || i >= firstData - HEADER_REACH); i--) {
            Row row = head.get(i);
            int filled = row.filled().size();
            long known = known(row);
            boolean wide = row.width() > 1 && 2 * filled >= width;
            boolean remark = REMARK.matcher(row.cell(0)).matches() && known == 0
                    && (row.width() != head.get(firstData).width() || Character.isLetter(row.cell(0).charAt(0)));
            if (wide && !remark && 2 * row.data() < filled && eligible.test(row) && !isRule(row) && known > most
                    && (best < 0 || row.width() >= head.get(best).width())) {
                most = known;
                best = i;
            }
        }
        return best;
    }

    private static long known(Row row) {
        return row.filled().stream().filter(TableShape::isKnown).count();
    }

    private static boolean isKnown(String cell) {
        return Heading.of(0, cell, "").isKnown();
    }

    private static boolean isRule(Row row) {
        return row.filled().stream().allMatch(cell -> cell.matches("[-=:_+ ]+"));
    }

    /** A first cell may be a label or a row number. Names such as T and Q also read as units, and rule a row out. */
    private static boolean isUnits(Row row) {
        List<String> cells = row.filled();
        if (cells.stream().skip(1).anyMatch(Row::isDatum) || TimeCell.parse(cells.getFirst()) != null
                || cells.stream().anyMatch(cell -> Quantities.find(Heading.of(0, cell, "").name()).isPresent())) {
            return false;
        }
        // Beside a time, "1000 m3/d" is a value.
        if (Row.isDatum(cells.getFirst()) && cells.stream().skip(1).anyMatch(HeaderMultiplier::leads)) {
            return false;
        }
        long units = cells.stream().filter(cell -> Heading.isUnit(Heading.unit(cell))).count();
        long bracketed = cells.stream().filter(cell -> cell.matches("\\[.*\\]|-")).count();
        return 3 * units > cells.size() || bracketed == cells.size() && !isRule(row) && row.data() == 0
                || cells.stream().anyMatch(cell -> cell.contains("/") && Heading.isUnit(Heading.unit(cell)));
    }

    private static int usualWidth(List<Row> data) {
        int[] widths = data.stream().mapToInt(Row::width).sorted().toArray();
        return Math.max(data.getFirst().width(), widths[widths.length / 2]);
    }

    /** The group above a header joins it where the header occurs twice, or would be taken for the influent's. */
    private static List<Heading> headings(Row groups, Row header, Row units, List<Row> data) {
        int width = header.width();
        if (TimeCell.parse(data.getFirst().cell(width)) != null) {
            width++;
        }
        List<Heading> headings = new ArrayList<>();
        String group = "";
        for (int column = 0; column < width; column++) {
            // A header that is merged over two rows stands in the upper one.
            boolean upper = header.cell(column).isEmpty() && groups != null && !groups.equals(units)
                    && groups.filled().size() > 1 && Heading.of(column, groups.cell(column), "").namesTime();
            String text = upper ? groups.cell(column) : header.cell(column);
            group = groups == null || groups.equals(units) || groups.filled().size() < 2
                    || groups.cell(column).isEmpty() ? group : groups.cell(column) + " ";
            boolean twice = !upper && !text.isEmpty() && header.cells().indexOf(text) != header.cells()
                    .lastIndexOf(text);
            boolean effluent = !group.isEmpty() && Hints.namesEffluent(group)
                    && Quantities.find(Heading.of(column, text, "").name()).isPresent();
            String unit = units == null || Row.isDatum(units.cell(column)) ? "" : units.cell(column);
            headings.add(Heading.of(column, twice || effluent ? group + text : text, unit));
        }
        return headings;
    }
}
