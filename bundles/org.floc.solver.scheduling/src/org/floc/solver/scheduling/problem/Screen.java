package org.floc.solver.scheduling.problem;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

import org.floc.model.Sewage;

/**
 * Tells, several times as fast as an evaluation, the objective that a timetable can hope for. It does not follow the
 * stores, and takes it that they stay within their limits. Where the stored water decides the jobs, it knows only that
 * none is shorter or cheaper than the best of the library. For one thread.
 */
public final class Screen {
    private final Instance problem;
    private final DoubleFunction<Sewage> weather;
    private final Pricing pricing;
    private final boolean knowsJobs;
    private final double[] shortest;
    private final double cheapest;
    private final double water;
    private final double capacity;
    private final double[] free;
    private final double[] busy;

    public Screen(Instance problem) {
        this.problem = problem;
        weather = problem.forecast().quickWeather();
        pricing = new Pricing(problem.prices());
        Library library = problem.library();
        cheapest = problem.costsPerM3().getMin();
        knowsJobs = !problem.followsWater() && problem.horizon().running().isEmpty()
                && (cheapest >= 0 || problem.storage().pumpPower() == 0);
        shortest = IntStream.range(0, problem.reactors()).mapToDouble(
                reactor -> library.jobs(reactor).stream().mapToDouble(JobType::length).min().orElseThrow()).toArray();
        water = problem.storage().start()
                + problem.forecast().flow().integral(problem.horizon().start(), problem.horizon().end());
        capacity = problem.storage().capacity();
        free = new double[problem.reactors()];
        busy = new double[problem.reactors()];
    }

    /** The timetable must be sorted, and start within the horizon. */
    public double hope(JobTimetable timetable, Weights weights) {
        Arrays.fill(free, 0);
        Arrays.fill(busy, 0);
        double overlap = 0;
        double cost = 0;
        double treated = 0;
        for (int i = 0; i < timetable.size(); i++) {
            Start start = timetable.get(i);
            int reactor = start.reactor();
            double length = shortest[reactor];
            if (knowsJobs) {
                JobType type = problem.library().job(reactor, weather.apply(start.day()),
                        start.variant());
                length = type.length();
                cost += pricing.cost(i, start.day(), type);
                treated += type.volume();
                busy[reactor] += type.busy();
            }
            overlap += free[reactor] > start.day() ? free[reactor] - start.day() : 0;
            free[reactor] = start.day() + length;
        }
        if (!knowsJobs) {
            return weights.cost() * cheapest + weights.penalty() * overlap;
        }
        Storage storage = problem.storage();
        double left = Math.clamp(water - treated, storage.least(), capacity);
        return new Score(cost, 0, treated, treated > 0 ? cost / treated : cheapest, Evaluator.deviation(busy),
                storage.deviation(left), 0, overlap, 0).objective(weights);
    }
}
