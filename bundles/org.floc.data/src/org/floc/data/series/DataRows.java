package org.floc.data.series;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floc.data.InputException;

/** One pass through a table that deals each row's cells out to their columns, and sets aside rows that are no data. */
final class DataRows {
    private static final Pattern COMMENT = Pattern.compile("(?:#(?![A-Z/]+[!?]?$|#+$|DIV)|//|%|```).*", Pattern.DOTALL);
    private static final Pattern SUMMARY = Pattern.compile("(?:grand|sub)?totals?|sum|mean|average|avg|median|count"
            + "|min(?:imum)?|max(?:imum)?|std?dev|summe|gesamt|mittel(?:wert)?|totaal|gemiddelde?|moyenne|suma|razem"
            + "|srednia");

    private final FoundTable table;
    private final Report report;
    private final TimeAxis time;
    private final List<NumberColumn> columns;
    private final List<Heading> rivalTimes;
    private final Doubles lines = new Doubles();
    private final BitSet hasValues = new BitSet();
    private final Tally skipped = new Tally();
    private final Tally beside = new Tally();
    /** The first of the rows of text that end the table, unless more data follows. */
    private Row footer;

    DataRows(FoundTable table, TimeAxis time, List<NumberColumn> columns) {
        this.table = table;
        this.report = table.report();
        this.time = time;
        this.columns = columns;
        this.rivalTimes = table.time().rivals(table.shape()).stream()
                .filter(rival -> columns.stream().anyMatch(column -> column.heading().equals(rival))).toList();
    }

    void read() {
        int firstLine = table.shape().data().getFirst().line();
        table.sheet().visit(report, row -> {
            if (row.line() >= firstLine) {
                take(row);
            }
            return true;
        });
        if (lines.size() == 0) {
            throw noTime(table.shape().data().getFirst());
        }
        if (skipped.any()) {
            report.warn(report.line(skipped.line()), "the row " + skipped.cases() + " is not data and is skipped.");
        }
        if (beside.any()) {
            report.warn(report.line(beside.line()), beside.cases() + " stands beside the table and is skipped.");
        }
    }

    /** The line of each row of data; to be asked once. */
    double[] lines() {
        return lines.drain();
    }

    BitSet hasValues() {
        return hasValues;
    }

    /** The decimal marks that the numbers prove. Where they prove none, commas or spaces between cells mean a point. */
    String decimalMarks(List<NumberColumn> used) {
        String marks = Stream.concat(Stream.of(time.marksShown()), used.stream().map(NumberColumn::marksShown))
                .flatMap(shown -> shown.chars().mapToObj(Character::toString)).distinct().collect(Collectors.joining());
        boolean usual = table.sheet() instanceof TextSheet text
                && (text.separator() == TextSheet.Separator.COMMA || text.separator() == TextSheet.Separator.SPACES);
        return marks.isEmpty() && usual && used.stream().noneMatch(NumberColumn::hasAmbiguousComma) ? "." : marks;
    }

    private void take(Row row) {
        if (!time.add(row)) {
            setAside(row);
            return;
        }
        if (footer != null) {
            throw noTime(footer);
        }
        checkSize(row);
        checkRivalTimes(row);
        boolean delimited = table.sheet() instanceof TextSheet;
        int width = table.shape().headings().size();
        // Between spaces an empty cell leaves no trace, so nothing tells which one is missing.
        boolean spaced = table.sheet() instanceof TextSheet text && text.separator() == TextSheet.Separator.SPACES;
        if (row.width() > width && delimited || row.width() < width && spaced) {
            throw report.refusal(report.line(row.line()) + ", column " + row.width(), "the line has "
                    + Report.count(row.width(), "cell") + ", but the table has " + Report.count(width, "column")
                    + (spaced ? ". Write NaN for a gap, and put quotation marks around text with spaces."
                            : ". A decimal comma or a separator may have split a cell: mend the line, or give every"
                                    + " column a header."));
        }
        if (row.width() > width) {
            beside.add(row.line(), row.cell(row.width() - 1));
        }
        boolean any = false;
        for (NumberColumn column : columns) {
            any |= column.add(row);
        }
        if (any && delimited && row.cells().size() < width) {
            columns.stream().filter(column -> column.heading().index() >= row.cells().size())
                    .forEach(column -> column.cutOff(row));
        }
        hasValues.set(lines.size(), any);
        lines.add(row.line());
    }

    private void setAside(Row row) {
        String first = row.filled().getFirst();
        if (table.shape().repeats(row) || COMMENT.matcher(first).matches()) {
            return;
        }
        String when = table.time().text(row);
        if (!SUMMARY.matcher(Quantities.key(when.isEmpty() ? first : when)).matches()) {
            if (!when.isEmpty() && Character.isDigit(when.charAt(0)) || holdsValue(row)) {
                throw noTime(row);
            }
            footer = footer == null ? row : footer;
        }
        skipped.add(row.line(), String.join(" ", row.filled()));
    }

    private boolean holdsValue(Row row) {
        return columns.stream().anyMatch(column -> NumberCell.parse(row.cell(column.heading().index())) != null);
    }

    private InputException noTime(Row row) {
        String when = table.time().text(row);
        return report.refusal(report.cell(row.line(), table.time().main()), (when.isEmpty() ? "the time is missing"
                : Report.quote(when) + " is not a time like those of the other rows") + ". Write it as a date such as"
                + " 2024-01-31 14:30 or as a number, in the same way throughout, or remove the row.");
    }

    private void checkRivalTimes(Row row) {
        for (Heading rival : rivalTimes) {
            String when = row.cell(rival.index());
            if (!when.isEmpty() && !when.equals(row.cell(table.time().main().index()))) {
                throw report.refusal(report.cell(row.line(), rival), "a second table seems to start here, with times"
                        + " of its own. Put each table in its own file, or ignore this column in the mapping.");
            }
        }
    }

    private void checkSize(Row row) {
        if ((lines.size() + 1L) * (columns.size() + 1) > Limits.CELLS) {
            throw report.refusal(report.line(row.line()), "the table is over the limit of " + Limits.CELLS
                    + " cells. Shorten the period, or ignore columns in the mapping.");
        }
    }
}
