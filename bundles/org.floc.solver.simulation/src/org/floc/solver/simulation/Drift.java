package org.floc.solver.simulation;

import java.util.stream.IntStream;

/** How far a state has moved. */
final class Drift {
    /** A smaller concentration, in g/m³, counts as this much. */
    static final double FLOOR = 0.01;

    /** What stays below this, in g/m³, is within the integrator's noise. {@link Regrowth} tests whether it grows. */
    private static final double TRACE = 2e-5;

    /** The most that the means of a settled sludge may move from one stretch to the next, as a share of themselves. */
    private static final double SAME_MEANS = 3e-3;
    /** So many g/m³ are added to a mean, so that the last of a population need not be waited for. */
    private static final double LEAST_SLUDGE = 10;

    private Drift() {
    }

    /** Whether the means over two stretches are those of a plant that has settled, though it never rests. */
    static boolean isSameOnAverage(double[] before, double[] after) {
        return between(before, after, LEAST_SLUDGE) < SAME_MEANS;
    }

    /** The largest change of a value, as a share of that value. */
    static double between(double[] before, double[] after) {
        return between(before, after, FLOOR);
    }

    /** The same with another {@link #FLOOR}. */
    static double between(double[] before, double[] after, double floor) {
        return IntStream.range(0, before.length).filter(i -> Math.max(Math.abs(before[i]), Math.abs(after[i])) > TRACE)
                .mapToDouble(i -> Math.abs(after[i] - before[i]) / (floor + Math.abs(after[i]))).max().orElse(0);
    }
}
