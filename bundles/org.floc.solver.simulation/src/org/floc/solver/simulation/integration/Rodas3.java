package org.floc.solver.simulation.integration;

import org.floc.engine.ode.OdeSystem;
import org.floc.solver.simulation.SparseLu;

/**
 * The Rosenbrock method RODAS3 of Sandu et al. (1997): linearly implicit, of order 3 with an estimate of order 2,
 * L-stable and stiffly accurate. A step costs one sparse factorisation, four solves and two further evaluations.
 */
final class Rodas3 implements Method {
    private final OdeSystem system;
    private final double[] k1;
    private final double[] k2;
    private final double[] k3;
    /** Both are null until the first step, which many runs never take. */
    private SparseLu matrix;
    private double[] jacobian;
    /** The step that the Jacobian belongs to. */
    private long linearised = -1;

    Rodas3(OdeSystem system) {
        this.system = system;
        k1 = new double[system.dimension()];
        k2 = new double[k1.length];
        k3 = new double[k1.length];
    }

    private void linearise(Step step) {
        if (matrix == null) {
            matrix = Orderings.matrix(system);
            jacobian = new double[system.columns().length];
        }
        system.jacobian(step.state, jacobian);
        linearised = step.number;
    }

    @Override
    public boolean attempt(Step step, double length) {
        if (linearised != step.number) {
            linearise(step);
        }
        double[] state = step.state;
        double[] slopes = step.slopes;
        double[] next = step.next;
        double[] errors = step.errors;
        double rate = 1 / length;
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
        return false;
    }
}
