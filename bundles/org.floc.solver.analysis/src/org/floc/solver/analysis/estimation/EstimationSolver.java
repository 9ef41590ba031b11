package org.floc.solver.analysis.estimation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Catalog;
import org.floc.api.Items;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.MeasuredFile;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Variable;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.Dynamics;
import org.floc.engine.Flowsheet;
import org.floc.engine.SparseMatrix;
import org.floc.engine.influent.Feed;
import org.floc.engine.ode.Tolerance;
import org.floc.model.Settler;
import org.floc.model.meta.Range;
import org.floc.solver.analysis.measured.LogFile;
import org.floc.solver.analysis.measured.PeriodRun;
import org.floc.solver.analysis.measured.PlantLog;
import org.floc.solver.analysis.measured.SampleKind;
import org.floc.solver.analysis.measured.SamplingPlan;
import org.floc.solver.analysis.measured.SamplingReport;

/**
 * Follows unknown inputs or parameters of a continuous plant over time, from its sensors. Each unknown is a further
 * state that walks at random, as in Król (2022, chapter 7).
 */
public final class EstimationSolver implements Solver {
    /** The noise of a sensor that only ever shows zero. */
    private static final double LEAST_NOISE = 1e-6;

    @Override
    public List<Setting> settings() {
        return Stream.of(List.of(
                Setting.text("unknowns", "", "What is estimated, and within which bounds. " + Variable.SYNTAX),
                Setting.text("guess", "", "The first estimate of each unknown, in their order, with semicolons "
                        + "between them. If empty, the middle of each range."),
                Setting.choice("filter", List.of("ekf", "ukf"), "ekf", "The extended or the unscented Kalman filter.")),
                LogFile.SETTINGS, SamplingPlan.SETTINGS, List.of(
                Setting.number("noise", "%", Range.between(0.01, 100), 2.5,
                        "The standard deviation of each sensor, as a share of its mean."),
                Setting.number("drift", "%", Range.between(0, 1000), 10, "How far an unknown wanders in a day, as a "
                        + "share of its range. More follows faster, and less is smoother; 0 is for a constant."),
                Setting.number("modelError", "%", Range.between(0, 1000), 5,
                        "How far a concentration strays from the model in a day, as a share of itself."),
                Setting.text("corrected", "", "The quantities whose states the filter corrects, as a list; "
                        + "the fewer, the faster. If empty, all in the tanks."),
                Setting.number("days", "d", Range.between(0.01, Feed.MOST_DAYS), 0, "Without measurements, the plant "
                        + "is simulated for so long to make some. If empty, as long as the influent's data, or else "
                        + "14 days.").optional().when("measurements="),
                Setting.number("interval", "min", Range.atLeast(0.1), 15, "Time between two simulated measurements.")
                        .when("measurements=")),
                PeriodRun.SETTINGS, Job.integrationSettings(1e-3)).flatMap(List::stream).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Settings settings = job.settings();
        PlantCase plant = PeriodRun.openLoop(job.plant());
        List<Variable> unknowns = settings.parse("unknowns", text -> Variable.list(plant, text));
        if (unknowns.isEmpty()) {
            throw new InputException("There is nothing to estimate. List it in the setting unknowns. "
                    + Variable.SYNTAX);
        }
        List<String> paths = unknowns.stream().map(Variable::path).toList();
        // A plant that has no such model is refused before anything is simulated.
        plant.dynamics(paths, List.of());
        double[] guesses = guesses(settings, unknowns);
        if (!job.flowsheet().controllers().isEmpty()) {
            result.warn("The filter's model has no controllers, so they are switched off. Log what they move among "
                    + "the measurements.");
        }
        Flowsheet compiled = plant.flowsheet(warning -> { });
        Optional<LogFile.Measured> measured = settings.has(MeasuredFile.SETTING)
                ? Optional.of(new LogFile(job, result::warn).read(compiled)) : Optional.empty();
        PeriodRun replay = measured.map(LogFile.Measured::replay)
                .orElseGet(() -> PeriodRun.of(job, Optional.empty(), result::warn));
        List<Feed> feeds = replay.weather().apply(compiled);
        PlantCalendar calendar = compiled.calendar(feeds);
        result.calendar(calendar);
        FilterLog terms = new FilterLog(compiled, calendar, result::warn);
        Evidence all = measured.map(found -> Evidence.measured(terms.of(found.log()), paths))
                .orElseGet(() -> Evidence.simulated(replay, plant, compiled, unknowns, result::warn));
        if (all.log().readings().columns().isEmpty()) {
            throw new InputException("The filter has no sensor. List what is measured, beside the unknowns, in the "
                    + "setting probes.");
        }
        Evidence evidence = all.whileFlowing(replay, plant, unknowns, result::warn);
        PlantLog log = evidence.log();
        Dynamics dynamics = plant.dynamics(Stream.concat(paths.stream(), names(log.operation())).toList(),
                SampledTwin.outputs(evidence));
        Motion motion = new Motion(dynamics, feeds, system -> Catalog.INTEGRATORS.get(settings.text("integrator"))
                .create().start(system, Tolerance.of(settings.number("tolerance"))), job.monitor());
        Twin twin = new Twin(dynamics, motion, unknowns, corrected(settings, plant, dynamics),
                replay.begin(plant, compiled).state());
        double[] noise = IntStream.range(0, log.readings().columns().size())
                .mapToDouble(k -> Math.max(LEAST_NOISE, settings.number("noise") / 100 * log.size(k))).toArray();
        FilterStops timeline = new FilterStops(evidence);
        Track track = new Track(unknowns, evidence, timeline);
        new Filtering(settings, new SampledTwin(twin, evidence), noise, calendar)
                .follow(guesses, timeline, track, job.monitor());
        track.report(noise, result);
        if (!evidence.isSimulated() || log.samplings().stream().anyMatch(SampleKind::isComposite)) {
            SamplingReport.addTable(evidence.samplings(), result);
            SamplingReport.doubtGuesses(replay, List.of(plant), log, result);
        }
    }

