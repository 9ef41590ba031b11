package org.floc.solver.simulation;

import java.util.stream.IntStream;

/** How far a state has moved. */
final class Drift {
    /** A smaller concentration, in g/m³, counts as this much. */
    static final double FLOOR = 0.01;

    private Drift() {
    }

    /** The largest change of a value, as a share of that value. */
    static double between(double[] before, double[] after) {
        return IntStream.range(0, before.length)
                .mapToDouble(i -> Math.abs(after[i] - before[i]) / (FLOOR + Math.abs(after[i]))).max().orElse(0);
    }
}
