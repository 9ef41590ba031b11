package org.floc.solver.simulation.integration;

import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.engine.ode.Tolerance;

/**
 * Controls the step size as in Hairer, Nørsett and Wanner (1993), II.4, and takes each step by the cheaper method:
 * {@link Chebyshev} where few stages keep it stable, and {@link Rodas3} otherwise. The fastest decay is read off the
 * Jacobian's diagonal; should that be too low, error control rejects the step.
 */
final class SwitchingStepper implements Stepper {
    /** In days. */
    private static final double FIRST_STEP = 1e-4;
    private static final double LEAST_STEP = 1e-14;
    /** Longer steps are few, and mean that the plant is coming to rest, which the implicit method damps better. */
    private static final double LONGEST_EXPLICIT = 0.02;
    /** So many explicit steps rely on one look at the diagonal. */
    private static final int TRUSTED_STEPS = 24;
    /** An error of so many times the tolerance suggests that the diagonal has grown since the last look. */
    private static final double UNSTABLE = 10;
    private static final double MARGIN = 1.2;

    private final OdeSystem system;
    private final Tolerance tolerance;
    private final Chebyshev[] explicit;
    private final double[] diagonal;
    private final double[] slopes;
    private final double[] next;
    private final double[] errors;
    /** Null until the first implicit step. */
    private Rodas3 implicit;
    private boolean linearised;
    private double wanted = FIRST_STEP;
    private double fastestDecay;
    /** How many steps ago the diagonal was computed. */
    private int age = TRUSTED_STEPS;

    /** With fewer than two stages allowed, every step is implicit. */
    SwitchingStepper(OdeSystem system, Tolerance tolerance, int mostStages) {
        this.system = system;
        this.tolerance = tolerance;
        diagonal = new double[system.dimension()];
        explicit = IntStream.rangeClosed(2, mostStages).mapToObj(count -> new Chebyshev(system, count))
                .toArray(Chebyshev[]::new);
        slopes = new double[system.dimension()];
        next = new double[slopes.length];
        errors = new double[slopes.length];
    }

    @Override
    public void restart() {
        wanted = Math.min(wanted, FIRST_STEP);
        age = TRUSTED_STEPS;
    }

    @Override
    public boolean advance(double[] state, double until, Consumer<double[]> accepted) {
        while (state[0] < until) {
            system.derivatives(state, slopes);
            if (!step(state, until)) {
                return false;
            }
            age++;
            linearised = false;
            System.arraycopy(next, 0, state, 0, next.length);
            accepted.accept(state);
        }
        return true;
    }

    private boolean step(double[] state, double until) {
        double left = until - state[0];
        for (double mostGrowth = 6; wanted >= LEAST_STEP; mostGrowth = 1) {
            // Equal steps to the end, so that none is a sliver.
            double count = Math.ceil(left / wanted - 0.1);
            double step = count > 1 ? left / count : left;
            method(state, step).attempt(state, slopes, step, next, errors);
            double error = error(state);
            double factor = error > 0 ? 0.9 / Math.cbrt(error) : mostGrowth;
            if (error <= 1) {
                wanted = Math.min(step * factor, Math.max(wanted, step * mostGrowth));
                next[0] = count > 1 ? state[0] + step : until;
                return true;
            }
            wanted = step * Math.clamp(factor, 0.1, 0.8);
            if (age > 0 && error > UNSTABLE) {
                age = TRUSTED_STEPS;
            }
        }
        return false;
    }

    private Method method(double[] state, double step) {
        if (age >= TRUSTED_STEPS && explicit.length > 0) {
            look(state);
        }
        for (Chebyshev candidate : explicit) {
            if (step * fastestDecay <= candidate.reach && step <= LONGEST_EXPLICIT) {
                return candidate;
            }
        }
        if (implicit == null) {
            implicit = new Rodas3(system);
        }
        if (!linearised) {
            implicit.linearise(state);
            linearised = true;
        }
        return implicit;
    }

    private void look(double[] state) {
        system.diagonal(state, diagonal);
        double fastest = 0;
        for (double value : diagonal) {
            fastest = Math.max(fastest, -value);
        }
        fastestDecay = MARGIN * fastest;
        age = 0;
    }

    /** The largest error as a share of what is allowed. To fall below zero counts as an error of that size. */
    private double error(double[] state) {
        double worst = 0;
        double sum = 0;
        for (int i = system.controlled() - 1; i > 0; i--) {
            double size = Math.abs(errors[i]);
            if (next[i] < 0) {
                size = Math.max(size, Math.min(state[i], 0) - next[i]);
            }
            double allowed = tolerance.allowed(next[i]);
            if (size > worst * allowed) {
                worst = size / allowed;
            }
            sum += size + next[i];
        }
        return Double.isFinite(sum) ? worst : Double.POSITIVE_INFINITY;
    }
}
