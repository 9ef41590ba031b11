package org.floc.solver.scheduling.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.batch.Workers;
import org.floc.engine.Monitor;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.Steps;
import org.floc.solver.scheduling.problem.Weights;

/**
 * Annealing from many starts, with successive halving (Jamieson and Talwalkar 2016). How many jobs each size of reactor
 * gets decides the balance and the end level, and one chain can hardly change it. So short chains try many such counts,
 * and each round gives the better part of them longer and cooler runs.
 */
public final class Annealing {
    private static final int ROUNDS = 5;
    /** The share of the chains that go on to the next round. */
    private static final double KEPT = 0.4;
    private static final int MOST_CHAINS = 256;
    private static final double MOST_STEPS = 5e6;
    private static final double STEPS_PER_JOB = 250_000;
    private static final int LEAST_STEPS_PER_JOB = 500;
    /** In units of what one job means to the objective. A round starts between the first two and ends on the last. */
    private static final Chain.Heat FIRST_START = new Chain.Heat(0.4, 2.5);
    private static final Chain.Heat LAST_START = new Chain.Heat(0.08, 8);
    private static final Chain.Heat END = new Chain.Heat(0.001, 150);

    private final Instance problem;
    private final Monitor monitor;
    private final int threads;
    private final SplittableRandom random;

    public Annealing(Instance problem, long seed, int threads, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        this.threads = threads;
        random = new SplittableRandom(seed);
    }

    /**
     * The best schedule met, which is no worse than any of the given ones.
     *
     * @param effort scales the number of steps
     * @param audience is shown the best after each round
     */
    public Candidate search(List<Candidate> given, double effort, Consumer<Candidate> audience) {
        double jobs = Math.max(1, problem.waterToTreat() / problem.usualBatch());
        long perRound = (long) (effort * Math.min(MOST_STEPS, STEPS_PER_JOB * jobs) / ROUNDS);
        long chains = Math.min(MOST_CHAINS, (long) (perRound / (LEAST_STEPS_PER_JOB * jobs)));
        List<Candidate> field = new ArrayList<>(given);
        while (field.size() < chains) {
            field.add(new RoundRobin(problem, monitor).following(mixedTurns()));
        }
        double scale = scale(jobs);
        try (Workers workers = new Workers(threads)) {
            for (int round = 0; round < ROUNDS; round++) {
                Chain.Heat first = FIRST_START.towards(LAST_START, (double) round / (ROUNDS - 1)).times(scale);
                long steps = perRound / field.size();
                List<Supplier<Candidate>> runs = field.stream().<Supplier<Candidate>>map(start -> {
                    Chain chain = new Chain(problem, random.split(), monitor);
                    return () -> chain.run(start, first, END.times(scale), steps);
                }).toList();
                field = collect(workers.map(runs, Supplier::get), runs.size(), round);
                audience.accept(field.getFirst());
                field = survivors(field);
            }
        }
        return field.getFirst();
    }

    /** The best, with those last that differ from a better one in their timing alone. At least two go on. */
    private static List<Candidate> survivors(List<Candidate> ranked) {
        Set<List<Float>> kinds = new HashSet<>();
        Map<Boolean, List<Candidate>> isNew = ranked.stream().collect(Collectors.partitioningBy(each -> kinds.add(
                List.of((float) each.score().treated(), (float) each.score().imbalance()))));
        return Stream.concat(isNew.get(true).stream(), isNew.get(false).stream())
                .limit(Math.max(2, Math.round(KEPT * ranked.size()))).toList();
    }

    /** The best first. */
    private List<Candidate> collect(Stream<Candidate> running, int count, int round) {
        List<Candidate> done = new ArrayList<>();
        running.forEachOrdered(candidate -> {
            done.add(candidate);
            monitor.checkCancelled();
            monitor.progress((round + (double) done.size() / count) / ROUNDS, "Annealing schedules");
        });
        done.sort(Candidate.ranking(problem));
        return done;
    }

    /** Turns in which each size of batch has its own, random share, and reactors of one size go round. */
    private IntUnaryOperator mixedTurns() {
        Map<Long, Double> paces = new HashMap<>();
        double[] pace = IntStream.range(0, problem.reactors()).mapToDouble(reactor -> paces.computeIfAbsent(
                Math.round(problem.library().jobs(reactor).getFirst().volume()), size -> random.nextDouble(1, 2)))
                .toArray();
        double[] due = Arrays.stream(pace).map(random::nextDouble).toArray();
        return turn -> {
            int next = IntStream.range(0, due.length).reduce((a, b) -> due[b] < due[a] ? b : a).orElseThrow();
            due[next] += pace[next];
            return next;
        };
    }

    /** About what one job means to the objective. */
    private double scale(double jobs) {
        Weights weights = problem.weights();
        Steps prices = problem.prices();
        double price = IntStream.range(0, prices.size()).mapToDouble(i -> Math.abs(prices.value(i))).average()
                .orElseThrow();
        double cost = price * problem.library().allJobs().mapToDouble(job -> job.energy() / job.volume()).average()
                .orElseThrow();
        return Math.max(Math.max(weights.cost() * cost, 0.2 * Math.max(weights.balance(), weights.endLevel())), 1e-6)
                / jobs;
    }
}
