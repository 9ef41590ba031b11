package org.floc.solver.analysis.calibration;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.api.study.ReducedPlant;
import org.floc.api.study.Variable;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.engine.Flowsheet;
import org.floc.engine.influent.Feed;
import org.floc.model.meta.Range;
import org.floc.solver.analysis.measured.PeriodRun;
import org.floc.solver.analysis.measured.PlantLog;
import org.floc.solver.analysis.measured.SampleKind;
import org.floc.solver.analysis.measured.SamplingPlan;
import org.floc.solver.analysis.measured.SamplingReport;
import org.floc.solver.analysis.measured.Spot;
import org.hipparchus.util.MathArrays;

/**
 * The experiment of Protoulis (2023, chapter 4). The drawn plant stands for the real one: it is stirred up by random
 * steps and measured with noise, and a {@link ReducedPlant} is fitted to that. Both then go from their steady states
 * through other weather and other steps, where the model is judged against the plant itself, without noise.
 */
public final class IdentificationSolver implements Solver {
    private static final Range DAYS = Range.between(0.1, 3650);

    /** One run from the steady state, for the plant and for the model. */
    private record Period(double days, TimeSeries steps, PeriodRun plant, PeriodRun model) {
    }

    @Override
    public List<Setting> settings() {
        return Stream.of(List.of(
                Setting.text("model", "asm1-reduced", "The kinetic model that is fitted: the name of an installed one, "
                        + "or a file. It has some or all of the plant's components."),
                Setting.text("probes", "", "What is measured, with semicolons between them."),
                Setting.text("load", "", "The one component that is measured in the influent, beside its flow; the "
                        + "model takes all others to rise and fall with it. If empty, it is told them all."),
                Setting.text("excite", "", "What is moved in random steps. " + Variable.SYNTAX),
                Setting.number("hold", "d", Range.atLeast(0.01), 2, "Time between two steps of each.").when("excite!="),
                Setting.number("noise", "%", Range.between(0, 100), 5.5,
                        "The standard deviation of each measurement, as a share of its mean."),
                Setting.number("interval", "min", Range.atLeast(0.1), 15, "Time between two measurements."),
                Setting.file("warmUp", "A data file that stands in for the first influent in the period that is "
                        + "fitted."),
                Setting.number("warmUpDays", "d", DAYS, 0, "Length of the period that is fitted. If empty, as long as "
                        + "the influent's data, or else 14 days.").optional(),
                Setting.file("weather", "A data file that stands in for the first influent in the test."),
                Setting.number("days", "d", DAYS, 0, "Length of the test, which is not fitted. If empty, as long as "
                        + "the influent's data, or else 14 days.").optional(),
                Setting.number("judgedDays", "d", DAYS, 7, "How many days at the end of the test are judged.")
                        .when("judgedDays<=days")),
                SamplingPlan.SETTINGS, Calibration.SETTINGS, Job.integrationSettings(1e-4))
                .flatMap(List::stream).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Settings settings = job.settings();
        if (!settings.has("probes")) {
            throw new InputException("Nothing is measured. List it in the setting probes, as PATH; PATH.");
        }
        if (!job.flowsheet().controllers().isEmpty()) {
            result.warn("The controllers are switched off for the experiment.");
        }
        PlantCase plant = PeriodRun.openLoop(job.plant());
        ReducedPlant reduced = ReducedPlant.of(plant, settings.text("model"));
        // The model gets the true ammonium alone: what organic nitrogen adds to that is for the fit to find.
        PlantCase model = PlantCase.of(reduced.plant(), reduced.folder()).with(reduced.influents().stream()
                .flatMap(influent -> reduced.biology().componentNames().stream().map(name -> influent + "." + name))
                .collect(Collectors.toMap(path -> path, path -> Numbers.exact(reduced.atRest(path)))));
        Flowsheet small = model.flowsheet(warning -> { });
        List<SampleKind> probes = new SamplingPlan(settings, result::warn)
                .simulated(Spot.of(PlantLog.simulated(settings,
                small.probes().stream().filter(job.flowsheet().probes()::contains).toList(), small.biology(),
                result::warn), model.plant(), small), settings.number("interval"));
        List<Variable> levers = settings.parse("excite", text -> Variable.list(plant, text));
        PlantLog.pick("excite", levers.stream().map(Variable::path).toList(), small.levers(), small.biology());
        Excitation excitation = new Excitation(levers, settings.number("hold"));
        SplittableRandom random = new SplittableRandom(job.seed()).split();
        Period fitted = period(job, "warmUp", "warmUpDays", small, days -> excitation.steps(days, random), result);
        Period test = period(job, "weather", "days", small, days -> excitation.steps(days, random), result);
        double[] days = PlantLog.every(settings.number("interval"), fitted.days() + test.days());
        PeriodRun.Run first = fitted.plant().run(plant, fitted.steps(), probes, within(fitted, days));
        PeriodRun.Run truth = joined(days, new PeriodRun.Run(new PlantLog(first.readings(), fitted.steps(), probes)
                .noisy(settings.number("noise") / 100, random.nextLong()).readings(), first.warnings()),
                test.plant().run(plant, test.steps(), probes, after(fitted, days)));
        truth.warnings().forEach(result::warn);
        new Calibration(job, new FitData(model, truth.readings(), fitted.days(),
                fitted.days() + Math.max(0, test.days() - settings.number("judgedDays")), (variant, at) -> {
                    PeriodRun.Run early = fitted.model().run(variant, fitted.steps(), probes, within(fitted, at));
                    PeriodRun.Run all = early.readings().size() == at.length ? early
                            : joined(at, early, test.model().run(variant, test.steps(), probes, after(fitted, at)));
                    return new PeriodRun.Run(all.readings(), all.warnings().stream()
                            .filter(each -> !truth.warnings().contains(each))
                            .map(each -> "In the fitted model: " + each).toList());
                }), false).run(result);
        if (probes.stream().anyMatch(SampleKind::isComposite)) {
            SamplingReport.addTable(probes, result);
        }
    }

