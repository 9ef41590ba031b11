package org.floc.engine;

import java.util.List;
import java.util.OptionalDouble;

/** The working part of a controller during one run. It may keep state. */
@FunctionalInterface
public interface ControlLaw {
    /**
     * Called at the start of the run, and then once a period. A controller that moves only the air of batch reactors is
     * called only while one of them aerates.
     *
     * @param setPoint NaN if the controller has none
     * @param measurements what its sensors give, in the order of their links
     * @param outputs what its last move came to within the limits of the actuators, in the order of their links, to be
     *     changed in place
     */
    void move(double day, double setPoint, double[] measurements, double[] outputs);

    /**
     * Asked after each move that the actuators have carried out in full. A law that knows the day of its next change
     * gives it here, or infinity if there is none. It is then not called before, which spares the run those stops,
     * except at a new day 0 and when the run is restored.
     */
    default OptionalDouble nextMove(double day) {
        return OptionalDouble.empty();
    }

    /**
     * Called whenever the run is at a new day 0: at its start, and after a search or a warm-up. It is also called
     * before its memory is restored.
     *
     * @param onMeanInfluent whether the days that follow stand for no dates, as in a search for a steady state
     */
    default void beginDays(boolean onMeanInfluent) {
    }

    /** Called before the first move after a pause, as at the start of each aerated phase. */
    default void resume() {
    }

    /**
     * Hands every field that changes during a run to the memory, which either saves or restores it, and returns true.
     * A law that keeps nothing just returns true. One that returns false is made anew whenever a run is restored, and
     * the user is told so.
     */
    default boolean remember(Memory memory) {
        return false;
    }

    /** Whether its output becomes constant under a constant load. If not, a steady state is one of its means. */
    default boolean comesToRest() {
        return false;
    }

    /** Whether a search for a steady state keeps its outputs as they are drawn, as its moves take too long to find. */
    default boolean isLeftOutOfSearches() {
        return false;
    }

    /** Its own figures for the run so far. A result has each under its key, a dot and the controller's name. */
    default List<Metric> metrics() {
        return List.of();
    }

    /** What the user should know of its work since day 0. A result has each after the controller's name. */
    default List<String> warnings() {
        return List.of();
    }
}
