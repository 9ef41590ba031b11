package org.floc.data.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Rows of cells that can be gone through more than once: a text file, or one sheet of a workbook. */
sealed interface Sheet permits TextSheet, WorkbookSheet {
    /** Empty for a text file. */
    String name();

    /** Passes on each row that is not empty, until the visitor returns false. */
    void visit(Report report, Predicate<Row> visitor);

    default List<Row> head(Report report) {
        List<Row> rows = new ArrayList<>();
        visit(report, row -> rows.add(row) && !isWholeHead(rows));
        return rows;
    }

    /** Wide rows fill the head sooner, which bounds the time spent in finding the table. */
    static boolean isWholeHead(List<Row> rows) {
        return rows.size() == Limits.HEAD_ROWS
                || rows.stream().mapToInt(row -> row.cells().size()).sum() >= Limits.HEAD_CELLS;
    }

    static void checkSize(Row row, Report report) {
        if (row.width() > Limits.COLUMNS) {
            throw report.refusal(report.line(row.line()), "there are more columns than the limit of " + Limits.COLUMNS
                    + ". Keep one row for each time, and only the columns that you need.");
        }
        if (row.line() > Limits.LINES) {
            throw report.refusal(report.line(row.line()), "the file is over the limit of " + Limits.LINES
                    + " lines, empty ones included. Shorten the period.");
        }
    }
}
