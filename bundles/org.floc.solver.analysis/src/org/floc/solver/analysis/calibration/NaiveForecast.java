package org.floc.solver.analysis.calibration;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.TimeSeries;

/**
 * What can be foretold without a model, from the fitted readings alone: their mean, their mean for each hour of the
 * day, or their last day over again. A model is of use only if it does better than the best of these.
 */
public final class NaiveForecast {
    private static final int HOURS = 24;

    private NaiveForecast() {
    }

    /** The best R² of the three in the judged rows of a column. It is not finite if either period has too few. */
    public static double determination(TimeSeries readings, int column, int[] fitted, int[] judged) {
        if (fitted.length == 0) {
            return Double.NaN;
        }
        double mean = IntStream.of(fitted).mapToDouble(row -> readings.value(column, row)).average().orElseThrow();
        Map<Integer, Double> hourly = IntStream.of(fitted).boxed().collect(Collectors.groupingBy(
                row -> hour(readings.time(row)), Collectors.averagingDouble(row -> readings.value(column, row))));
        TimeSeries known = part(readings, column, fitted);
        double last = known.time(known.size() - 1);
        double[] days = IntStream.of(judged).mapToDouble(readings::time).toArray();
        double[] values = IntStream.of(judged).mapToDouble(row -> readings.value(column, row)).toArray();
        return Stream.<DoubleUnaryOperator>of(day -> mean, day -> hourly.getOrDefault(hour(day), mean),
                day -> known.interpolate(0, day - Math.ceil(day - last - 1e-9)))
                .mapToDouble(rule -> FitScore.of(values, DoubleStream.of(days).map(rule).toArray()).determination())
                .max().orElseThrow();
    }

    /**
     * The R² of taking each judged reading to be what was read a period before, where that is known. It is not finite
     * if that is so for under a third of them.
     *
     * @param known the rows that have a reading
     */
    public static double repeating(TimeSeries readings, int column, int[] known, int[] judged, double period) {
        TimeSeries past = part(readings, column, known);
        int[] rows = IntStream.of(judged).filter(row -> {
            double then = readings.time(row) - period;
            // Between two readings that lie a period apart, the later would be the one that is to be foretold.
            return then >= past.time(0) - 1e-9 && (past.time(past.rowAt(then + 1e-9)) > then - 1e-9
                    || past.time(past.rowAt(then) + 1) < readings.time(row));
        }).toArray();
        return 3 * rows.length < judged.length ? Double.NaN : FitScore.of(
                IntStream.of(rows).mapToDouble(row -> readings.value(column, row)).toArray(),
                IntStream.of(rows).mapToDouble(row -> past.interpolate(0, readings.time(row) - period)).toArray())
                .determination();
    }

    private static TimeSeries part(TimeSeries readings, int column, int... rows) {
        return new TimeSeries(IntStream.of(rows).mapToDouble(readings::time).toArray(),
                readings.columns().subList(column, column + 1),
                new double[][] {IntStream.of(rows).mapToDouble(row -> readings.value(column, row)).toArray()});
    }

    private static int hour(double day) {
        return Math.floorMod((long) Math.floor(day * HOURS + 1e-6), HOURS);
    }
}
