package org.floc.solver.simulation.integration;

import org.floc.engine.ode.OdeSystem;

/**
 * The explicit Runge-Kutta method of Dormand and Prince (1980), of order 5 with an estimate of order 4. A step costs
 * six evaluations. Unlike Hipparchus's, it can take single steps, and allocates nothing.
 */
final class DormandPrince implements Method {
    /** The largest step times decay rate at which it is stable. */
    static final double REACH = 3.3;

    private final OdeSystem system;
    private final double[] k2;
    private final double[] k3;
    private final double[] k4;
    private final double[] k5;
    private final double[] k6;

    DormandPrince(OdeSystem system) {
        this.system = system;
        k2 = new double[system.dimension()];
        k3 = new double[k2.length];
        k4 = new double[k2.length];
        k5 = new double[k2.length];
        k6 = new double[k2.length];
    }

    @Override
    public boolean attempt(Step step, double h) {
        double[] y = step.state;
        double[] k1 = step.slopes;
        double[] next = step.next;
        for (int i = 0; i < next.length; i++) {
            next[i] = y[i] + h / 5 * k1[i];
        }
        system.derivatives(next, k2);
        for (int i = 0; i < next.length; i++) {
            next[i] = y[i] + h * (3.0 / 40 * k1[i] + 9.0 / 40 * k2[i]);
        }
        system.derivatives(next, k3);
        for (int i = 0; i < next.length; i++) {
            next[i] = y[i] + h * (44.0 / 45 * k1[i] - 56.0 / 15 * k2[i] + 32.0 / 9 * k3[i]);
        }
        system.derivatives(next, k4);
        for (int i = 0; i < next.length; i++) {
            next[i] = y[i] + h * (19372.0 / 6561 * k1[i] - 25360.0 / 2187 * k2[i] + 64448.0 / 6561 * k3[i]
                    - 212.0 / 729 * k4[i]);
        }
        system.derivatives(next, k5);
        for (int i = 0; i < next.length; i++) {
            next[i] = y[i] + h * (9017.0 / 3168 * k1[i] - 355.0 / 33 * k2[i] + 46732.0 / 5247 * k3[i]
                    + 49.0 / 176 * k4[i] - 5103.0 / 18656 * k5[i]);
        }
        system.derivatives(next, k6);
        for (int i = 0; i < next.length; i++) {
            next[i] = y[i] + h * (35.0 / 384 * k1[i] + 500.0 / 1113 * k3[i] + 125.0 / 192 * k4[i]
                    - 2187.0 / 6784 * k5[i] + 11.0 / 84 * k6[i]);
        }
        double[] k7 = step.nextSlopes;
        double[] errors = step.errors;
        system.derivatives(next, k7);
        for (int i = 0; i < next.length; i++) {
            errors[i] = h * (71.0 / 57600 * k1[i] - 71.0 / 16695 * k3[i] + 71.0 / 1920 * k4[i]
                    - 17253.0 / 339200 * k5[i] + 22.0 / 525 * k6[i] - 1.0 / 40 * k7[i]);
        }
        return true;
    }

    @Override
    public double resizing(double error) {
        return Math.pow(error, -0.2);
    }
}
