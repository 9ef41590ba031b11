package org.floc.solver.simulation;

import java.util.stream.IntStream;

/** How far a state has moved. */
final class Drift {
    /** A smaller concentration, in g/m³, counts as this much. */
    static final double FLOOR = 0.01;

    /** What stays below this, in g/m³, is within the integrator's noise. {@link Regrowth} tests whether it grows. */
    private static final double TRACE = 2e-5;

    private Drift() {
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
