package org.floc.solver.simulation.integration;

import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Tolerance;

/** One step: where it starts, and what an attempt at it came to. */
final class Step {
    /** The weight of the slopes in the estimate of Sommeijer, Shampine and Verwer (1998). */
    static final double TRAPEZOID = 0.4;

    /** How many have been accepted before it. */
    long number;
    double[] state;
    double[] slopes;
    final double[] next;
    /** The slopes at the next state, if the method has computed them. */
    double[] nextSlopes;
    final double[] errors;
    private final int controlled;
    private final Tolerance tolerance;

    Step(OdeSystem system, Tolerance tolerance) {
        this.tolerance = tolerance;
        controlled = system.controlled();
        slopes = new double[system.dimension()];
        next = new double[slopes.length];
        nextSlopes = new double[slopes.length];
        errors = new double[slopes.length];
    }

    /** Makes the next state the present one. */
    void accept() {
        System.arraycopy(next, 0, state, 0, next.length);
        number++;
        double[] spare = slopes;
        slopes = nextSlopes;
        nextSlopes = spare;
    }

    /** The largest error as a share of what is allowed. To fall below zero adds an error of that size. */
    double error() {
        double absolute = tolerance.absolute();
        double relative = tolerance.relative();
        double worst = 0;
        // No branch in this loop, so that it runs on several states at once. (x + |x|) / 2 is x, or 0 if that is more.
        for (int i = 1; i < controlled; i++) {
            double fall = 0.5 * (state[i] - Math.abs(state[i])) - next[i];
            double error = Math.abs(errors[i]) + 0.5 * (fall + Math.abs(fall));
            worst = Math.max(worst, error / (absolute + relative * Math.abs(next[i])));
        }
        return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }

    /** Takes as the errors how far the step strays from the trapezoidal rule, which is the test of order 2. */
    void compareWithTrapezoid(double size) {
        for (int i = 0; i < controlled; i++) {
            errors[i] = TRAPEZOID * (size * (slopes[i] + nextSlopes[i]) - 2 * (next[i] - state[i]));
        }
    }
}
