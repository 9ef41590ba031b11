package org.floc.solver.simulation.integration;

import java.util.Arrays;

import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.engine.ode.Tolerance;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.nonstiff.HighamHall54Integrator;

/** One of Hipparchus's embedded Runge-Kutta methods. They are explicit, so a stiff plant keeps their steps short. */
public abstract class HipparchusIntegrator implements Integrator {
    /** In days. */
    private static final double LEAST_STEP = 1e-14;
    private static final double SHORT_STEP = 1e-6;

    /** Order 5, after Dormand and Prince (1980). */
    public static final class DormandPrince54 extends HipparchusIntegrator {
        @Override
        AdaptiveStepsizeIntegrator create(double[] absolute, double[] relative) {
            return new DormandPrince54Integrator(LEAST_STEP, Double.MAX_VALUE, absolute, relative);
        }
    }

    /** Order 8, after Hairer, Nørsett and Wanner (1993). */
    public static final class DormandPrince853 extends HipparchusIntegrator {
        @Override
        AdaptiveStepsizeIntegrator create(double[] absolute, double[] relative) {
            return new DormandPrince853Integrator(LEAST_STEP, Double.MAX_VALUE, absolute, relative);
        }
    }

    /** Order 5, with step control that copes well at the edge of stability, after Higham and Hall (1990). */
    public static final class HighamHall54 extends HipparchusIntegrator {
        @Override
        AdaptiveStepsizeIntegrator create(double[] absolute, double[] relative) {
            return new HighamHall54Integrator(LEAST_STEP, Double.MAX_VALUE, absolute, relative);
        }
    }

    abstract AdaptiveStepsizeIntegrator create(double[] absolute, double[] relative);

    @Override
    public Stepper start(OdeSystem system, Tolerance tolerance) {
        double[] absolute = new double[system.dimension()];
        double[] relative = new double[absolute.length];
        // Hipparchus bounds the root mean square of the errors. So scaled, that bounds each of them.
        double scale = 1 / Math.sqrt(absolute.length);
        Arrays.setAll(absolute, i -> i < system.controlled() ? scale * tolerance.absolute() : 1e100);
        Arrays.fill(relative, scale * tolerance.relative());
        AdaptiveStepsizeIntegrator method = create(absolute, relative);
        OrdinaryDifferentialEquation equation = new Equation(system);
        return (state, until, accepted) -> {
            method.clearStepHandlers();
            method.addStepHandler(step -> {
                System.arraycopy(step.getCurrentState().getPrimaryState(), 0, state, 0, state.length);
                accepted.accept(state);
            });
            return integrate(method, equation, state, until);
        };
    }

    /** Hipparchus gives up on a step so long that it overflows. The run then goes on with a short one. */
    private static boolean integrate(AdaptiveStepsizeIntegrator method, OrdinaryDifferentialEquation equation,
            double[] state, double until) {
        // At 0, the method chooses.
        double first = 0;
        do {
            double from = state[0];
            method.setInitialStepSize(first);
            try {
                method.integrate(equation, new ODEState(0, state), until - from);
                return true;
            } catch (MathIllegalStateException overflow) {
                first = first == 0 || state[0] > from ? SHORT_STEP : first / 10;
            } catch (MathIllegalArgumentException tooShort) {
                return false;
            }
        } while (first >= LEAST_STEP);
        return false;
    }

    private record Equation(OdeSystem system) implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return system.dimension();
        }

        @Override
        public double[] computeDerivatives(double time, double[] state) {
            double[] slopes = new double[state.length];
            system.derivatives(state, slopes);
            return slopes;
        }
    }
}
