package org.floc.solver.scheduling.report;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

import org.floc.engine.Monitor;
import org.floc.solver.scheduling.problem.Breach;
import org.floc.solver.scheduling.problem.Course;
import org.floc.solver.scheduling.problem.Forecast;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.Start;

/**
 * How a schedule fares if it is kept to while the inflow differs from the forecast. Each day's flow is multiplied by a
 * log-normal factor of mean 1, whose logarithm has a correlation of 0.5 with that of the day before.
 *
 * @param overflow the share of the trials in which the stores overflow
 * @param meanOverflow in m³, over all trials
 * @param shortage the share in which a fill lacks more than a tenth of a usual batch
 */
public record Risk(double overflow, double meanOverflow, double shortage) {
    private static final double CORRELATION = 0.5;

    /** The error is the standard deviation of a day's flow, as a share of it. */
    public static Risk of(Instance problem, List<Start> starts, double error, int trials, long seed, Monitor monitor) {
        RandomGenerator random = new SplittableRandom(seed);
        double spread = Math.sqrt(Math.log1p(error * error));
        Forecast forecast = problem.forecast();
        double[] normal = new double[(int) problem.horizon().end() + 2];
        double noticed = problem.usualBatch() / 10;
        double overflows = 0;
        double volume = 0;
        double shortages = 0;
        for (int trial = 0; trial < trials; trial++) {
            monitor.checkCancelled();
            normal[0] = random.nextGaussian();
            for (int day = 1; day < normal.length; day++) {
                normal[day] = CORRELATION * normal[day - 1]
                        + Math.sqrt(1 - CORRELATION * CORRELATION) * random.nextGaussian();
            }
            DoubleUnaryOperator factor = time -> Math.exp(spread * normal[(int) time] - spread * spread / 2);
            Course course = Course.of(problem.with(new Forecast(forecast.flow().times(factor),
                    forecast.load().times(factor), forecast.firstStrength(), forecast.dryBelow(),
                    forecast.rainAbove(), forecast.dates())), starts);
            overflows += course.score().overflow() > 0 ? 1 : 0;
            volume += course.score().overflow();
            shortages += course.breaches().stream().anyMatch(breach -> breach.rule() == Breach.Rule.SHORTAGE
                    && breach.amount() > noticed) ? 1 : 0;
        }
        return new Risk(overflows / trials, volume / trials, shortages / trials);
    }
}
