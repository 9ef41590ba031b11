package org.floc.solver.optimisation.dynamic;

/**
 * One step of {@link Sdirk}, as its adjoint needs it.
 *
 * @param piece the day on which the present piece of the influents and prices began
 * @param stages the state at each stage; the last is that at the end
 */
record SdirkStep(double day, double length, double piece, double[] inputs, double[] start, double[][] stages) {
    double[] end() {
        return stages[stages.length - 1];
    }

    /** The moment at which it starts, as a step of no length. */
    SdirkStep opening() {
        return new SdirkStep(day, 0, piece, inputs, start, new double[][] {start});
    }
}
