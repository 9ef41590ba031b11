package org.floc.engine.ode;

/**
 * A method of error-controlled integration, contributed to the extension point {@code org.floc.api.integrators}. The
 * balances of a run close only if it keeps linear invariants, as Runge-Kutta, Rosenbrock and multistep methods do.
 */
@FunctionalInterface
public interface Integrator {
    /** A stepper for one run on one thread. */
    Stepper start(OdeSystem system, Tolerance tolerance);
}
