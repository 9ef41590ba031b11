package org.floc.engine.ode;

/**
 * Autonomous equations y' = f(y), with time in days as the first state. They are continuous within one call of
 * {@link Stepper#advance}, may have kinks, and may jump between calls. No method allocates.
 */
public interface OdeSystem {
    int dimension();

    /**
     * How many states, from the first, describe the plant: these are never negative, and their error is to be
     * controlled. The others are running totals, on which nothing depends.
     */
    int controlled();

    void derivatives(double[] state, double[] slopes);

    /** Where each row of the Jacobian starts among its entries, and where the last one ends. */
    int[] rowStarts();

    /** The column of each entry of the Jacobian that can differ from zero; within a row they rise. */
    int[] columns();

    /** The exact Jacobian, entry by entry. */
    void jacobian(double[] state, double[] entries);

    /** The Jacobian's diagonal alone, one value a state, which is far cheaper. */
    void diagonal(double[] state, double[] values);
}
