package org.floc.engine.ode;

/**
 * A method of error-controlled integration, contributed to the extension point {@code org.floc.api.integrators}. The
 * balances of a run close only if it keeps linear invariants, as Runge-Kutta, Rosenbrock and multistep methods do.
 */
@FunctionalInterface
public interface Integrator {
    /**
     * A stepper for one system, on one thread. A run of a batch plant asks for several: its equations differ from phase
     * to phase, and a reactor that is closed off from the rest is a system of its own.
     */
    Stepper start(OdeSystem system, Tolerance tolerance);
}
