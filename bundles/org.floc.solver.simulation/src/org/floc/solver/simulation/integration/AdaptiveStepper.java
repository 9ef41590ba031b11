package org.floc.solver.simulation.integration;

import java.util.function.Consumer;

import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.engine.ode.Tolerance;

/** Step-size control for a one-step method with an error estimate, after Hairer, Nørsett and Wanner (1993), II.4. */
abstract class AdaptiveStepper implements Stepper {
    /** In days. */
    private static final double FIRST_STEP = 1e-4;
    private static final double LEAST_STEP = 1e-14;

    final OdeSystem system;
    /** What {@link #attempt} fills. */
    final double[] next;
    final double[] errors;
    private final Tolerance tolerance;
    private final int controlled;
    private final double exponent;
    private double wanted = FIRST_STEP;

    /** The error estimate grows with the step to the given power. */
    AdaptiveStepper(OdeSystem system, Tolerance tolerance, int power) {
        this.system = system;
        this.tolerance = tolerance;
        controlled = system.controlled();
        exponent = -1.0 / power;
        next = new double[system.dimension()];
        errors = new double[next.length];
    }

    /** Does what all attempts from this state share. */
    abstract void prepare(double[] state);

    abstract void attempt(double[] state, double step);

    @Override
    public void restart() {
        wanted = Math.min(wanted, FIRST_STEP);
    }

    @Override
    public boolean advance(double[] state, double until, Consumer<double[]> accepted) {
        while (state[0] < until) {
            prepare(state);
            double left = until - state[0];
            double mostGrowth = 6;
            while (true) {
                // Equal steps to the end, so that none is a sliver.
                double count = Math.ceil(left / wanted - 0.1);
                double step = count > 1 ? left / count : left;
                attempt(state, step);
                double error = error(state);
                double factor = error > 0 ? 0.9 * Math.pow(error, exponent) : mostGrowth;
                if (error <= 1) {
                    wanted = Math.min(step * factor, Math.max(wanted, step * mostGrowth));
                    next[0] = count > 1 ? state[0] + step : until;
                    break;
                }
                wanted = step * Math.clamp(factor, 0.1, 0.8);
                mostGrowth = 1;
                if (wanted < LEAST_STEP) {
                    return false;
                }
            }
            System.arraycopy(next, 0, state, 0, next.length);
            accepted.accept(state);
        }
        return true;
    }

    /** The largest error as a share of what is allowed. To fall below zero counts as an error of that size. */
    private double error(double[] state) {
        double worst = 0;
        double sum = 0;
        for (int i = 1; i < controlled; i++) {
            double size = Math.abs(errors[i]);
            if (next[i] < 0) {
                size = Math.max(size, Math.min(state[i], 0) - next[i]);
            }
            double allowed = tolerance.allowed(state[i] > next[i] ? state[i] : next[i]);
            if (size > worst * allowed) {
                worst = size / allowed;
            }
            sum += size + next[i];
        }
        return Double.isFinite(sum) ? worst : Double.POSITIVE_INFINITY;
    }
}
