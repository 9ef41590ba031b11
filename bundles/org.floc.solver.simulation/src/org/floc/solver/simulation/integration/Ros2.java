package org.floc.solver.simulation.integration;

import org.floc.engine.ode.OdeSystem;

/**
 * The Rosenbrock method ROS2 of Verwer et al. (1999), with γ = 1. It is of order 2 whatever matrix stands for the
 * Jacobian, and here that holds only the {@link FastStates}. A step costs two evaluations and no factorisation.
 */
final class Ros2 implements Method {
    private final OdeSystem system;
    private final FastStates fast;
    private final double[] k1;

    Ros2(OdeSystem system, FastStates fast) {
        this.system = system;
        this.fast = fast;
        k1 = new double[system.dimension()];
    }

    @Override
    public boolean attempt(Step step, double size) {
        double[] state = step.state;
        double[] next = step.next;
        double[] k2 = step.errors;
        fast.prepare(state, size);
        System.arraycopy(step.slopes, 0, k1, 0, k1.length);
        fast.solve(k1);
        for (int i = 0; i < next.length; i++) {
            next[i] = state[i] + size * k1[i];
        }
        system.derivatives(next, k2);
        for (int i = 0; i < next.length; i++) {
            k2[i] -= 2 * k1[i];
        }
        fast.solve(k2);
        for (int i = 0; i < next.length; i++) {
            next[i] += 0.5 * size * (k1[i] + k2[i]);
        }
        system.derivatives(next, step.nextSlopes);
        step.compareWithTrapezoid(size);
        fast.filter(step.errors, size);
        return true;
    }
}
