package org.floc.solver.control.plantwide;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The time that a plan covers, in blocks with one move each. The first lasts a period, and each next one is longer. */
final class Horizon {
    private final double[] lengths;
    private final double[] starts;

    /** In days. There are fewer blocks than asked for if the horizon holds fewer periods. */
    Horizon(double days, double period, int moves) {
        int blocks = (int) Math.clamp(days / period + 1e-6, 1, moves);
        UnivariateFunction surplus = ratio -> IntStream.range(0, blocks)
                .mapToDouble(block -> period * Math.pow(ratio, block)).sum() - days;
        double ratio = blocks == 1 ? 1 : new BrentSolver(1e-12).solve(1000, surplus, 0.5, days / period);
        lengths = blocks == 1 ? new double[] {days}
                : IntStream.range(0, blocks).mapToDouble(block -> period * Math.pow(ratio, block)).toArray();
        starts = IntStream.rangeClosed(0, blocks).mapToDouble(end -> Arrays.stream(lengths, 0, end).sum()).toArray();
    }

    int blocks() {
        return lengths.length;
    }

    double length(int block) {
        return lengths[block];
    }

    double start(int block) {
        return starts[block];
    }

    double end() {
        return starts[blocks()];
    }

    /** The block that holds a time; beyond the end, the last. */
    int blockAt(double days) {
        return (int) IntStream.range(1, blocks()).filter(block -> start(block) <= days + 1e-9).count();
    }
}
