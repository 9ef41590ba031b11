package org.floc.data.series.calendar;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

import org.floc.data.internal.TableNotes;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.cells.TimeCell;
import org.floc.data.series.columns.FoundTable;
import org.floc.data.series.columns.Heading;
import org.floc.data.series.columns.TimeColumns;
import org.floc.data.series.columns.TimePart;
import org.floc.data.series.columns.TimeWords;

/** Puts a table's dates and clock times on the calendar: each row at the instant at which its interval starts. */
final class Placement {
    private final TimeColumns columns;
    private final SeriesMapping mapping;
    private final BitSet hasValues;
    private final TableNotes report;
    private final Optional<ZoneId> zone;

    Placement(FoundTable table, SeriesMapping mapping, BitSet hasValues) {
        this.columns = table.time();
        this.mapping = mapping;
        this.hasValues = hasValues;
        this.report = table.report();
        this.zone = TimeWords.zone(columns.columns(), table.shape()).or(mapping::zone);
    }

    /**
     * Places the rows.
     *
     * @param wallClock seconds since 1970, as the rows write them
     * @param clocks the part of those that has passed since the row's date began
     * @param offsets those that the rows state; none if they state none
     */
    Instants of(double[] wallClock, double[] clocks, double[] offsets) {
        boolean ending = !columns.has(TimePart.PERIOD) && isEnding(wallClock, clocks);
        if (offsets.length > 0) {
            Instants stated = Instants.of(wallClock, offsets, true);
            return ending ? stated.movedTo(Intervals.starts(stated.seconds())) : stated;
        }
        if (columns.has(TimePart.PERIOD) || columns.has(TimePart.HOUR) && isHourly(wallClock)) {
            return new ClockChanges(numbered(wallClock, clocks, ending), hasValues).in(zone, report);
        }
        if (ending && isDaily(clocks)) {
            return new ClockChanges(Intervals.firstDays(wallClock), hasValues).in(zone, report);
        }
        ClockChanges written = new ClockChanges(wallClock, hasValues);
        if (!ending) {
            return written.in(zone, report);
        }
        // The hour that ends as the clocks go forward is labelled 02:00 by some and 03:00 by others.
        ClockChanges moved = new ClockChanges(Intervals.starts(wallClock), hasValues);
        if (Comparator.comparingLong(this::distinct).thenComparingLong(clock -> clock.evidence(zone))
                .compare(moved, written) >= 0) {
            return moved.in(zone, report);
        }
        Instants ends = written.in(zone, report);
        return ends.movedTo(Intervals.starts(ends.seconds()));
    }

    /** How many rows a reading tells apart. */
    private long distinct(ClockChanges clock) {
        double[] sorted = Arrays.stream(clock.in(zone, new TableNotes("", "")).seconds()).sorted().toArray();
        return IntStream.range(1, sorted.length).filter(row -> sorted[row] != sorted[row - 1]).count();
    }

    private double[] numbered(double[] wallClock, double[] clocks, boolean ending) {
        double[] midnights = new double[clocks.length];
        Arrays.setAll(midnights, row -> wallClock[row] - clocks[row]);
        if (!columns.has(TimePart.PERIOD)) {
            return Periods.onWallClock(midnights, Arrays.stream(clocks).map(at -> ending ? at - TimeCell.HOUR : at)
                    .toArray(), columns.has(TimePart.INTERVAL) ? TimeCell.HOUR / 4 : TimeCell.HOUR, zone);
        }
        Heading period = columns.parts().get(TimePart.PERIOD);
        double greatest = Arrays.stream(clocks).max().orElseThrow();
        int length = Periods.length(period, greatest);
        if (greatest * length < TimeCell.DAY - TimeCell.HOUR && length != TimeCell.HOUR / 2) {
            report.warn(period.place(), "its periods do not fill a day, and are taken to last " + length / 60
                    + " min each. If they do not, write their clock times.");
        }
        return Periods.onWallClock(midnights, Arrays.stream(clocks).map(number -> (number - 1) * length).toArray(),
                length, zone);
    }

    private boolean isHourly(double[] wallClock) {
        return columns.has(TimePart.INTERVAL) || step(wallClock) == TimeCell.HOUR && !columns.has(TimePart.MINUTE)
                && Arrays.stream(wallClock).allMatch(time -> time % TimeCell.HOUR == 0);
    }

    private boolean isEnding(double[] wallClock, double[] clocks) {
        if (!mapping.stamps().isEmpty()) {
            return "end".equals(mapping.stamps());
        }
        Heading finest = columns.parts().getOrDefault(TimePart.HOUR,
                columns.columns().reversed().get(columns.has(TimePart.HALF_DAY) ? 1 : 0));
        String sign = "";
        if (isDaily(clocks)) {
            sign = TimeWords.marksEnd(finest) && Intervals.endMonths(wallClock) ? "its header says so" : "";
        } else if (TimeWords.marksEnd(finest)) {
            sign = "its header says so";
        } else if ("SETTLEMENTDATE".equals(finest.text())) {
            sign = "the Australian market writes them so";
        } else if (runsToMidnight(wallClock, clocks)) {
            sign = "the days run to 24:00 and have no 00:00";
        }
        if (!sign.isEmpty()) {
            report.warn(finest.place(), "each time is taken as the end of its interval, because " + sign + ", and its"
                    + " values count from that interval's start. If not, set the mapping's stamps to \"start\".");
        }
        return !sign.isEmpty();
    }

    private boolean runsToMidnight(double[] wallClock, double[] clocks) {
        DoubleSummaryStatistics range = Arrays.stream(clocks).summaryStatistics();
        return range.getMax() >= TimeCell.DAY && range.getMin() > 0 && range.getMin() <= TimeCell.HOUR
                && (columns.has(TimePart.HOUR) && isHourly(wallClock) || range.getMin() == step(wallClock));
    }

    private static boolean isDaily(double[] clocks) {
        return Arrays.stream(clocks).allMatch(clock -> clock == 0);
    }

    private static double step(double[] times) {
        return RowOrder.usualStep(Arrays.stream(times).sorted().toArray());
    }
}
