package org.floc.data.series.calendar;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.floc.data.FileClock;
import org.floc.data.series.cells.TimeCell;

/**
 * The rows of a dated file as moments in time.
 *
 * @param seconds since 1970 in UTC, in the order of the file; NaN for a row that is to be dropped
 * @param offsets how many seconds each row's wall clock is ahead of that
 * @param anchored whether the offsets are the true ones. If not, only their differences are
 */
record Instants(double[] seconds, double[] offsets, boolean anchored) {
    static Instants of(double[] wallClock, double[] offsets, boolean anchored) {
        double[] seconds = new double[wallClock.length];
        Arrays.setAll(seconds, row -> wallClock[row] - offsets[row]);
        return new Instants(seconds, offsets, anchored);
    }

    /** The same rows at earlier moments, each on the clock that the last row at or before that moment had. */
    Instants movedTo(double[] earlier) {
        int[] rows = RowOrder.sorted(seconds);
        double[] moved = offsets.clone();
        int at = 0;
        for (int row : rows) {
            while (at + 1 < rows.length && seconds[rows[at + 1]] <= earlier[row]) {
                at++;
            }
            moved[row] = offsets[rows[at]];
        }
        return new Instants(earlier, moved, anchored);
    }

    FileClock clock() {
        int[] rows = RowOrder.sorted(seconds);
        double first = seconds[rows[0]];
        int offset = (int) offsets[rows[0]];
        List<FileClock.Change> changes = new ArrayList<>();
        for (int i = 1; i < rows.length; i++) {
            if (offsets[rows[i]] != offsets[rows[i - 1]]) {
                changes.add(new FileClock.Change((seconds[rows[i]] - first) / TimeCell.DAY,
                        (int) offsets[rows[i]] - offset));
            }
        }
        Instant start = Instant.ofEpochMilli(Math.round((first + offset) * 1000));
        return new FileClock(LocalDateTime.ofInstant(start, ZoneOffset.UTC),
                anchored ? Optional.of(ZoneOffset.ofTotalSeconds(offset)) : Optional.empty(), changes);
    }
}
