package org.floc.solver.analysis.measured;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.series.SeriesFile;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.OperatingLog;
import org.floc.engine.Simulation;
import org.floc.engine.influent.Feed;
import org.floc.model.Controller;
import org.floc.model.meta.Range;
import org.floc.solver.simulation.SteadyState;

/**
 * Takes variants of a plant through one period: a start, a warm-up, and then the weather. Safe between threads.
 *
 * @param warmUp gives the feeds for a compiled variant, since they may depend on what is varied
 */
public record PeriodRun(Job job, boolean steady, Function<Flowsheet, List<Feed>> warmUp, double warmUpDays,
        Function<Flowsheet, List<Feed>> weather) {
    public static final List<Setting> SETTINGS = List.of(
            Setting.file("weather", "A data file that stands in for the first influent in the measured period."),
            Setting.choice("start", List.of("initial", "steady", "cycles"), "", "Start from the initial contents of "
                    + "the tanks, from the steady state, or from what the first cycles of the measurements leave of "
                    + "the initial contents. If empty, steady unless the plant has a batch reactor."),
            Setting.file("warmUp", "A data file that stands in for the first influent during the warm-up.")
                    .when("warmUpDays!=0"),
            Setting.number("warmUpDays", "d", Range.between(0, Feed.MOST_DAYS), 0,
                    "Length of the warm-up. If empty, as long as its data file, or else none.").optional());

    /** For a start from cycles, the run first goes through so many. */
    private static final int REHEARSED = 3;
    private static final String WEATHER = "weather";
    private static final String WARM_UP = "warmUp";

    /** The samples of one run, with NaN where no water had come yet, and what the run warned of. */
    public record Run(TimeSeries readings, List<String> warnings) {
    }

    /** As the {@link #SETTINGS} say, on a calendar that reaches the measurements if there are any. */
    public static PeriodRun of(Job job, Optional<SeriesFile> measured, Consumer<String> warnings) {
        Settings settings = job.settings();
        List<Feed> before = feeds(job, WARM_UP, job.flowsheet(), measured, warnings);
        // Each run reads the file for its own plant, and so its warnings are told here, once.
        feeds(job, WEATHER, job.flowsheet(), measured, warnings);
        boolean steady = settings.has("start") ? "steady".equals(settings.text("start"))
                : job.flowsheet().batchReactors().isEmpty();
        double warmUpDays = settings.has("warmUpDays") ? settings.number("warmUpDays")
                : settings.has(WARM_UP) ? Feed.daysOf(before) : 0;
        if (warmUpDays > 0) {
            job.flowsheet().gaps(before, warmUpDays, "warm-up").forEach(warnings);
        }
        return new PeriodRun(job, steady, plant -> feeds(job, WARM_UP, plant, measured, warning -> { }), warmUpDays,
                plant -> feeds(job, WEATHER, plant, measured, warning -> { }));
    }

    /** The plant's own, or those with the file that a setting names. Only the weather begins at a stated start. */
    public static List<Feed> feeds(Job job, String setting, Flowsheet plant, Optional<SeriesFile> measured,
            Consumer<String> warnings) {
        return plant.sources().feeds(job.settings().file(setting), !WEATHER.equals(setting), measured, warnings);
    }

    /** That of the weather. */
    public PlantCalendar calendar() {
        return job.flowsheet().calendar(weather.apply(job.flowsheet()));
    }

    /** The plant with its controllers switched off. */
    public static PlantCase openLoop(PlantCase plant) {
        return plant.with(plant.plant().getElements().stream().filter(Controller.class::isInstance)
                .collect(Collectors.toMap(controller -> controller.getName() + ".enabled", controller -> "false")));
    }

    /** A run that stands at day 0 of the weather. */
    public Simulation begin(PlantCase variant, Flowsheet compiled) {
        Simulation simulation = job.simulate(variant, compiled);
        if (steady) {
            SteadyState.reach(simulation, compiled, Monitor.NONE);
        }
        if (warmUpDays > 0) {
            simulation.restart(warmUp.apply(compiled));
            simulation.advance(warmUpDays);
        }
        simulation.restart(weather.apply(compiled));
        return simulation;
    }

    /** The samples that have their times on some days, which must not fall, under a {@link PlantLog#operation}. */
    public Run run(PlantCase variant, TimeSeries operation, List<SampleKind> samplings, double... days) {
        List<String> warnings = new ArrayList<>();
        Flowsheet compiled = variant.flowsheet(warnings::add);
        Simulation simulation = begin(variant, compiled);
        TimeSeries readings = sample(simulation, compiled, samplings, days,
                takeOver(simulation, compiled, operation, warnings::add), day -> { });
        warnings.addAll(simulation.warnings());
        return new Run(readings, warnings);
    }

    /**
     * What has a run follow an operation from its first row on, by that day. The run stands where it is to begin. For
     * a start from cycles it first goes through the operation's first ones, which end where its first row lies in the
     * cycle, and so leave what the reactors may have held then.
     */
    public NavigableMap<Double, Runnable> takeOver(Simulation simulation, Flowsheet compiled, TimeSeries operation,
            Consumer<String> warnings) {
        NavigableMap<Double, Runnable> agenda = new TreeMap<>();
        Optional<OperatingLog> logged = Optional.of(operation).filter(series -> !series.columns().isEmpty())
                .map(series -> OperatingLog.of(series, PlantCalendar.UNDATED, compiled));
        boolean rehearses = !job.isResumed() && job.settings().has("start")
                && "cycles".equals(job.settings().text("start"));
        Optional<double[]> contents = logged.filter(log -> rehearses)
                .flatMap(log -> rehearse(simulation, compiled, log));
        if (rehearses && contents.isEmpty()) {
            warnings.accept("setting start: the measurements hold no phases that recur, so the run starts from the "
                    + "initial contents. Give it a longer log with phases, or set start to initial.");
        }
        logged.ifPresent(log -> {
            boolean goesOn = job.isResumed() && simulation.day() > log.series().time(0) - 1e-8;
            agenda.put(log.series().time(0), () -> {
                simulation.operate(log, !goesOn);
                contents.ifPresent(simulation::setConcentrations);
            });
        });
        return agenda;
    }

    private Optional<double[]> rehearse(Simulation simulation, Flowsheet compiled, OperatingLog log) {
        return log.cycleLength().stream().mapToObj(cycle -> {
            double first = log.series().time(0);
            simulation.operate(log.startingOn(0), true);
            simulation.advance(cycle * Math.min(REHEARSED, Math.floor((log.end() - first) / cycle)));
            double[] contents = simulation.concentrations();
            simulation.restart(weather.apply(compiled));
            return contents;
        }).findFirst();
    }

    /**
     * Takes a run on to the last of the samples.
     *
     * @param agenda what is to be done on the way, by its day. What has been done is taken off it
     * @param progress is told the day
     */
    public static TimeSeries sample(Simulation simulation, Flowsheet compiled, List<SampleKind> samplings,
            double[] days, NavigableMap<Double, Runnable> agenda, DoubleConsumer progress) {
        Autosampler sampler = new Autosampler(simulation, compiled, samplings, days);
        for (double due = sampler.due(); Double.isFinite(due); due = sampler.due()) {
            boolean acts = !agenda.isEmpty() && agenda.firstKey() <= due;
            simulation.advance(Math.max(0, (acts ? agenda.firstKey() : due) - simulation.day()));
            if (acts) {
                agenda.pollFirstEntry().getValue().run();
            }
            sampler.look();
            progress.accept(simulation.day());
        }
        return sampler.readings();
    }
}
