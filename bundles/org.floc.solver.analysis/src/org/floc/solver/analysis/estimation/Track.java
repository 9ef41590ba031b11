package org.floc.solver.analysis.estimation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.api.result.Companion;
import org.floc.api.result.Result;
import org.floc.api.study.Variable;
import org.floc.data.Column;
import org.floc.data.TimeSeries;
import org.floc.solver.analysis.measured.Bottles;
import org.floc.solver.analysis.measured.SampleKind;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathArrays;

/** The estimates of a filter, one for each row of its timeline, and what they come to. */
final class Track {
    /** Deviations to each side that hold 95 % of a normal distribution. */
    private static final double BAND = 1.96;
    /** The filter's model is doubted if a sensor ends up this many times its noise away from it. */
    private static final double DOUBTFUL = 3;

    private final List<Variable> unknowns;
    private final Evidence evidence;
    private final FilterStops timeline;
    private final TimeSeries readings;
    private final double[][] values;
    private final double[][] margins;
    private final double[][] shown;
    /** By row, the flow at each of the evidence's samplings. */
    private final double[][] flows;

    Track(List<Variable> unknowns, Evidence evidence, FilterStops timeline) {
        this.unknowns = unknowns;
        this.evidence = evidence;
        this.timeline = timeline;
        readings = timeline.log().readings();
        flows = new double[readings.size()][];
        values = new double[unknowns.size()][readings.size()];
        margins = new double[unknowns.size()][readings.size()];
        shown = new double[readings.columns().size()][readings.size()];
    }

    void put(int row, ProcessEstimate estimate, RealVector sensors, double... flowsNow) {
        flows[row] = flowsNow;
        for (int k = 0; k < values.length; k++) {
            values[k][row] = estimate.getState().getEntry(k);
            margins[k][row] = BAND * Math.sqrt(Math.max(0, estimate.getCovariance().getEntry(k, k)));
        }
        for (int sensor = 0; sensor < shown.length; sensor++) {
            shown[sensor][row] = sensors.getEntry(sensor);
        }
    }

    /** The figures are those of the second half of the period, when the guess is forgotten. */
    void report(double[] noise, Result.Builder result) {
        double middle = (readings.time(0) + readings.time(readings.size() - 1)) / 2;
        int[] judged = IntStream.range(0, readings.size()).filter(row -> readings.time(row) >= middle).toArray();
        Map<Column, double[]> curves = new LinkedHashMap<>();
        for (int k = 0; k < values.length; k++) {
            reportUnknown(k, judged, curves, result);
        }
        for (int sensor = 0; sensor < shown.length; sensor++) {
            Column column = readings.columns().get(sensor);
            double[] errors = MathArrays.ebeSubtract(shown[sensor], readings.values(sensor));
            double allowed = DOUBTFUL * noise[sensor];
            mean(judged, row -> errors[row] * errors[row]).stream().map(Math::sqrt).forEach(error -> {
                result.metric("RMSE." + column.name(), error, column.unit());
                if (error > allowed) {
                    result.warn("The filter stays further from " + column.name() + " than its noise explains. "
                            + "Calibrate the plant first, or raise the setting noise, drift or modelError.");
                }
            });
            curves.put(column, shown[sensor]);
            curves.put(Companion.MEASURED.of(column), readings.values(sensor));
        }
        result.series("estimates", new TimeSeries(readings.times(), List.copyOf(curves.keySet()),
                curves.values().toArray(double[][]::new)));
    }

    private void reportUnknown(int k, int[] judged, Map<Column, double[]> curves, Result.Builder result) {
        Variable unknown = unknowns.get(k);
        double[] value = values[k];
        double[] margin = margins[k];
        double meanMargin = mean(judged, row -> margin[row]).orElseThrow();
        result.metric("estimate." + unknown.path(), mean(judged, row -> value[row]).orElseThrow(), unknown.unit())
                .metric("margin." + unknown.path(), meanMargin, unknown.unit())
                .metric("final." + unknown.path(), value[value.length - 1], unknown.unit());
        if (meanMargin > (unknown.high() - unknown.low()) / 2) {
            result.warn("The sensors say next to nothing about " + unknown.path() + ": its band is wider than its "
                    + "range. Measure something that depends on it more directly.");
        }
        curves.put(unknown.column(), value);
        curves.put(Companion.LOW.of(unknown.column()), DoubleStream.of(MathArrays.ebeSubtract(value, margin))
                .map(low -> Math.max(low, unknown.low())).toArray());
        curves.put(Companion.HIGH.of(unknown.column()), DoubleStream.of(MathArrays.ebeAdd(value, margin))
                .map(high -> Math.min(high, unknown.high())).toArray());
        evidence.truth(unknown.path()).ifPresent(truth -> {
            double[] sampled = timeline.spread(truth.values());
            curves.put((evidence.isSimulated() ? Companion.TRUE : Companion.MEASURED).of(unknown.column()), sampled);
            compare(unknown, sampled, sampledAs(truth, value), sampledAs(truth, margin), judged, result);
        });
    }

    /** A course of the estimate, as the samples of a truth would show it. */
    private double[] sampledAs(Evidence.Truth truth, double... course) {
        return truth.sampling().filter(SampleKind::isComposite).map(sampling -> {
            Bottles bottles = new Bottles(sampling, readings.times());
            int place = evidence.samplings().indexOf(sampling);
            IntStream.range(0, course.length)
                    .forEach(row -> bottles.show(readings.time(row), course[row], flows[row][place]));
            return bottles.values();
        }).orElse(course);
    }

    private static void compare(Variable unknown, double[] truth, double[] value, double[] margin, int[] judged,
            Result.Builder result) {
        int[] known = IntStream.of(judged).filter(row -> Double.isFinite(truth[row] + value[row])).toArray();
        double size = mean(known, row -> Math.abs(truth[row])).orElse(0);
        if (size > 0) {
            result.metric("true." + unknown.path(), mean(known, row -> truth[row]).orElseThrow(), unknown.unit())
                    .metric("relativeError." + unknown.path(),
                            100 * mean(known, row -> Math.abs(value[row] - truth[row])).orElseThrow() / size, "%")
                    .metric("inBand." + unknown.path(), mean(known,
                            row -> Math.abs(value[row] - truth[row]) <= margin[row] ? 100 : 0).orElseThrow(), "%");
        }
    }

    private static OptionalDouble mean(int[] rows, IntToDoubleFunction value) {
        return IntStream.of(rows).mapToDouble(value).filter(Double::isFinite).average();
    }
}
