package org.floc.solver.scheduling.problem;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

import org.floc.model.Sewage;

/**
 * The water that will arrive. Its strength is in d/m³: the inverse of the daily flow that would thin a usual day's load
 * as far as this water is thinned. So the same two flows tell dry weather and rain both of a day and of stored water.
 *
 * @param flow in m³/d
 * @param load the flow times the strength, in the same pieces
 * @param firstStrength of what the stores hold at the start
 */
public record Forecast(Steps flow, Steps load, double firstStrength, double dryBelow, double rainAbove, Dates dates) {
    /** Tells the {@link #weather} of a moment from a table, for those who ask at every move of a search. */
    DoubleFunction<Sewage> quickWeather() {
        Sewage[] byDate = IntStream.range(0, dates.size()).mapToObj(date -> ofFlow(dates.mean(flow, date)))
                .toArray(Sewage[]::new);
        return time -> byDate[dates.at(time)];
    }

    /** The weather of the date of a moment. */
    public Sewage weather(double time) {
        return ofFlow(dates.mean(flow, dates.at(time)));
    }

    public Sewage ofStrength(double strength) {
        return ofFlow(1 / strength);
    }

    private Sewage ofFlow(double daily) {
        return daily < dryBelow ? Sewage.DRY : daily > rainAbove ? Sewage.RAIN : Sewage.NORMAL;
    }
}
