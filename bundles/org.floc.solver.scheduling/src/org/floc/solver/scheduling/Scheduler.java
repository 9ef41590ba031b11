package org.floc.solver.scheduling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.api.study.Job;
import org.floc.data.TimeSeries;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.solver.scheduling.problem.Course;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.Score;
import org.floc.solver.scheduling.problem.Start;
import org.floc.solver.scheduling.reading.Site;
import org.floc.solver.scheduling.report.GanttMaker;
import org.floc.solver.scheduling.report.Reasons;
import org.floc.solver.scheduling.report.Risk;
import org.floc.solver.scheduling.search.Annealing;
import org.floc.solver.scheduling.search.Candidate;
import org.floc.solver.scheduling.search.RoundRobin;

/** What both solvers do with a problem: search it, explain a failure, and report a schedule. */
record Scheduler(Job job, GanttMaker gantt) {
    private static final String SCHEDULE = "schedule";

    static Scheduler of(Job job, Site site, Instance problem) {
        return new Scheduler(job,
                new GanttMaker(problem, site.origin(), job.flowsheet().calendar(), job.flowsheet().currency()));
    }

    Instance problem() {
        return gantt.problem();
    }

    Candidate roundRobin() {
        return new RoundRobin(problem(), job.monitor()).inOrder();
    }

    /** No worse than round robin, or than a given schedule. */
    Candidate anneal(List<Candidate> given, Monitor monitor) {
        return new Annealing(problem(), job.seed(), job.threads(), monitor).search(
                Stream.concat(given.stream(), Stream.of(roundRobin())).toList(),
                job.settings().number("effort"), this::publish);
    }

    void publish(Candidate best) {
        Result.Builder soFar =
                new Result.Builder().calendar(gantt.calendar()).schedule(SCHEDULE, gantt.schedule(best.starts()));
        gantt.figures(best.score()).forEach(figure -> soFar.metric(figure.key(), figure.value(), figure.unit()));
        job.publish(soFar);
    }

    /** Throws a {@link SimulationException} with the reasons if what a search has found breaks a rule. */
    Candidate feasible(Candidate found) {
        Course course = Course.of(problem(), found.starts());
        if (!course.score().isFeasible()) {
            throw new SimulationException(
                    new Reasons(problem(), gantt.calendar())
                            .failure(course, Course.of(problem(), roundRobin().starts())));
        }
        return found;
    }

    /** Adds the schedule, the library, the risks, and the schedule's figures under keys with a prefix. */
    void report(List<Start> starts, String prefix, Result.Builder result) {
        Schedule schedule = gantt.schedule(starts);
        Schedule.Detail detail = schedule.detail().orElseThrow();
        Score score = Course.of(problem(), starts).score();
        detail.figures().forEach(figure -> result.metric(prefix + figure.key(), figure.value(), figure.unit()));
        detail.brokenRules().forEach(result::breach);
        Risk risk = Risk.of(problem(), starts, job.settings().number("inflowError") / 100,
                job.settings().integer("trials"), job.seed(), job.monitor());
        TimeSeries curves = detail.curves();
        double peak = Arrays.stream(curves.values(curves.indexOf("power"))).max().orElse(0);
        result.metric(prefix + "energy", score.energy(), "kWh").metric(prefix + "treated", score.treated(), "m3")
                .metric(prefix + "peakPower", peak, "kW")
                .metric("jobs", starts.size(), "").metric("brokenRules", detail.brokenRules().size(), "")
                .metric("risk.overflow", 100 * risk.overflow(), "%")
                .metric("risk.meanOverflow", risk.meanOverflow(), "m3")
                .metric("risk.shortage", 100 * risk.shortage(), "%")
                .calendar(gantt.calendar()).schedule(SCHEDULE, schedule).series("course", curves)
                .table("library", gantt.library());
    }
}
