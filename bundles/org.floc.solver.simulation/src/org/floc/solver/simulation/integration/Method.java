package org.floc.solver.simulation.integration;

/** A one-step method with an estimate of its error. */
interface Method {
    /** Fills the next state and its errors, and says whether it has filled the next slopes too. */
    boolean attempt(Step step, double size);

    /** By what factor a step would have to change for this error to become 1. */
    default double resizing(double error) {
        return 1 / Math.cbrt(error);
    }
}