    /** The one that the settings of these names give. */
    private static Period period(Job job, String file, String length, Flowsheet small, DoubleFunction<TimeSeries> steps,
            Result.Builder result) {
        List<Feed> feeds = PeriodRun.feeds(job, file, job.flowsheet(), Optional.empty(), result::warn);
        double days = job.settings().has(length) ? job.settings().number(length) : Feed.daysOf(feeds);
        job.flowsheet().gaps(feeds, days, "run").forEach(result::warn);
        return new Period(days, steps.apply(days), through(job, feeds), through(job, known(job, feeds, small)));
    }

    private static PeriodRun through(Job job, List<Feed> feeds) {
        return new PeriodRun(job, true, plant -> feeds, 0, plant -> feeds);
    }

    /** The feeds for the model: each component of its mean water follows the plant's own, or else the load. */
    private static List<Feed> known(Job job, List<Feed> feeds, Flowsheet small) {
        List<String> components = job.flowsheet().biology().componentNames();
        Optional<String> load = job.settings().list("load").stream().findFirst();
        if (job.settings().list("load").size() > 1) {
            throw new InputException("setting load: it names several components. Name one, or leave it empty for all.");
        }
        int[] leaders = small.biology().componentNames().stream()
                .mapToInt(name -> components.indexOf(load.orElse(name))).toArray();
        return IntStream.range(0, feeds.size()).mapToObj(i -> {
            double[] usual = job.flowsheet().meanFeeds().get(i).first();
            if (load.isPresent() && (leaders[0] < 0 || usual[leaders[0]] <= 0)) {
                throw new InputException("setting load: " + job.flowsheet().influents().get(i) + " holds no \""
                        + load.get() + "\". Name one that it holds, of " + String.join(", ", components) + ".");
            }
            double[] water = small.feeds().get(i).first();
            return feeds.get(i).map(row -> DoubleStream.concat(DoubleStream.of(row).limit(Feed.COMPONENTS),
                    IntStream.range(0, water.length).mapToDouble(k -> row[Feed.COMPONENTS + leaders[k]]
                            * (usual[leaders[k]] > 0 ? water[k] / usual[leaders[k]] : 1))).toArray());
        }).toList();
    }

    private static double[] within(Period period, double... days) {
        return DoubleStream.of(days).filter(day -> day < period.days()).toArray();
    }

    /** Counted from the period's end. */
    private static double[] after(Period period, double... days) {
        return DoubleStream.of(days).map(day -> day - period.days()).filter(day -> day >= 0).toArray();
    }

    private static PeriodRun.Run joined(double[] days, PeriodRun.Run first, PeriodRun.Run second) {
        List<Column> columns = first.readings().columns();
        return new PeriodRun.Run(new TimeSeries(days, columns, IntStream.range(0, columns.size()).mapToObj(
                column -> MathArrays.concatenate(first.readings().values(column), second.readings().values(column)))
                .toArray(double[][]::new)),
                Stream.concat(first.warnings().stream(), second.warnings().stream()).toList());
    }
}
