package org.floc.solver.optimisation.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.floc.solver.simulation.numerics.HalfSpace;
import org.hipparchus.util.MathArrays;

/**
 * Which numbers of a {@link Plan} are free, and within which bounds. Each variable is a scaled departure from a first
 * guess, and may move several numbers alike.
 */
final class PlanLayout {
    private static final int FIXED = -1;

    private final Plan guess;
    private final double[] origin;
    private final int[] variables;
    private final double[] scales;
    private final List<Bound> bounds = new ArrayList<>();
    private int size;

    /** On a number of the plan, less another unless that is {@link #FIXED}. */
    private record Bound(int place, int less, double low, double high) {
    }

    /** The guess must keep all bounds that are given later. */
    PlanLayout(Plan guess) {
        this.guess = guess;
        origin = guess.flat();
        variables = new int[origin.length];
        scales = new double[origin.length];
        Arrays.fill(variables, FIXED);
    }

    Plan guess() {
        return guess;
    }

    int size() {
        return size;
    }

    /** Adds one variable, a unit of which moves each of these numbers by the scale. */
    void free(double scale, int... places) {
        for (int place : places) {
            variables[place] = size;
            scales[place] = scale;
        }
        size++;
    }

    /** The same for numbers that are equal and have a range. */
    void freeWithin(double low, double high, int... places) {
        free(high - low, places);
        bounds.add(new Bound(places[0], FIXED, low, high));
    }

    void boundDuration(int interval, double shortest, double longest) {
        bounds.add(new Bound(interval + 1, interval, shortest, longest));
    }

    Plan plan(double[] y) {
        double[] flat = origin.clone();
        Arrays.setAll(flat, k -> variables[k] == FIXED ? flat[k] : flat[k] + scales[k] * y[variables[k]]);
        // Rounding must not take a level out of its attribute's range.
        bounds.stream().filter(bound -> bound.less() == FIXED).forEach(bound -> IntStream.range(0, flat.length)
                .filter(k -> variables[k] == variables[bound.place()])
                .filter(k -> Math.abs(flat[k] - Math.clamp(flat[k], bound.low(), bound.high())) < 1e-8 * scales[k])
                .forEach(k -> flat[k] = Math.clamp(flat[k], bound.low(), bound.high())));
        return guess.with(flat);
    }

    /** Turns a gradient by the numbers of a plan into one by the variables. */
    double[] reduce(double[] gradient) {
        double[] reduced = new double[size];
        for (int k = 0; k < gradient.length; k++) {
            if (variables[k] != FIXED) {
                reduced[variables[k]] += scales[k] * gradient[k];
            }
        }
        return reduced;
    }

    /** The bounds, on the variables. */
    List<HalfSpace> limits() {
        List<HalfSpace> limits = new ArrayList<>();
        for (Bound bound : bounds) {
            double[] gradient = new double[origin.length];
            gradient[bound.place()] = 1;
            if (bound.less() != FIXED) {
                gradient[bound.less()] = -1;
            }
            double value = MathArrays.linearCombination(gradient, origin);
            double[] normal = reduce(gradient);
            double length = MathArrays.safeNorm(normal);
            if (length > 0) {
                limits.add(new HalfSpace(MathArrays.scale(1 / length, normal), (value - bound.low()) / length));
                limits.add(new HalfSpace(MathArrays.scale(-1 / length, normal), (bound.high() - value) / length));
            }
        }
        return limits;
    }
}
