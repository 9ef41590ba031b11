package org.floc.engine.equations;

/**
 * What a state of the plant stands for.
 *
 * @param level for a mass in a vessel of varying volume, the index of the vessel's level; for such a level, its own
 *     index; otherwise -1
 */
public record StateInfo(String element, String quantity, int level) {
}
