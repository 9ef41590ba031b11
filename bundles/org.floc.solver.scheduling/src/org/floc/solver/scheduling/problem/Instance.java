package org.floc.solver.scheduling.problem;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * All that a schedule is judged by. Immutable.
 *
 * @param prices of a kWh
 * @param byStartDay whether a job's type follows the weather of the day on which it starts, and not the stored water
 */
public record Instance(Library library, Storage storage, Forecast forecast, Steps prices, PlanHorizon horizon,
        Rules rules,
        Weights weights, boolean byStartDay) {
    public int reactors() {
        return library.reactors().size();
    }

    /** The mean of what a job takes from the store. */
    public double usualBatch() {
        return library.allJobs().mapToDouble(JobType::volume).average().orElseThrow();
    }

    /** What a m³ costs in each job, at the lowest and at the highest price. */
    DoubleSummaryStatistics costsPerM3() {
        DoubleSummaryStatistics range =
                IntStream.range(0, prices.size()).mapToDouble(prices::value).summaryStatistics();
        return library.allJobs().flatMapToDouble(job -> DoubleStream.of(range.getMin(), range.getMax())
                .map(price -> price * job.energy() / job.volume())).summaryStatistics();
    }

    /** What has to be treated for the stores to end on their target. */
    public double waterToTreat() {
        return storage.start() + forecast.flow().integral(horizon.start(), horizon.end())
                - storage.target() * storage.brim();
    }

    /** Whether the stored water makes a difference to any job. */
    boolean followsWater() {
        return !byStartDay && library.dependsOnWater();
    }

    public Instance with(Library other) {
        return new Instance(other, storage, forecast, prices, horizon, rules, weights, byStartDay);
    }

    public Instance with(Forecast other) {
        return new Instance(library, storage, other, prices, horizon, rules, weights, byStartDay);
    }
}
