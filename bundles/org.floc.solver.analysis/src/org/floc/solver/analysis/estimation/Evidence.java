package org.floc.solver.analysis.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Variable;
import org.floc.data.Column;
import org.floc.data.TimeSeries;
import org.floc.engine.Flowsheet;
import org.floc.engine.influent.Feed;
import org.floc.solver.analysis.measured.PeriodRun;
import org.floc.solver.analysis.measured.PlantLog;
import org.floc.solver.analysis.measured.SampleKind;
import org.floc.solver.analysis.measured.SamplingPlan;
import org.floc.solver.analysis.measured.Spot;

/**
 * What a filter is given, and what it can be checked against.
 *
 * @param log has only sensors among its readings
 * @param truths the values of those unknowns that are known, at the times of the log, or NaN
 * @param isSimulated whether the truths are exact, or measurements
 */
record Evidence(PlantLog log, List<Truth> truths, boolean isSimulated) {
    /** The values of one unknown, and how they were sampled if they are readings. */
    record Truth(String path, double[] values, Optional<SampleKind> sampling) {
    }

    /** A column for an unknown is kept from the filter, and checks it. */
    static Evidence measured(PlantLog all, List<String> unknowns) {
        List<Truth> truths = new ArrayList<>();
        for (TimeSeries series : List.of(all.readings(), all.operation())) {
            unknowns.stream().filter(path -> series.indexOf(path) >= 0).forEach(path -> truths.add(new Truth(path,
                    series.values(path),
                    all.samplings().stream().filter(each -> each.name().equals(path)).findFirst())));
        }
        return new Evidence(new PlantLog(without(all.readings(), unknowns), without(all.operation(), unknowns),
                all.samplings().stream().filter(each -> !unknowns.contains(each.name())).toList()), truths, false);
    }

    /** Król's (2022, section 7.2) reference run: the plant itself is the truth, seen through noisy sensors. */
    static Evidence simulated(PeriodRun replay, PlantCase plant, Flowsheet compiled, List<Variable> unknowns,
            Consumer<String> warnings) {
        Settings settings = replay.job().settings();
        List<String> paths = unknowns.stream().map(Variable::path).toList();
        List<Column> sensors = PlantLog.simulated(settings, compiled.probes(), compiled.biology(), warnings).stream()
                .filter(probe -> !paths.contains(probe.name())).toList();
        List<SampleKind> samplings = Stream.concat(new SamplingPlan(settings, warnings)
                .simulated(Spot.of(sensors, plant.plant(), compiled), settings.number("interval")).stream(),
                Spot.of(compiled.probes().stream().filter(probe -> paths.contains(probe.name())).toList(),
                        plant.plant(), compiled).stream().map(SampleKind::grab)).toList();
        double[] days = PlantLog.every(settings.number("interval"),
                settings.has("days") ? settings.number("days") : Feed.daysOf(replay.weather().apply(compiled)));
        TimeSeries operation = new FilterLog(compiled, replay.calendar(), warnings).operationOn(days);
        Evidence exact = measured(
                new PlantLog(replay.run(plant, operation, samplings, days).readings(), operation, samplings), paths);
        unknowns.stream().filter(unknown -> exact.truth(unknown.path()).isEmpty())
                .forEach(unknown -> unknown.present().ifPresent(value -> exact.truths.add(new Truth(unknown.path(),
                        DoubleStream.of(days).map(day -> value).toArray(), Optional.empty()))));
        return new Evidence(exact.log.noisy(settings.number("noise") / 100, replay.job().seed()), exact.truths, true);
    }

    Optional<Truth> truth(String path) {
        return truths.stream().filter(truth -> truth.path().equals(path)).findFirst();
    }

    /** Those of the sensors, and then those of the truths. */
    List<SampleKind> samplings() {
        return Stream.concat(log.samplings().stream(), truths.stream().flatMap(truth -> truth.sampling().stream()))
                .toList();
    }

    /**
     * Runs the plant as it is drawn, tells what that warns of, and leaves out the grab samples of pipes through which
     * nothing then flows: the filter's model does not remember the last water that passed. Where a flow is among the
     * unknowns, the drawn plant cannot tell when that is.
     */
    Evidence whileFlowing(PeriodRun replay, PlantCase plant, List<Variable> unknowns, Consumer<String> warnings) {
        List<SampleKind> meters = log.samplings().stream().map(SampleKind::spot).map(spot -> SampleKind.grab(
                new Spot(spot.flow().orElse(spot.probe()), Spot.Place.METER, Optional.empty()))).toList();
        PeriodRun.Run run = replay.run(plant, log.operation(), meters, log.readings().times());
        run.warnings().forEach(warnings);
        if (unknowns.stream().anyMatch(unknown -> unknown.path().endsWith(".flow"))) {
            return this;
        }
        return new Evidence(log.without((column, row) -> !log.samplings().get(column).isComposite()
                && log.samplings().get(column).spot().isDry(run.readings().value(column, row)),
                column -> "no water flows there at that time. If it was a composite, say so in the setting samplingOf.",
                warnings), truths, isSimulated);
    }

    private static TimeSeries without(TimeSeries series, List<String> names) {
        List<Column> kept = series.columns().stream().filter(column -> !names.contains(column.name())).toList();
        return new TimeSeries(series.times(), kept,
                kept.stream().map(column -> series.values(series.indexOf(column.name()))).toArray(double[][]::new));
    }
}
