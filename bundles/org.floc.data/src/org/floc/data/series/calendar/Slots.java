package org.floc.data.series.calendar;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

import org.floc.data.internal.Doubles;
import org.floc.data.series.cells.Row;
import org.floc.data.series.columns.TimeColumns;

/**
 * The rows of the series in the order in which the file first has their times. Where lines share their times, as in a
 * long table, a value goes to the first row of its time in which its column is still free.
 */
final class Slots {
    /** More rows of one time than this are not sought, so that a file of nothing else is read in linear time. */
    private static final int MOST_REPEATS = 8;

    private final TimeAxis time;
    private final TimeColumns columns;
    private final boolean shared;
    private final Map<String, Integer> byTime = new HashMap<>();
    private final Map<Integer, Integer> repeats = new HashMap<>();
    private final Doubles lines = new Doubles();

    Slots(TimeAxis time, TimeColumns columns, boolean shared) {
        this.time = time;
        this.columns = columns;
        this.shared = shared;
    }

    /** The row for the time of a line, or -1 if it has none. */
    int of(Row row, boolean carried, IntPredicate taken) {
        if (!shared) {
            return add(row, carried);
        }
        String text = columns.text(row);
        // A clock time below a date means another time each day.
        boolean bare = columns.kind() == TimeColumns.Kind.DATE && text.length() < 9 && text.indexOf(':') > 0;
        Integer slot = bare ? null : byTime.get(text);
        Integer previous = null;
        for (int tried = 0; slot != null && tried < MOST_REPEATS; tried++) {
            if (!taken.test(slot)) {
                return slot;
            }
            previous = slot;
            slot = repeats.get(slot);
        }
        int added = add(row, false);
        if (added >= 0 && previous == null) {
            byTime.put(text, added);
        } else if (added >= 0) {
            repeats.put(previous, added);
        }
        return added;
    }

    int size() {
        return lines.size();
    }

    /** The first line of each row; to be asked once, when all are read. */
    double[] lines() {
        byTime.clear();
        return lines.drain();
    }

    private int add(Row row, boolean carried) {
        if (!time.add(row, carried)) {
            return -1;
        }
        lines.add(row.line());
        return lines.size() - 1;
    }
}
