package org.floc.solver.analysis.estimation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.floc.api.Settings;
import org.floc.api.study.PathList;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Variable;
import org.floc.data.Column;
import org.floc.data.TimeSeries;
import org.floc.engine.Flowsheet;
import org.floc.engine.influent.Feed;
import org.floc.solver.analysis.measured.Logbook;
import org.floc.solver.analysis.measured.Replay;

/**
 * What a filter is given, and what it can be checked against.
 *
 * @param log has only sensors among its readings
 * @param truths for those unknowns whose values are known, one for each row of the log, or NaN
 * @param isSimulated whether the truths are exact, or measurements
 */
record Evidence(Logbook log, Map<String, double[]> truths, boolean isSimulated) {
    /** A column for an unknown is kept from the filter, and checks it. */
    static Evidence measured(Logbook all, List<String> unknowns) {
        Map<String, double[]> truths = new HashMap<>();
        for (TimeSeries series : List.of(all.readings(), all.operation())) {
            unknowns.stream().filter(path -> series.indexOf(path) >= 0)
                    .forEach(path -> truths.put(path, series.values(series.indexOf(path))));
        }
        return new Evidence(new Logbook(without(all.readings(), unknowns), without(all.operation(), unknowns)), truths,
                false);
    }

    /** Król's (2022, section 7.2) reference run: the plant itself is the truth, seen through noisy sensors. */
    static Evidence simulated(Replay replay, PlantCase plant, Flowsheet compiled, List<Variable> unknowns) {
        Settings settings = replay.job().settings();
        List<String> paths = unknowns.stream().map(Variable::path).toList();
        List<Column> probes = Stream.concat(Logbook.pick("probes",
                settings.parse("probes", list -> PathList.read(list).keySet()), compiled.probes())
                .stream(), compiled.probes().stream().filter(probe -> paths.contains(probe.name()))).distinct()
                .toList();
        double[] days = Logbook.every(settings.number("interval"),
                settings.has("days") ? settings.number("days") : Feed.daysOf(replay.weather().apply(compiled)));
        TimeSeries asDrawn = new TimeSeries(days, List.of(), new double[0][]);
        Evidence exact = measured(new Logbook(replay.run(plant, asDrawn, probes, days), asDrawn), paths);
        unknowns.forEach(unknown -> unknown.present().ifPresent(value -> exact.truths.putIfAbsent(unknown.path(),
                DoubleStream.of(days).map(day -> value).toArray())));
        return new Evidence(exact.log.noisy(settings.number("noise") / 100, replay.job().seed()), exact.truths, true);
    }

    private static TimeSeries without(TimeSeries series, List<String> names) {
        List<Column> kept = series.columns().stream().filter(column -> !names.contains(column.name())).toList();
        return new TimeSeries(series.times(), kept,
                kept.stream().map(column -> series.values(series.indexOf(column.name()))).toArray(double[][]::new));
    }
}
