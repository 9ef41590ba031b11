package org.floc.solver.control.oxygen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.engine.Monitor;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Tunes a PI controller for the least ISE on the very cycles on which it is then judged: a coarse grid, and from its
 * best point the simplex of Nelder and Mead (1965). It searches the logarithms of the gain, as a share of the blower's
 * range, and of the integral and tracking times, in periods.
 */
final class PiSearch {
    private static final double[] GAINS = {0.25, 1, 4};
    private static final double[] INTEGRAL_TIMES = {2, 10, 50};
    /** The law unwinds no faster than in one period. */
    private static final double[] TRACKING_TIMES = {1, 20};
    private static final double WIDEST_LOGARITHM = 12;

    private final CaseRunner bench;
    private final Monitor monitor;
    private final int budget;
    private final List<List<Object>> rows = new ArrayList<>();
    private int done;
    private double[] best;
    private double leastError = Double.POSITIVE_INFINITY;

    /** Searches, with at most so many runs after those of the grid. */
    PiSearch(CaseRunner bench, int runs, Monitor monitor) {
        this.bench = bench;
        this.monitor = monitor;
        List<double[]> grid = new ArrayList<>();
        for (double gain : GAINS) {
            for (double integral : INTEGRAL_TIMES) {
                for (double tracking : TRACKING_TIMES) {
                    grid.add(DoubleStream.of(gain, integral, tracking).map(Math::log).toArray());
                }
            }
        }
        budget = grid.size() + runs;
        bench.run(grid.stream().map(this::trial).toList(), false)
                .forEachOrdered(outcome -> note(grid.get(done), outcome));
        try {
            new SimplexOptimizer(1e-6, 0).optimize(new MaxEval(runs),
                    new ObjectiveFunction(point -> note(point, bench.run(trial(point), false))),
                    GoalType.MINIMIZE, new InitialGuess(best), new NelderMeadSimplex(best.length, 0.7));
        } catch (MathIllegalStateException e) {
            if (e.getSpecifier() != LocalizedCoreFormats.MAX_COUNT_EXCEEDED) {
                throw e;
            }
        }
    }

    ControlCase tuned() {
        return trial(best);
    }

    /** Each tuning that was better than all before it. */
    Table table() {
        return new Table(List.of(new Column("run", ""), new Column("ISE", ""), new Column("gain", ""),
                new Column("integralTime", "min"), new Column("trackingTime", "min")), rows);
    }

    /** Returns the error. */
    private double note(double[] point, CaseRunner.Outcome outcome) {
        monitor.progress((double) done++ / budget, "Tuning the PI controller");
        if (outcome.error() < leastError) {
            leastError = outcome.error();
            best = point.clone();
            rows.add(Table.cells(new double[] {done, leastError}, values(point)));
        }
        return outcome.error();
    }

    private double[] values(double[] point) {
        double[] factors = Arrays.stream(point)
                .map(logarithm -> Math.exp(Math.clamp(logarithm, -WIDEST_LOGARITHM, WIDEST_LOGARITHM))).toArray();
        double minutes = bench.drawn.minutes();
        return new double[] {factors[0] * bench.path.range.high(), factors[1] * minutes, factors[2] * minutes};
    }

    private ControlCase trial(double[] point) {
        double[] values = values(point);
        return ControlCase.of("pi", bench.drawn.minutes()).with("gain", values[0]).with("integralTime", values[1])
                .with("trackingTime", values[2]).with("maximum", bench.path.range.high());
    }
}
