package org.floc.engine.equations;

import org.floc.engine.influent.Feed;

/**
 * Where a run writes the present straight piece of an influent's feed.
 *
 * @param start the slot of the time at which the piece starts
 * @param values the first of the slots for a row at that time
 * @param slopes the first of the slots for its change per day
 */
public record Inlet(String name, Feed feed, int start, int values, int slopes) {
}
