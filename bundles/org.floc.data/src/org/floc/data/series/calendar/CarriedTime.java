package org.floc.data.series.calendar;

import java.util.List;

import org.floc.data.series.cells.Row;
import org.floc.data.series.columns.Heading;
import org.floc.data.series.columns.TimeColumns;

/** Completes the times of a table that gives the date, the month or the hour only where it changes. */
final class CarriedTime {
    private final TimeColumns time;
    private final boolean repeats;
    private Row above;
    private boolean carried;

    /** Where times repeat, as in a long table, a row may leave out all of its time. */
    CarriedTime(TimeColumns time, boolean repeats) {
        this.time = time;
        this.repeats = repeats;
    }

    /** The row with its empty coarser parts taken from the last row that was accepted. */
    Row complete(Row row) {
        List<Heading> parts = time.columns();
        carried = false;
        if (above == null || !repeats && row.cell(parts.getLast().index()).isEmpty()) {
            return row;
        }
        Row complete = row;
        for (Heading part : parts) {
            if (!row.cell(part.index()).isEmpty()) {
                break;
            }
            complete = complete.with(part.index(), above.cell(part.index()));
            carried = true;
        }
        return complete;
    }

    /** Whether the last row that was completed had no date of its own. */
    boolean wasCarried() {
        return carried;
    }

    void accept(Row complete) {
        above = complete;
    }
}
