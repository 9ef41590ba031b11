package org.floc.data.series.cells;

import java.util.function.Predicate;

import org.floc.data.internal.Limits;
import org.floc.data.internal.Report;

/** Rows of cells that can be gone through more than once: a text file, or one sheet of a workbook. */
public interface Sheet {
    /** Empty for a text file. */
    String name();

    /** Passes on each row that is not empty, until the visitor returns false. */
    void visit(Report report, Predicate<Row> visitor);

    /** Holds a row to the limits, passes it on unless it is empty, and tells whether to go on. */
    static boolean offer(Row row, Report report, Predicate<Row> visitor) {
        if (row.width() > Limits.COLUMNS) {
            throw report.refusal(report.line(row.line()), "there are more columns than the limit of " + Limits.COLUMNS
                    + ". Keep one row for each time, and only the columns that you need.");
        }
        if (row.line() > Limits.LINES) {
            throw report.refusal(report.line(row.line()), "the file is over the limit of " + Limits.LINES
                    + " lines, empty ones included. Shorten the period.");
        }
        return row.width() == 0 || visitor.test(row);
    }
}
