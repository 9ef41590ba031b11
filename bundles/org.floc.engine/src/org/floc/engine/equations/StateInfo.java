package org.floc.engine.equations;

/**
 * What a state of the plant stands for.
 *
 * @param level for a mass in a vessel of varying volume, the index of the level that it goes with; for the level of a
 *     whole vessel, its own index; otherwise -1
 * @param scale the quantity is so many times the state
 */
public record StateInfo(String element, String quantity, int level, double scale) {
    public StateInfo(String element, String quantity, int level) {
        this(element, quantity, level, 1);
    }
}
