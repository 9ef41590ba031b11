package org.floc.solver.simulation.integration;

/** One step of a one-step method whose error estimate grows with the cube of the step. */
interface Method {
    /** Fills the next state and the estimate of its error, given the present state and its slopes. */
    void attempt(double[] state, double[] slopes, double step, double[] next, double[] errors);
}
