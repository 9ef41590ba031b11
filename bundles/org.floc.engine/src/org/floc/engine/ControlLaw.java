package org.floc.engine;

/** The working part of a controller during one run. It may keep state. */
@FunctionalInterface
public interface ControlLaw {
    /**
     * Called at the start of the run, and then once a period.
     *
     * @param measurements what its sensors give, in the order of their links
     * @param outputs the present values of what it moves, in the order of their links, to be changed in place
     */
    void move(double day, double[] measurements, double[] outputs);
}
