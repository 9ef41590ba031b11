package org.floc.solver.optimisation.dynamic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;

/**
 * The plant under one plan, step by step. Each interval is cut into windows of equal length, and steps end with each
 * window and with each piece of the influents. A limit that holds at every moment is one constraint a window.
 */
final class Trajectory {
    /** In days. */
    private static final double FIRST_STEP = 1e-4;
    private static final double LEAST_STEP = 1e-13;
    private static final double INSTANT = 1e-10;
    private static final int LEAST_WINDOWS = 48;

    final Plan plan;
    /** In one interval. With two or more, a peak at its start and one at its end are separate, smooth constraints. */
    final int windows;
    final List<SdirkStep> steps = new ArrayList<>();
    private final int[] windowStarts;
    private final Sdirk method;
    private final Monitor monitor;
    private double wanted = FIRST_STEP;

    /** Throws a {@link SimulationException} if no step keeps the tolerance. */
    Trajectory(Plan plan, Sdirk method, Monitor monitor) {
        this.plan = plan;
        this.method = method;
        this.monitor = monitor;
        windows = Math.max(2, Math.ceilDiv(LEAST_WINDOWS, plan.intervals()));
        windowStarts = new int[windows * plan.intervals() + 1];
        double[] state = plan.start();
        double piece = 0;
        double day = 0;
        for (int window = 0; window < windowStarts.length - 1; window++) {
            int interval = window / windows;
            double end = plan.times()[interval] + plan.duration(interval) * (window % windows + 1) / windows;
            if (window % windows == 0) {
                wanted = FIRST_STEP;
            }
            do {
                while (method.follow(piece) < day + INSTANT) {
                    piece = method.follow(piece);
                }
                double until = method.follow(piece) < end - INSTANT ? method.follow(piece) : end;
                SdirkStep step = step(new SdirkStep(day, 0, piece, plan.levels()[interval], state,
                        new double[][] {state}),
                        until - day);
                steps.add(step);
                state = step.end();
                day = step.length() == until - day ? until : day + step.length();
            } while (day < end);
            windowStarts[window + 1] = steps.size();
        }
    }

    /** The first step of a window, counted through all intervals; for the number of windows, the number of steps. */
    int firstStep(int window) {
        return windowStarts[window];
    }

    double[] end() {
        return steps.getLast().end();
    }

    private SdirkStep step(SdirkStep opening, double left) {
        monitor.checkCancelled();
        while (wanted >= LEAST_STEP && left > 0) {
            double length = left / Math.max(1, Math.ceil(left / wanted - 0.05));
            Optional<SdirkStep> step = method.attempt(opening, length);
            double error = step.map(method::error).orElse(Double.POSITIVE_INFINITY);
            double factor = 0.85 / Math.sqrt(Math.sqrt(error));
            if (error <= 1) {
                wanted = Math.min(length * factor, Math.max(wanted, 5 * length));
                return step.get();
            }
            wanted = length * (factor > 0.3 ? factor : 0.3);
        }
        throw new SimulationException("The plant cannot be simulated past " + method.calendar().describe(opening.day())
                + " under a plan. See what a dynamic study reports, or narrow the ranges of the controls.");
    }
}
