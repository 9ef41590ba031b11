package org.floc.engine.run;

import java.util.List;

import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.equations.LoggedTemperature;
import org.floc.engine.influent.Feed;

/** Writes a piece of each vessel's temperature log into its parameter, as an {@link Inflow} does for influents. */
public final class LoggedInflow {
    private final List<LoggedTemperature> logs;
    private final Inflow.Slots parameters;
    private final double[] values = new double[Feed.COMPONENTS];
    private final double[] slopes = new double[values.length];
    private List<Feed> placed;

    public LoggedInflow(List<LoggedTemperature> logs, Inflow.Slots parameters) {
        this.logs = logs;
        this.parameters = parameters;
    }

    /** Puts the logs on the days of a run with these feeds. */
    public void use(List<Feed> feeds, PlantCalendar calendar) {
        placed = logs.stream().map(each -> each.log().beside(feeds, calendar)).toList();
    }

    /** Writes the pieces that go on from a day, and returns the day on which the first of them ends. */
    public double write(double day) {
        double end = Double.POSITIVE_INFINITY;
        for (int i = 0; i < placed.size(); i++) {
            double until = Inflow.evenUntil(day, placed.get(i).piece(day, 2 * Machine.INSTANT, values, slopes), slopes);
            parameters.set(logs.get(i).slot(), Inflow.meanTemperature(until - day, values, slopes));
            end = Math.min(end, until);
        }
        return end;
    }
}
