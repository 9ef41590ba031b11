package org.floc.solver.simulation.integration;

import java.util.function.Consumer;

import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.engine.ode.Tolerance;

/** Controls the step size as in Hairer, Nørsett and Wanner (1993), II.4, by whichever method takes each step. */
final class SwitchingStepper implements Stepper {
    /** In days. */
    private static final double FIRST_STEP = 1e-4;
    private static final double LEAST_STEP = 1e-14;
    private static final double SAFETY = 0.8;
    private static final double MOST_GROWTH = 10;

    private final OdeSystem system;
    private final Choice choice;
    private final Step step;
    private boolean hasSlopes;
    private double wanted = FIRST_STEP;

    SwitchingStepper(OdeSystem system, Tolerance tolerance, Choice choice) {
        this.system = system;
        this.choice = choice;
        step = new Step(system, tolerance);
    }

    /** The factor by which to change a step that would just keep the tolerance if it were changed by this one. */
    static double growth(double resizing) {
        return Math.min(SAFETY * resizing, MOST_GROWTH);
    }

    @Override
    public void restart() {
        wanted = FIRST_STEP;
        choice.restart();
    }

    @Override
    public boolean advance(double[] state, double until, Consumer<double[]> accepted) {
        step.state = state;
        hasSlopes = false;
        choice.begin(until - state[0]);
        while (state[0] < until) {
            if (!hasSlopes) {
                system.derivatives(state, step.slopes);
            }
            if (!step(until)) {
                return false;
            }
            step.accept();
            accepted.accept(state);
        }
        return true;
    }

    private boolean step(double until) {
        double left = until - step.state[0];
        for (boolean retried = false; wanted >= LEAST_STEP; retried = true) {
            // Equal steps to the end, so that none is a sliver.
            double count = Math.ceil(left / Math.max(choice.limit(step, wanted), LEAST_STEP) - 0.05);
            double size = count > 1 ? left / count : left;
            Method method = choice.method(size);
            hasSlopes = method.attempt(step, size);
            double error = step.error();
            double factor = growth(method.resizing(error));
            if (error <= 1) {
                // A step that the end of the stretch has cut short does not shorten the next.
                double allowed = factor < MOST_GROWTH ? size * factor : Math.max(wanted, size * factor);
                wanted = choice.accepted(step, size, retried ? Math.min(allowed, wanted) : allowed);
                step.next[0] = count > 1 ? step.state[0] + size : until;
                return true;
            }
            wanted = size * Math.clamp(factor, 0.1, 0.8);
            choice.rejected(error);
        }
        return false;
    }
}
