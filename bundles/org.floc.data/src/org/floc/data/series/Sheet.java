package org.floc.data.series;

import java.util.function.Predicate;

/** Rows of cells that can be gone through more than once: a text file, or one sheet of a workbook. */
sealed interface Sheet permits TextSheet, WorkbookSheet {
    /** Empty for a text file. */
    String name();

    /** Passes on each row that is not empty, until the visitor returns false. */
    void visit(Report report, Predicate<Row> visitor);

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
