package org.floc.data.series.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

import org.floc.data.InputException;
import org.floc.data.internal.FileLimits;
import org.floc.data.internal.TableNotes;

/** Collects the first rows of a sheet, among which its header and its first data are sought. */
public final class Head implements Predicate<Row> {
    private final List<Row> rows = new ArrayList<>();
    private int cells;

    private Head() {
    }

    public static List<Row> of(CellSheet sheet, TableNotes report) {
        Head head = new Head();
        sheet.visit(report, head);
        return head.rows;
    }

    /** The rows before any fault, for trying a separator. If that is chosen, reading on meets the fault again. */
    public static List<Row> tentative(CellSheet sheet, TableNotes report) {
        Head head = new Head();
        try {
            sheet.visit(report, head);
            return head.rows;
        } catch (InputException e) {
            return head.rows;
        }
    }

    /** Whether the sheet may go on below these rows. */
    public static boolean isFull(List<Row> rows) {
        return !rows.stream().allMatch(new Head());
    }

    /** Takes a row, and tells whether there is room for another. Wide rows fill the head sooner. */
    @Override
    public boolean test(Row row) {
        rows.add(row);
        cells += row.cells().size();
        return rows.size() < FileLimits.HEAD_ROWS && cells < FileLimits.HEAD_CELLS;
    }
}
