package org.floc.solver.scheduling.report;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Schedule;
import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.Metric;
import org.floc.model.flow.Phases;
import org.floc.solver.scheduling.problem.Course;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.JobType;
import org.floc.solver.scheduling.problem.Placed;
import org.floc.solver.scheduling.problem.Score;
import org.floc.solver.scheduling.problem.Start;
import org.floc.solver.scheduling.problem.Steps;

/**
 * Draws up the schedules of one problem with all their detail, and evaluates edited ones anew.
 *
 * @param origin the date and the time of day 0
 */
public record GanttMaker(Instance problem, LocalDateTime origin, PlantCalendar calendar, String currency) {
    /** The running jobs come first, and the others follow in the order of the starts. */
    public Schedule schedule(List<Start> starts) {
        return schedule(starts, List.of());
    }

    private Schedule schedule(List<Start> starts, List<String> refusals) {
        Course course = Course.of(problem, starts);
        int running = problem.horizon().running().size();
        List<Integer> byTime = IntStream.range(0, starts.size()).boxed()
                .sorted(Comparator.comparingDouble(i -> starts.get(i).day())).toList();
        List<Placed> jobs = new ArrayList<>(course.jobs());
        for (int i = 0; i < byTime.size(); i++) {
            jobs.set(running + byTime.get(i), course.jobs().get(running + i));
        }
        List<Schedule.Slot> slots = jobs.stream().map(job -> new Schedule.Slot(name(job.reactor()), job.type().name(),
                job.type().name(), job.start(), job.end())).toList();
        List<String> broken = Stream.concat(refusals.stream(),
                course.breaches().stream().map(new Reasons(problem, calendar)::sentence)).toList();
        double end = jobs.stream().mapToDouble(Placed::end).reduce(problem.horizon().end(), Math::max);
        return new Schedule(slots, Optional.of(new Schedule.Detail(problem.library().reactors(), phases(jobs),
                bands(end), Curves.of(problem, course, currency), figures(course.score()), broken, origin,
                Optional.of(this::revise))));
    }

    private Schedule revise(List<Schedule.Slot> slots) {
        List<Placed> running = problem.horizon().running();
        List<Start> starts = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            Schedule.Slot slot = slots.get(i);
            int reactor = problem.library().reactors().indexOf(slot.reactor());
            if (i >= running.size()) {
                starts.add(new Start(reactor, slot.start(), problem.library().variantOf(slot.job()).orElse(0)));
            } else if (reactor != running.get(i).reactor() || slot.start() != running.get(i).start()) {
                refusals.add(name(running.get(i).reactor()) + ": a job that has begun cannot be moved.");
            }
        }
        return schedule(starts, refusals);
    }

    /** The objective, its terms, and the cost. */
    public List<Metric> figures(Score score) {
        return List.of(new Metric("objective", score.objective(problem.weights()), ""),
                new Metric("cost", score.cost(), currency),
                new Metric("costPerM3", score.costPerM3(), currency + "/m3"),
                new Metric("meanPrice", score.energy() > 0 ? score.cost() / score.energy() : 0, currency + "/kWh"),
                new Metric("imbalance", score.imbalance(), "d"), new Metric("endDeviation", score.endDeviation(), ""));
    }

    private List<Schedule.Slot> phases(List<Placed> jobs) {
        List<Schedule.Slot> phases = new ArrayList<>();
        for (Placed job : jobs) {
            String before = null;
            for (JobType.Stage stage : job.type().stages()) {
                double start = stage.name().equals(before) ? phases.removeLast().start() : job.start() + stage.start();
                phases.add(new Schedule.Slot(name(job.reactor()), stage.name(), stage.kind().getLiteral(), start,
                        job.start() + stage.end()));
                before = stage.name();
            }
        }
        problem.rules().maintenance().forEach(window -> phases.add(new Schedule.Slot(name(window.reactor()),
                "maintenance", "maintenance", window.start(), window.end())));
        return phases;
    }

    private List<Schedule.Band> bands(double end) {
        Steps prices = problem.prices();
        double start = problem.horizon().start();
        return IntStream.rangeClosed(prices.pieceAt(start), prices.pieceAt(end))
                .mapToObj(i -> new Schedule.Band(Math.max(start, prices.start(i)), Math.min(end, prices.end(i)),
                        prices.value(i))).filter(band -> band.end() > band.start()).toList();
    }

    private String name(int reactor) {
        return problem.library().reactors().get(reactor);
    }

    /** One row for each job of each reactor. */
    public Table library() {
        List<Column> columns = List.of(new Column("reactor", ""), new Column("job", ""), new Column("sewage", ""),
                new Column("length", "h"), new Column("fill", "m3"), new Column("energy", "kWh"),
                new Column("peak", "kW"), new Column("aeration", ""));
        return new Table(columns, IntStream.range(0, problem.reactors()).boxed()
                .flatMap(reactor -> problem.library().jobs(reactor).stream().map(job -> List.<Object>of(name(reactor),
                        job.name(), job.sewage().getLiteral(), 24 * job.length(), job.volume(), job.energy(),
                        job.peakPower(), aeration(job)))).toList());
    }

    /** As it is typed in a library. */
    private static String aeration(JobType job) {
        List<List<JobType.Stage>> phases = List.copyOf(job.stages().stream()
                .filter(stage -> Phases.aerates(stage.kind()))
                .collect(Collectors.groupingBy(JobType.Stage::name, LinkedHashMap::new, Collectors.toList())).values());
        return IntStream.range(0, phases.size()).mapToObj(i -> {
            List<JobType.Stage> parts = phases.get(i);
            double days = parts.getLast().end() - parts.getFirst().start();
            double power = parts.stream().mapToDouble(part -> part.power() * (part.end() - part.start())).sum() / days;
            double next = i + 1 < phases.size() ? phases.get(i + 1).getFirst().start() : parts.getLast().end();
            return Numbers.format(power) + " kW x " + Numbers.format(24 * days) + " h + "
                    + Numbers.format(24 * (next - parts.getLast().end())) + " h";
        }).collect(Collectors.joining("; "));
    }
}
