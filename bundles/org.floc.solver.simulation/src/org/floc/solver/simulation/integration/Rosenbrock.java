package org.floc.solver.simulation.integration;

import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.engine.ode.Tolerance;

/**
 * The stiff method RODAS3 of Sandu et al. (1997): linearly implicit, of order 3 with an estimate of order 2, L-stable
 * and stiffly accurate. A step costs one Jacobian, one sparse factorisation, four solves and three evaluations.
 */
public final class Rosenbrock implements Integrator {
    @Override
    public Stepper start(OdeSystem system, Tolerance tolerance) {
        return new Steps(system, tolerance);
    }

    private static final class Steps extends AdaptiveStepper {
        private final SparseLu matrix;
        private final double[] jacobian;
        private final double[] slopes;
        private final double[] k1;
        private final double[] k2;
        private final double[] k3;

        Steps(OdeSystem system, Tolerance tolerance) {
            super(system, tolerance, 3);
            matrix = new SparseLu(system.rowStarts(), system.columns());
            jacobian = new double[system.columns().length];
            slopes = new double[next.length];
            k1 = new double[next.length];
            k2 = new double[next.length];
            k3 = new double[next.length];
        }

        @Override
        void prepare(double[] state) {
            system.derivatives(state, slopes);
            system.jacobian(state, jacobian);
        }

        @Override
        void attempt(double[] state, double step) {
            double rate = 1 / step;
            int size = next.length;
            matrix.factorise(2 * rate, jacobian);
            System.arraycopy(slopes, 0, k1, 0, size);
            matrix.solve(k1);
            for (int i = 0; i < size; i++) {
                k2[i] = slopes[i] + 4 * rate * k1[i];
                next[i] = state[i] + 2 * k1[i];
            }
            matrix.solve(k2);
            system.derivatives(next, k3);
            for (int i = 0; i < size; i++) {
                k3[i] += rate * (k1[i] - k2[i]);
            }
            matrix.solve(k3);
            for (int i = 0; i < size; i++) {
                next[i] += k3[i];
            }
            // The fourth stage is also the error estimate.
            system.derivatives(next, errors);
            for (int i = 0; i < size; i++) {
                errors[i] += rate * (k1[i] - k2[i] - 8.0 / 3 * k3[i]);
            }
            matrix.solve(errors);
            for (int i = 0; i < size; i++) {
                next[i] += errors[i];
            }
        }
    }
}
