package org.floc.solver.scheduling.search;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.engine.Monitor;
import org.floc.solver.scheduling.problem.Evaluator;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.JobTimetable;
import org.floc.solver.scheduling.problem.PlanHorizon;
import org.floc.solver.scheduling.problem.Start;

/** The operators of Ujazdowski (2026, section 6.2). Each leaves its schedules alone, and gives sorted ones. */
final class Breeding {
    /** The thesis allows 16 to 20 jobs where the water asks for 18. */
    private static final double JOB_MARGIN = 0.11;

    private final Instance problem;
    private final RandomGenerator random;
    private final Moves moves;
    private final RoundRobin turns;
    private final Evaluator evaluator;
    private final int fewest;
    private final int most;
    private final List<Mutation> mutations = List.of(new Mutation(0.1, this::remove), new Mutation(0.1, this::add),
            new Mutation(0.3, this::shift), new Mutation(0.3, this::reassign));

    private record Mutation(double chance, Consumer<JobTimetable> change) {
    }

    Breeding(Instance problem, RandomGenerator random, Monitor monitor) {
        this.problem = problem;
        this.random = random;
        moves = new Moves(problem, random);
        turns = new RoundRobin(problem, monitor);
        evaluator = new Evaluator(problem);
        double jobs = problem.waterToTreat() / problem.usualBatch();
        fewest = (int) Math.max(0, jobs * (1 - JOB_MARGIN));
        most = (int) Math.max(1, Math.ceil(jobs * (1 + JOB_MARGIN)));
    }

    /** Turns in one of the patterns of table 6.3, from a random place in it, for a random number of jobs. */
    List<Start> fromPattern() {
        List<List<Integer>> patterns = patterns(problem.reactors());
        List<Integer> pattern = patterns.get(random.nextInt(patterns.size()));
        int offset = random.nextInt(pattern.size());
        return turns.following(turn -> pattern.get((turn + offset) % pattern.size())).starts().stream()
                .limit(random.nextInt(fewest, most + 1)).toList();
    }

    /** In order, backwards, odd before even, the two halves in turn, and neighbours swapped. */
    private static List<List<Integer>> patterns(int reactors) {
        int half = (reactors + 1) / 2;
        return Stream.<ToIntFunction<Integer>>of(i -> i, i -> -i, i -> i % 2, i -> i % half, i -> i ^ 1)
                .map(key -> IntStream.range(0, reactors).boxed().sorted(Comparator.comparingInt(key)).toList())
                .toList();
    }

    /** Each child has the head of one parent, and the tail and so the length of the other. */
    List<List<Start>> cross(List<Start> one, List<Start> other) {
        int point = random.nextInt(Math.min(one.size(), other.size()) + 1);
        return List.of(joined(other, one, point), joined(one, other, point));
    }

    private static List<Start> joined(List<Start> head, List<Start> tail, int point) {
        return JobTimetable.of(Stream.concat(head.stream().limit(point), tail.stream().skip(point)).toList()).toList();
    }

    List<Start> mutate(List<Start> starts) {
        JobTimetable timetable = JobTimetable.of(starts);
        mutations.stream().filter(mutation -> random.nextDouble() < mutation.chance)
                .forEach(mutation -> mutation.change.accept(timetable));
        return timetable.sort().toList();
    }

    /** With one mutation of any kind. */
    List<Start> neighbour(List<Start> starts) {
        JobTimetable timetable = JobTimetable.of(starts);
        mutations.get(random.nextInt(mutations.size())).change.accept(timetable);
        return timetable.sort().toList();
    }

    private void remove(JobTimetable timetable) {
        if (timetable.size() > fewest) {
            timetable.remove(random.nextInt(timetable.size()));
        }
    }

    private void add(JobTimetable timetable) {
        if (timetable.size() < most) {
            timetable.add(moves.anywhere());
        }
    }

    private void shift(JobTimetable timetable) {
        changeOne(timetable, start -> start.at(moves.anyDay()));
    }

    private void reassign(JobTimetable timetable) {
        changeOne(timetable, start -> start.on(random.nextInt(problem.reactors())));
    }

    private void changeOne(JobTimetable timetable, UnaryOperator<Start> change) {
        if (timetable.size() > 0) {
            int place = random.nextInt(timetable.size());
            timetable.set(place, change.apply(timetable.get(place)));
        }
    }

    /** Puts off each job that finds its reactor busy, and drops those that can then no longer fill in time. */
    List<Start> repair(List<Start> starts) {
        PlanHorizon horizon = problem.horizon();
        double[] free = new double[problem.reactors()];
        horizon.running().forEach(job -> free[job.reactor()] = job.end());
        Queue<Start> waiting = new PriorityQueue<>(Comparator.comparingDouble(Start::day));
        waiting.addAll(starts);
        JobTimetable kept = new JobTimetable();
        while (!waiting.isEmpty()) {
            Start start = waiting.remove();
            double ready = free[start.reactor()];
            if (start.day() < ready) {
                if (ready < horizon.end()) {
                    double later = horizon.snap(ready + 0.501 / horizon.startsPerDay());
                    waiting.add(start.at(Math.max(later, ready)));
                }
                continue;
            }
            // Its length depends on the water, and so on all the jobs before it.
            kept.add(start);
            evaluator.evaluate(kept);
            if (start.day() + evaluator.lastType().lastFillEnd() > horizon.end()) {
                kept.remove(kept.size() - 1);
            } else {
                free[start.reactor()] = start.day() + evaluator.lastType().length();
            }
        }
        return kept.toList();
    }
}
