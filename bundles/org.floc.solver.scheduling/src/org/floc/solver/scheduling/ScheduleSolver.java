package org.floc.solver.scheduling;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.InputException;
import org.floc.model.meta.Range;
import org.floc.solver.scheduling.cycles.CycleLibrary;
import org.floc.solver.scheduling.cycles.CycleSearch;
import org.floc.solver.scheduling.cycles.LibraryMaker;
import org.floc.solver.scheduling.cycles.Stage;
import org.floc.solver.scheduling.problem.Course;
import org.floc.solver.scheduling.problem.Evaluator;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.JobTimetable;
import org.floc.solver.scheduling.problem.Library;
import org.floc.solver.scheduling.reading.Site;
import org.floc.solver.scheduling.report.Baselines;
import org.floc.solver.scheduling.search.Candidate;
import org.floc.solver.scheduling.search.Memetic;
import org.floc.solver.scheduling.search.RoundRobin;

/** Decides which batch reactor runs which job, and when, and sets the outcome beside round robin. */
public final class ScheduleSolver implements Solver {
    private static final String MEMETIC = "method=memetic";
    /** Whether any typed jobs are read, and whether the reactors' cycles are simulated to make jobs. */
    private static final String TYPED = "#jobs!=0 or #baselineJobs!=0; library=typed or #baselineJobs!=0";
    private static final String SIMULATED = "library!=typed or #jobs=0";

    @Override
    public List<Setting> settings() {
        Stream<Setting> first = Stream.of(
                Setting.choice("method", List.of("annealing", "memetic", "roundRobin", "given"), "annealing",
                        "How the schedule is found. With given, the file under schedule is only evaluated."),
                Setting.file("schedule", "A schedule.csv to evaluate or to start from. Its jobs before today are "
                        + "taken as begun."),
                Setting.choice("library", List.of("typed", "drawn", "optimised"), "typed", "Where the jobs come from: "
                        + "the job library, the reactors' cycles, or cycle optimisation. Without a library, drawn."),
                Setting.integer("reactionPhases", Range.between(1, 24), 0, "Use only typed jobs with so many aerated "
                        + "phases, or give optimised ones so many. If empty, all, or as many as are drawn.").optional()
                        .when("library=optimised or #jobs!=0 or #baselineJobs!=0; library!=drawn or #baselineJobs!=0"),
                Setting.flag("holds", false, Options.HOLDS).when(SIMULATED),
                Setting.number("today", "d", Range.between(0, 3660), 0, "The day of the influent on which the plan "
                        + "begins. The stores then hold their initial levels."),
                Setting.text("running", "", "Reactors with the day on which their last job began, and perhaps its "
                        + "name, as in \"sbr1 -0.4; sbr4 -0.1 rain\"."));
        Stream<Setting> last = Stream.of(
                Setting.number("airPressure", "kPa", Range.above(0), 74.25034,
                        "What the air of a typed job is blown against.").when(TYPED),
                Setting.number("blowerEfficiency", "%", new Range(0, false, 100, true), 80,
                        "A typed job draws its air times the pressure, over this.").when(TYPED),
                Setting.integer("population", Range.between(6, 10_000), 24, "Memetic: schedules in a generation.")
                        .when(MEMETIC),
                Setting.integer("generations", Range.between(1, 1_000_000), 16, "Memetic: the most generations.")
                        .when(MEMETIC),
                Setting.integer("stall", Range.between(1, 1_000_000), 5,
                        "Memetic: it ends after so many generations without a gain.").when(MEMETIC),
                Setting.integer("localSteps", Range.between(0, 1_000_000), 8,
                        "Memetic: steps of annealing for each schedule in each generation.").when(MEMETIC));
        return Stream.of(first, Options.problem(), Stream.of(Options.EFFORT.when("method=annealing")), last,
                CycleSearch.settings(), Job.integrationSettings(1e-3).stream().map(each -> each.when(SIMULATED)))
                .flatMap(Function.identity()).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Settings settings = job.settings();
        Site site = new Site(job, result::warn);
        Stage all = Stage.of(job.monitor());
        double prepared = "optimised".equals(settings.text("library")) ? 0.8 : 0;
        Site.Brief brief = site.brief(library(job, site, all.part(0, prepared, ""), result));
        Instance problem = brief.problem();
        Scheduler scheduler = Scheduler.of(job, site, problem);
        List<Candidate> given = brief.given().stream()
                .map(starts -> Candidate.of(JobTimetable.of(starts), new Evaluator(problem))).toList();
        Candidate turns = scheduler.roundRobin();
        Candidate found = switch (settings.text("method")) {
            case "roundRobin" -> turns;
            case "given" -> given.stream().findFirst().orElseThrow(() -> new InputException(
                    "setting schedule: the method \"given\" needs a file to evaluate. Name one."));
            case "memetic" -> scheduler.feasible(new Memetic(problem, new Memetic.Sizes(settings.integer("population"),
                    settings.integer("generations"), settings.integer("stall"), settings.integer("localSteps")),
                    job.seed(), job.monitor()).search(given, scheduler::publish));
            default -> scheduler.feasible(scheduler.anneal(given, all.part(prepared, 1, "Scheduling")));
        };
        scheduler.report(found.starts(), "", result);
        if (!job.flowsheet().limits().isEmpty()) {
            result.basis("A schedule is not simulated. The solver plan replays one, and judges its effluent.");
        }
        Baselines comparison = new Baselines(scheduler.gantt(), result);
        site.typed(true).map(problem::with).ifPresent(usual -> comparison.add("Baseline jobs in round robin",
                "baseline", Course.of(usual, new RoundRobin(usual, job.monitor()).inOrder().starts())));
        comparison.add("Round robin", "roundRobin", Course.of(problem, turns.starts()));
        given.forEach(start -> comparison.add("Given", "given", Course.of(problem, start.starts())));
        comparison.end(Course.of(problem, found.starts()));
    }

    private static Library library(Job job, Site site, Stage stage, Result.Builder result) {
        Settings settings = job.settings();
        boolean hasJobs = job.plant().plant().getJobs().stream().anyMatch(row -> !row.isBaseline());
        if (hasJobs && "typed".equals(settings.text("library"))) {
            return site.typed(false).orElseThrow(() -> new InputException("setting reactionPhases: no job of the "
                    + "library has " + settings.integer("reactionPhases") + " aerated phases. Change it, or add one."));
        }
        LibraryMaker maker = new LibraryMaker(job, site);
        CycleLibrary plain = "optimised".equals(settings.text("library")) ? maker.optimised(stage) : maker.drawn();
        CycleLibrary full = settings.flag("holds") ? maker.withHolds(plain) : plain;
        result.table("cycles", full.table(List.copyOf(site.limits().keySet())));
        return full.library();
    }
}
