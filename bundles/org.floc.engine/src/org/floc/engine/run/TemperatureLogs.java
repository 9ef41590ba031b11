package org.floc.engine.run;

import java.util.List;

import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.influent.Feed;

/** Keeps each vessel whose temperature is logged at that of its log. */
public final class TemperatureLogs extends PiecewiseActor {
    private final LoggedInflow logs;

    public TemperatureLogs(Machine machine) {
        super(machine);
        logs = new LoggedInflow(machine.equations().temperatureLogs(), machine::set);
    }

    /** Puts the logs on the days of a run with these feeds. */
    public void use(List<Feed> feeds, PlantCalendar calendar) {
        logs.use(feeds, calendar);
        act();
    }

    @Override
    double write(double day, double time) {
        return logs.write(day);
    }
}
