package org.floc.engine.run;

import java.util.List;

import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.equations.LoggedTemperature;
import org.floc.engine.influent.Feed;

/** Keeps each vessel whose temperature is logged at that of its log. */
public final class TemperatureLogs extends PiecewiseActor {
    private final List<LoggedTemperature> logs;
    private final double[] values = new double[Feed.COMPONENTS];
    private final double[] slopes = new double[values.length];
    private List<Feed> placed;

    public TemperatureLogs(Machine machine) {
        super(machine);
        logs = machine.equations().temperatureLogs();
    }

    /** Puts the logs on the days of a run with these feeds. */
    public void use(List<Feed> feeds, PlantCalendar calendar) {
        placed = logs.stream().map(each -> each.log().beside(feeds, calendar)).toList();
        act();
    }

    @Override
    double write(double day, double time) {
        double end = Double.POSITIVE_INFINITY;
        for (int i = 0; i < placed.size(); i++) {
            double until = Inflow.evenUntil(day, placed.get(i).piece(day, 2 * Machine.INSTANT, values, slopes), slopes);
            machine.set(logs.get(i).slot(), Inflow.meanTemperature(until - day, values, slopes));
            end = Math.min(end, until);
        }
        return end;
    }
}
