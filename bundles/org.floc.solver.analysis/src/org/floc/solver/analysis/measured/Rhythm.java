package org.floc.solver.analysis.measured;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.hipparchus.stat.StatUtils;

/**
 * What the times of a column's readings tell of how they were taken.
 *
 * @param gap the usual time between two readings, in days; infinite if there is only one
 * @param atOneHour whether they were taken at about the same time of day
 * @param isDates whether they are dates without a time
 * @param stamp what such a time most likely means for a composite
 */
record Rhythm(double gap, boolean atOneHour, boolean isDates, SampleKind.Stamp stamp) {
    private static final double SECOND = 1.0 / 86_400;
    /** What a change of the clocks can shift a time by. */
    private static final double CLOCK_CHANGE = 1.0 / 24 + SECOND;
    /** So far from their usual time of day, nearly all bottles of a daily routine are fetched. */
    private static final double ROUND = 1.5 / 24;
    private static final double NEARLY_ALL = 0.8;

    /** Of readings that are made up, at an interval in days. */
    static Rhythm simulated(double interval) {
        return new Rhythm(interval, false, false, SampleKind.Stamp.END);
    }

    /** The days count from a midnight, and there is at least one. */
    static Rhythm of(boolean dated, double... days) {
        double gap = days.length < 2 ? Double.POSITIVE_INFINITY : StatUtils.percentile(
                IntStream.range(1, days.length).mapToDouble(row -> days[row] - days[row - 1]).toArray(), 50);
        double usual = days[0] + StatUtils.percentile(DoubleStream.of(days).map(day -> offset(day, days[0])).toArray(),
                50);
        boolean atOneHour = DoubleStream.of(days).filter(day -> Math.abs(offset(day, usual)) <= ROUND).count()
                >= NEARLY_ALL * days.length;
        boolean midnight = allAt(0, days);
        // A date names a day, and so does its noon. No bottle is full on day 0, so such a count names days too.
        SampleKind.Stamp stamp = midnight && (dated || days[0] < SECOND) ? SampleKind.Stamp.START
                : allAt(0.5, days) ? SampleKind.Stamp.MIDDLE : SampleKind.Stamp.END;
        return new Rhythm(gap, atOneHour, midnight && dated, stamp);
    }

    private static boolean allAt(double clock, double... days) {
        return DoubleStream.of(days).map(day -> Math.abs(offset(day, clock)))
                .allMatch(off -> off < SECOND || Math.abs(off - CLOCK_CHANGE) < 2 * SECOND);
    }

    /** How much later in its day the one is than the other, from -0.5 to 0.5. */
    private static double offset(double day, double other) {
        return Math.IEEEremainder(day - other, 1);
    }

    /** Whether composites of so many days fit between the readings, as far as a routine keeps its times. */
    boolean leavesRoomFor(double length) {
        return gap >= 0.9 * length;
    }
}
