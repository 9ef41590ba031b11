package org.floc.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.model.LimitMeasure;
import org.floc.model.meta.Season;

/**
 * A limit of the permit as a chart over time draws it.
 *
 * @param stretches where it holds, in the order of time
 */
public record LimitLine(String label, double value, List<Stretch> stretches) {
    private static final Stretch ALWAYS = new Stretch(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** In days of the run. It can reach beyond the run's ends. */
    public record Stretch(double from, double to) {
    }

    /** The judged limits on the concentration of one quantity, over the result's probes. */
    public static List<LimitLine> of(Result result, String quantity) {
        TimeSeries probes = result.series().get(Result.PROBES);
        return result.limits().stream().filter(limit -> limit.quantity().equals(quantity)
                && limit.form().measure() == LimitMeasure.CONCENTRATION)
                .map(limit -> new LimitLine(limit.label(), limit.limit(), limit.season()
                        .flatMap(season -> result.origin().map(origin -> stretches(season,
                                result.calendar().isDated() ? result.calendar() : PlantCalendar.from(origin), probes)))
                        .orElse(List.of(ALWAYS)))).toList();
    }

    private static List<Stretch> stretches(Season season, PlantCalendar calendar, TimeSeries probes) {
        List<Stretch> stretches = new ArrayList<>();
        boolean joined = false;
        for (LocalDate date = calendar.time(probes.time(0)).toLocalDate();
                calendar.day(date) < probes.time(probes.size() - 1); date = date.plusDays(1)) {
            boolean holds = season.contains(date);
            if (holds) {
                stretches.add(new Stretch(joined ? stretches.removeLast().from : calendar.day(date),
                        calendar.day(date.plusDays(1))));
            }
            joined = holds;
        }
        return stretches;
    }
}
