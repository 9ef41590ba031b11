package org.floc.engine.ode;

import java.util.function.Consumer;

/** Integrates one system, stretch after stretch. It may remember its step size and more from one to the next. */
@FunctionalInterface
public interface Stepper {
    /**
     * Moves the state on to a later time.
     *
     * @param state holds the present time first; changed in place
     * @param accepted is shown the state after every accepted step; what it throws must pass through
     * @return false if no step could keep the tolerance; the state is then the last accepted one
     */
    boolean advance(double[] state, double until, Consumer<double[]> accepted);

    /** Says that the state or the equations have jumped, as at a change of phase. */
    default void restart() {
    }
}