    private static Stream<String> names(TimeSeries series) {
        return series.columns().stream().map(Column::name);
    }

    private static double[] guesses(Settings settings, List<Variable> unknowns) {
        if (!settings.has("guess")) {
            return unknowns.stream().mapToDouble(unknown -> unknown.at(0.5)).toArray();
        }
        List<String> texts = settings.parse("guess", Items::of);
        if (texts.size() != unknowns.size()) {
            throw new InputException("setting guess: give one value for each unknown, " + unknowns.size()
                    + " in all, with semicolons between them.");
        }
        return IntStream.range(0, texts.size()).mapToDouble(k -> {
            Variable unknown = unknowns.get(k);
            try {
                return Items.number(texts.get(k), unknown.unit(), Range.between(unknown.low(), unknown.high()));
            } catch (InputException e) {
                throw new InputException("setting guess: " + unknown.path() + ": " + e.getMessage(), e);
            }
        }).toArray();
    }

    /** The many states of settlers are left to the model, unless a sensor looks at one. */
    private static int[] corrected(Settings settings, PlantCase plant, Dynamics dynamics) {
        List<String> states = dynamics.states();
        List<String> quantities = states.stream().map(state -> state.substring(state.lastIndexOf('.') + 1)).toList();
        List<String> asked = settings.list("corrected");
        asked.stream().filter(name -> !quantities.contains(name)).forEach(name -> {
            throw new InputException("setting corrected: the plant has no state \"" + name + "\". "
                    + Suggestions.hint(name, new LinkedHashSet<>(quantities)));
        });
        List<String> settlers = plant.plant().getElements().stream().filter(Settler.class::isInstance)
                .map(settler -> settler.getName() + ".").toList();
        IntPredicate settles = state -> settlers.stream().anyMatch(states.get(state)::startsWith);
        SparseMatrix seen = dynamics.evaluator().at(dynamics.initialState(), dynamics.nominalInputs()).dgdx();
        int[] watched = IntStream.range(0, seen.rowStart(seen.height())).map(seen::column).toArray();
        boolean behindSettler = IntStream.of(watched).anyMatch(settles);
        return IntStream.concat(IntStream.of(watched), IntStream.range(0, states.size()).filter(
                state -> (behindSettler || !settles.test(state))
                        && (asked.isEmpty() || asked.contains(quantities.get(state))))).distinct().sorted().toArray();
    }
}
