package org.floc.data.series.cells;

import java.util.function.Predicate;

import org.floc.data.internal.FileLimits;
import org.floc.data.internal.TableNotes;

/** Rows of cells that can be gone through more than once: a text file, or one sheet of a workbook. */
public interface CellSheet {
    /** Empty for a text file. */
    String name();

    /** Passes on each row that is not empty, until the visitor returns false. */
    void visit(TableNotes report, Predicate<Row> visitor);

    /** Holds a row to the limits, passes it on unless it is empty, and tells whether to go on. */
    static boolean offer(Row row, TableNotes report, Predicate<Row> visitor) {
        if (row.width() > FileLimits.COLUMNS) {
            throw report.refusal(report.line(row.line()), "there are more columns than the limit of "
                    + FileLimits.COLUMNS
                    + ". Keep one row for each time, and only the columns that you need.");
        }
        if (row.line() > FileLimits.LINES) {
            throw report.refusal(report.line(row.line()), "the file is over the limit of " + FileLimits.LINES
                    + " lines, empty ones included. Shorten the period.");
        }
        return row.width() == 0 || visitor.test(row);
    }
}
