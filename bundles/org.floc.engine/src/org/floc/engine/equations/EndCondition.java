package org.floc.engine.equations;

import org.floc.model.EndKind;
import org.floc.model.EndOfPhase;

/**
 * One of the further ends of a phase, as a run needs it. Times are in days.
 *
 * @param threshold a time, a level in per cent, a reading, or a reading's change in a day
 */
public record EndCondition(EndKind kind, double threshold, String sensor, double window, double after) {
    static EndCondition of(EndOfPhase end) {
        return new EndCondition(end.getKind(), switch (end.getKind()) {
            case CYCLE_CLOCK, TIME_OF_DAY -> end.getTime() / 24;
            case LEVEL_ABOVE, LEVEL_BELOW -> end.getLevel();
            case VALUE_ABOVE, VALUE_BELOW -> end.getValue();
            case SLOPE_ABOVE, SLOPE_BELOW -> 24 * end.getValue();
            case TURN -> 0;
        }, end.getSensor(), end.getWindow() / 1440, end.getAfter() / 24);
    }

    /** 1 if it waits for something to rise to the threshold, and -1 if to fall. */
    public int direction() {
        return kind == EndKind.LEVEL_BELOW || kind == EndKind.VALUE_BELOW || kind == EndKind.SLOPE_BELOW ? -1 : 1;
    }

    public boolean isSlope() {
        return kind == EndKind.SLOPE_ABOVE || kind == EndKind.SLOPE_BELOW;
    }
}
