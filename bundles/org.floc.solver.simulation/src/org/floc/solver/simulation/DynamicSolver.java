package org.floc.solver.simulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Numbers;
import org.floc.engine.Flowsheet;
import org.floc.engine.Judge;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;
import org.floc.engine.influent.Feed;
import org.floc.model.meta.NoEffect;
import org.floc.model.meta.Range;

/** Simulates a plant over time: a start, a warm-up, and then a run for some days or some cycles. */
public final class DynamicSolver implements Solver {
    @Override
    public List<Setting> settings() {
        Range days = new Range(1e-4, true, Feed.MOST_DAYS, true);
        return Stream.concat(Stream.of(
                Setting.number("days", "d", days, 0,
                        "Length of the run. If empty, as long as the influent's data and the log, or else 14 days.")
                        .optional().when("cycles="),
                Setting.integer("cycles", Range.between(1, 100_000), 0, "Run so many cycles of the first batch reactor "
                        + "in place of a number of days, and judge the last.").optional(),
                Setting.number("judgedDays", "d", days, 0,
                        "How many days at the end of the run are judged. If empty, all.").optional()
                        .when("cycles=; judgedDays<=days"),
                Setting.file("weather", "A data file that stands in for the first influent during the run."),
                Setting.choice("start", List.of("initial", "steady"), "initial",
                        "Start from the initial contents of the tanks, or from the steady state."),
                Setting.file("warmUp", "A data file that stands in for the first influent during the warm-up.")
                        .when("warmUpDays!=0"),
                Setting.number("warmUpDays", "d", Range.between(0, Feed.MOST_DAYS), 0,
                        "Length of the warm-up. If empty, as long as its data file, or else none.").optional(),
                Sampling.INTERVAL), Job.integrationSettings(1e-3).stream()).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Settings settings = job.settings();
        List<Feed> warmUp = job.isResumed() ? List.of() : feeds(job, "warmUp", true, result);
        List<Feed> weather = feeds(job, "weather", false, result);
        double warmUpDays = job.isResumed() ? 0 : settings.has("warmUpDays") ? settings.number("warmUpDays")
                : settings.has("warmUp") ? Feed.daysOf(warmUp) : 0;
        Simulation simulation = job.isResumed() ? job.simulate(weather) : job.simulate();
        double first = simulation.day();
        double days = settings.has("days") ? settings.number("days") : daysLeft(job.flowsheet(), weather, first);
        double warmUpShare = warmUpDays / (warmUpDays + days);
        if (!job.isResumed()) {
            if ("steady".equals(settings.text("start"))) {
                SteadyState.reach(simulation, job.flowsheet(), job.monitor());
            }
            if (warmUpDays > 0) {
                simulation.restart(warmUp);
                simulation.onProgress(day -> job.monitor().progress(warmUpShare * day / warmUpDays, "Warming up"));
                simulation.advance(warmUpDays);
                job.flowsheet().gaps(warmUp, warmUpDays, "warm-up").forEach(result::warn);
            }
            simulation.restart(weather);
        }
        if (settings.has("cycles")) {
            simulation.onProgress(day -> { });
            new CycleLog(job, simulation).run(settings.integer("cycles"), result);
        } else {
            simulation.onProgress(day -> job.monitor().progress(warmUpShare + (1 - warmUpShare) * (day - first) / days,
                    "Simulating"));
            runDays(job, simulation, days, result);
        }
        job.flowsheet().gaps(weather, simulation.day(), "run").forEach(result::warn);
        simulation.warnings().forEach(result::warn);
    }

    /** What is left of the data from a day on. If they do not end, or have ended, it is as many days as from day 0. */
    private static double daysLeft(Flowsheet plant, List<Feed> feeds, double day) {
        boolean end = feeds.stream().mapToDouble(Feed::span).anyMatch(span -> span > 0 && Double.isFinite(span));
        double logged = plant.log().filter(log -> log.series().size() > 1)
                .map(log -> log.on(plant.calendar(feeds)).end()).orElse(0.0);
        double whole = logged > 0 && (!end || logged < Feed.daysOf(feeds)) ? logged : Feed.daysOf(feeds);
        return (end || logged > 0) && whole - day > 0.5 / 1440 ? whole - day : whole;
    }

    private static void runDays(Job job, Simulation simulation, double days, Result.Builder result) {
        double judged = job.settings().has("judgedDays") ? Math.min(days, job.settings().number("judgedDays")) : days;
        if (!job.settings().has("days") && job.settings().has("judgedDays")
                && job.settings().number("judgedDays") > days) {
            result.warn(new NoEffect("the run lasts only " + Numbers.format(days) + " days", "give days")
                    .about("judgedDays"));
        }
        Recording recording = Sampling.record(simulation, days, job, result);
        simulation.advance(days - judged);
        Judge judge = simulation.judge();
        simulation.advance(judged);
        result.judgement(judge.judgement()).recording(recording);
    }

    private static List<Feed> feeds(Job job, String setting, boolean apart, Result.Builder result) {
        return job.flowsheet().sources().feeds(job.settings().file(setting), apart, Optional.empty(), result::warn);
    }
}
