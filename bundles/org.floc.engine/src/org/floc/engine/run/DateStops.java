package org.floc.engine.run;

import java.time.LocalDate;
import java.util.List;

import org.floc.data.calendar.PlantCalendar;
import org.floc.model.meta.Season;

/** Stops a run at each local midnight at which a season or a sample begins or ends. */
public final class DateStops implements Actor {
    /** From one 29 February to the next, at the most. */
    private static final int LONGEST_WAIT = 8 * 366;

    private final Machine machine;
    private final List<Season> seasons;
    private final boolean daily;
    private PlantCalendar calendar;
    private LocalDate stretch;
    private LocalDate next;
    private double due;

    /** {@code daily} makes each day a stretch of its own. */
    public DateStops(Machine machine, List<Season> seasons, boolean daily) {
        this.daily = daily;
        this.machine = machine;
        this.seasons = seasons;
    }

    /** Takes the calendar of a run, on whichever of its days that is. */
    public void use(PlantCalendar other) {
        calendar = other;
        next = calendar.time(machine.day()).toLocalDate();
        act();
    }

    public PlantCalendar calendar() {
        return calendar;
    }

    /** The first date of the present stretch, within which no season begins or ends. */
    public LocalDate stretch() {
        return stretch;
    }

    @Override
    public double due() {
        return due;
    }

    @Override
    public boolean act() {
        stretch = next;
        due = Double.POSITIVE_INFINITY;
        for (int days = 1; days <= LONGEST_WAIT && (daily || !seasons.isEmpty()); days++) {
            next = stretch.plusDays(days);
            if (daily || seasons.stream().anyMatch(season -> season.contains(next) != season.contains(stretch))) {
                due = machine.origin() + calendar.day(next);
                break;
            }
        }
        return true;
    }
}
