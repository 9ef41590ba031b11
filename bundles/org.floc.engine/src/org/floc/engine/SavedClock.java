package org.floc.engine;

import java.util.Optional;

import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.run.Machine;

/**
 * Where a saved run stood in time. It goes on at the same date, or on the same day if either side has no dates.
 *
 * @param time what the equations' clock showed
 * @param origin the time of day 0
 * @param start the date of day 0; empty if it had none
 */
record SavedClock(double time, double origin, String start) {
    static SavedClock of(Machine machine) {
        return new SavedClock(machine.time(), machine.origin(),
                machine.dates().isDated() ? machine.dates().stamp(0) : "");
    }

    SavedClock remember(Memory memory) {
        return new SavedClock(memory.number("time", time), memory.number("origin", origin),
                memory.text("start", start));
    }

    /** The time of day 0 of a calendar. It is never later than now. */
    double originOn(PlantCalendar dates) {
        return Math.min(time, matched(dates));
    }

    /** Says so if the run cannot go on at the date at which it stood. */
    Optional<String> warning(PlantCalendar dates, String moment) {
        if (matched(dates) > time + 1.0 / 1440) {
            return Optional.of("The state was saved on " + moment + ", before this plant's calendar begins. So the run "
                    + "leaps to " + dates.describe(0) + ". Give the influent data from the saved date on.");
        }
        return start.isEmpty() != dates.isDated() ? Optional.empty() : Optional.of("The state was saved on " + moment
                + ", but only one of the two runs has dates. So this one goes on from its own "
                + dates.describe(time - origin) + ".");
    }

    private double matched(PlantCalendar dates) {
        return start.isEmpty() || !dates.isDated() ? origin : origin - dates.day(start);
    }
}
