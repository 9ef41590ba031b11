package org.floc.solver.simulation.integration;

/** Which method takes the next step. */
interface Choice {
    /** Begins a stretch of so many days. */
    default void begin(double days) {
    }

    /** The longest step that is worth trying from the present state, given the one that accuracy allows. */
    default double limit(Step step, double wanted) {
        return wanted;
    }

    Method method(double size);

    /** Hears of an accepted step and of the size that its error allows, and gives the size to go on with. */
    default double accepted(Step step, double size, double wanted) {
        return wanted;
    }

    /** Hears of a step whose error was so many times too large. */
    default void rejected(double error) {
    }

    /** Hears that the state or the equations have jumped. */
    default void restart() {
    }
}
