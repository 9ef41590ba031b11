package org.floc.solver.scheduling;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.engine.Monitor;
import org.floc.model.meta.Range;
import org.floc.solver.scheduling.cycles.CycleLibrary;
import org.floc.solver.scheduling.cycles.CycleSearch;
import org.floc.solver.scheduling.cycles.LibraryMaker;
import org.floc.solver.scheduling.cycles.Stage;
import org.floc.solver.scheduling.problem.Course;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.Start;
import org.floc.solver.scheduling.reading.Site;
import org.floc.solver.scheduling.replay.Batches;
import org.floc.solver.scheduling.replay.Replayer;
import org.floc.solver.scheduling.replay.ScheduleRun;
import org.floc.solver.scheduling.search.RoundRobin;

/**
 * The three layers of Ujazdowski (2026, chapter 4) together: it optimises cycles, schedules them, and replays the
 * schedule under the plant's controllers. Two more replays tell what each layer saves.
 */
public final class PlanSolver implements Solver {
    /** One of the ways to run the plant, as planned and as replayed. */
    private record Step(String title, Course planned, ScheduleRun replayed) {
    }

    @Override
    public List<Setting> settings() {
        Stream<Setting> own = Stream.of(
                Setting.choice("library", List.of("optimised", "drawn"), "optimised",
                        "Whether the cycles are optimised, or those that are drawn."),
                Setting.integer("reactionPhases", Range.between(1, 24), 0,
                        "The aerated phases of an optimised cycle. If empty, as many as are drawn.").optional()
                        .when("library=optimised"),
                Setting.flag("holds", true, Options.HOLDS),
                Setting.number("baselineAeration", "h", Range.between(0.1, 240), 3,
                        "The baseline runs the drawn cycles with each aerated phase as long as this."),
                Setting.number("baselineOxygen", "g/m3", Range.between(0, 15), 2, "The baseline's set point."));
        return Stream.of(own, Options.problem(), Stream.of(Options.EFFORT), CycleSearch.settings(),
                Job.integrationSettings(1e-3).stream()).flatMap(Function.identity()).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Settings settings = job.settings();
        Stage all = Stage.of(job.monitor());
        Site site = new Site(job, result::warn);
        LibraryMaker maker = new LibraryMaker(job, site);
        CycleLibrary usual = maker.uniform(settings.number("baselineAeration"), settings.number("baselineOxygen"));
        // Read before the long search, so that a wrong setting is told at once.
        Instance problem = site.brief(usual.library()).problem();
        boolean optimises = "optimised".equals(settings.text("library"));
        CycleLibrary plain = optimises ? maker.optimised(all.part(0, 0.55, "")) : maker.drawn();
        CycleLibrary full = settings.flag("holds") ? maker.withHolds(plain) : plain;
        Scheduler scheduler = Scheduler.of(job, site, site.brief(full.library()).problem());
        List<Start> starts =
                scheduler.feasible(scheduler.anneal(List.of(), all.part(0.55, 0.7, "Scheduling"))).starts();
        scheduler.report(starts, "planned.", result);
        result.table("cycles", full.table(List.copyOf(site.limits().keySet())));
        job.publish(result);

        Replayer replayer = new Replayer(job);
        Course course = Course.of(scheduler.problem(), starts);
        Step plan = new Step("Optimised schedule", course,
                replayer.replay(full, course.jobs(), site.end(), all.part(0.7, 0.8, "Replaying the schedule")));
        reportReplay(plan, full, site, job.flowsheet().currency(), result);
        job.publish(result);
        Step cycles = inTurns((optimises ? "Optimised" : "Drawn") + " cycles in round robin", problem, plain, replayer,
                all.part(0.8, 0.9, "Replaying round robin"));
        Step baseline = inTurns("Default cycles in round robin", problem, usual, replayer,
                all.part(0.9, 1, "Replaying the baseline"));
        reportSavings(baseline, cycles, plan, job.flowsheet().currency(), result);
    }

    private static Step inTurns(String title, Instance problem, CycleLibrary cycles, Replayer replayer,
            Monitor monitor) {
        Instance own = problem.with(cycles.library());
        Course course = Course.of(own, new RoundRobin(own, monitor).inOrder().starts());
        return new Step(title, course, replayer.replay(cycles, course.jobs(), own.horizon().end(), monitor));
    }

    private static void reportReplay(Step plan, CycleLibrary cycles, Site site, String currency,
            Result.Builder result) {
        ScheduleRun replay = plan.replayed;
        Batches batches = Batches.of(replay, cycles.library().reactors(), plan.planned.jobs(), site);
        result.metric("costPerM3", replay.costPerM3(), currency + "/m3").metric("batchesAbove", batches.beyond(), "")
                .metric("longestDelay", 1440 * batches.longestDelay(), "min").judgement(replay.judgement())
                .recording(replay.recording()).table("batches", batches.table());
        replay.warnings().forEach(result::warn);
        if (!replay.judgement().limits().isEmpty()) {
            result.basis("The verdict rests on a replay of the schedule in the whole plant.");
        }
        if (replay.metric("violations") > 0) {
            result.warn("The replay breaks the permit. Raise the margin, or tighten the limits of the cycles.");
        }
    }

    private static void reportSavings(Step baseline, Step cycles, Step plan, String currency, Result.Builder result) {
        double base = baseline.replayed.costPerM3();
        ToDoubleFunction<Step> saving =
                step -> base == 0 ? 0 : 100 * (base - step.replayed.costPerM3()) / Math.abs(base);
        for (Step step : List.of(baseline, cycles)) {
            String name = step == baseline ? "baseline" : "roundRobin";
            result.metric(name + ".costPerM3", step.replayed.costPerM3(), currency + "/m3")
                    .metric(name + ".violations", step.replayed.metric("violations"), "")
                    .scenario(name, Verdict.of(step.replayed.judgement()));
        }
        result.metric("saving", saving.applyAsDouble(plan), "%")
                .metric("saving.cycles", saving.applyAsDouble(cycles), "%")
                .metric("saving.schedule", saving.applyAsDouble(plan) - saving.applyAsDouble(cycles), "%");
        List<Column> columns = List.of(new Column("step", ""), new Column("plannedCost", currency),
                new Column("cost", currency), new Column("energy", "kWh"), new Column("costPerM3", currency + "/m3"),
                new Column("saving", "%"), new Column("TN", "g/m3"), new Column("TP", "g/m3"),
                new Column("violations", ""), new Column("overflow", "m3"), new Column("permit", ""));
        result.table("savings", new Table(columns, Stream.of(baseline, cycles, plan).map(step -> List.of(
                step.title, step.planned.score().cost(), step.replayed.metric("cost"), step.replayed.metric("energy"),
                step.replayed.costPerM3(), saving.applyAsDouble(step), step.replayed.cell("effluent.TN"),
                step.replayed.cell("effluent.TP"), step.replayed.metric("violations"), step.replayed.metric("overflow"),
                Verdict.of(step.replayed.judgement()).status().words())).toList()));
    }
}
