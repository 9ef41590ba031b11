package org.floc.solver.analysis.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.batch.Workers;
import org.floc.api.study.Variable;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.engine.ode.Tolerance;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * How far the model is from the fitted readings. A point has, for each parameter, the share of the way from its lower
 * bound to its upper, or NaN to leave it as the plant has it. Used from one thread, it runs models on many, and
 * remembers the best point.
 */
final class Misfit implements AutoCloseable {
    /** A difference quotient spans this share of the value: far more than the integrator's error. */
    private static final double STEP = 0.01;
    private static final double LEAST_STEP = 1e-4;
    private static final double MOST_STEP = 0.05;
    /** A probe is missed if its errors are this many times the spread of its readings. */
    private static final double MISSED = 1.5;

    private final FitData experiment;
    private final List<Variable> parameters;
    private final Monitor monitor;
    private final Workers workers;
    private final int[][] rows;
    private final double[] days;
    private final double[] spreads;
    /** For each probe, what the integrator may be off by. */
    private final double[] resolutions;
    private final double[] leastErrors;
    /** What each probe's errors are divided by. */
    private double[] deviations;
    private FitPoint best;
    private String failure = "";
    private int runs;

    /** A point with the model's errors for each probe, and their weighted mean square. A failed run has no errors. */
    record FitPoint(double[] point, double[][] errors, double cost) {
        boolean failed() {
            return Double.isInfinite(cost);
        }
    }

    /** Two runs that have come to their ends, and differ in one parameter at most. */
    record Chord(int parameter, FitPoint one, FitPoint other) {
    }

    private record Run(double[][] errors, Optional<String> failure) {
    }

    Misfit(FitData experiment, List<Variable> parameters, Tolerance tolerance, int threads, Monitor monitor) {
        this(experiment, parameters, tolerance, 0, threads, monitor);
    }

    /** No probe counts as more exact than a share of its readings. */
    Misfit(FitData experiment, List<Variable> parameters, Tolerance tolerance, double leastShare, int threads,
            Monitor monitor) {
        this.experiment = experiment;
        this.parameters = parameters;
        this.monitor = monitor;
        TimeSeries readings = experiment.readings();
        rows = IntStream.range(0, readings.columns().size()).mapToObj(experiment::fitted).toArray(int[][]::new);
        days = DoubleStream.of(readings.times()).filter(day -> day < experiment.fittedUntil()).toArray();
        double[] sizes = IntStream.range(0, rows.length)
                .mapToDouble(probe -> DoubleStream.of(readings(probe)).map(Math::abs).average().orElse(0)).toArray();
        spreads = IntStream.range(0, rows.length)
                .mapToDouble(probe -> Math.max(leastShare * sizes[probe], spread(readings(probe)))).toArray();
        resolutions = DoubleStream.of(sizes).map(tolerance::allowed).toArray();
        leastErrors = IntStream.range(0, rows.length)
                .mapToDouble(probe -> Math.max(resolutions[probe], leastShare * sizes[probe])).toArray();
        deviations = spreads;
        workers = new Workers(threads);
    }

    /** The standard deviation, kept away from zero for readings that hardly vary. */
    private static double spread(double... values) {
        double spread = Math.max(Math.sqrt(StatUtils.populationVariance(values)),
                0.01 * Math.abs(StatUtils.mean(values)));
        return spread > 0 ? spread : 1;
    }

    /** Those that are fitted. */
    double[] readings(int probe) {
        return IntStream.of(rows[probe]).mapToDouble(row -> experiment.readings().value(probe, row)).toArray();
    }

    int count() {
        return Stream.of(rows).mapToInt(each -> each.length).sum();
    }

    int runs() {
        return runs;
    }

    /** Throws a {@link SimulationException} if no run has come to its end. */
    FitPoint best() {
        if (best == null) {
            throw new SimulationException("No values within the bounds could be simulated. " + failure);
        }
        return best;
    }

    private Map<String, String> overrides(double... point) {
        Map<String, String> overrides = new LinkedHashMap<>();
        for (int k = 0; k < point.length; k++) {
            if (!Double.isNaN(point[k])) {
                overrides.put(parameters.get(k).path(), Numbers.exact(parameters.get(k).at(point[k])));
            }
        }
        return overrides;
    }

    List<FitPoint> at(List<double[]> points) {
        List<FitPoint> trials = new ArrayList<>();
        for (Run run : workers.map(points, this::run).toList()) {
            failure = run.failure().orElse(failure);
            FitPoint trial = trial(points.get(trials.size()).clone(), run.errors());
            if (!trial.failed() && (best == null || trial.cost() < best.cost())) {
                best = trial;
            }
            trials.add(trial);
        }
        runs += points.size();
        return trials;
    }

    private Run run(double[] point) {
        try {
            return new Run(errors(point), Optional.empty());
        } catch (InputException | SimulationException e) {
            monitor.checkCancelled();
            return new Run(new double[0][], Optional.of(e.getMessage()));
        }
    }

    private FitPoint trial(double[] point, double[][] errors) {
        double cost = errors.length == 0 ? Double.NaN : StatUtils.sumSq(weighted(errors)) / count();
        return new FitPoint(point, errors, Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost);
    }

    private double[][] errors(double... point) {
        monitor.checkCancelled();
        TimeSeries model = experiment.model().apply(experiment.plant().with(overrides(point)), days).readings();
        return IntStream.range(0, rows.length).mapToObj(probe -> IntStream.of(rows[probe])
                .mapToDouble(row -> FitData.found(model, probe, row) - experiment.readings().value(probe, row))
                .toArray()).toArray(double[][]::new);
    }

    /** One probe after the other. */
    double[] weighted(double[][] errors) {
        return IntStream.range(0, errors.length).boxed()
                .flatMapToDouble(probe -> DoubleStream.of(errors[probe]).map(error -> error / deviations[probe]))
                .toArray();
    }

    /** The mean square of the errors, each as a share of the spread of its probe's readings. */
    double unexplained(FitPoint trial) {
        return IntStream.range(0, rows.length).mapToDouble(probe -> DoubleStream.of(trial.errors()[probe])
                .map(error -> Math.pow(error / spreads[probe], 2)).sum()).sum() / count();
    }

    /** Whether the model is much further from a probe's readings than their own mean is. */
    boolean misses(FitPoint trial, int probe) {
        return error(trial, probe) > MISSED;
    }

    /** The root mean square of a probe's errors, as a share of the spread of its readings. */
    double error(FitPoint trial, int probe) {
        return Math.sqrt(StatUtils.sumSq(trial.errors()[probe]) / rows[probe].length) / spreads[probe];
    }

    /** Whether two runs differ in some probe by more than the integrator's error can explain. */
    boolean differ(FitPoint one, FitPoint other) {
        return IntStream.range(0, rows.length).anyMatch(probe -> MathArrays.distance(one.errors()[probe],
                other.errors()[probe]) > resolutions[probe] * Math.sqrt(rows[probe].length));
    }

    /**
     * From now on, weighs each probe by the errors that the best point leaves in it. They count with one more of the
     * size that is usual among all probes, so that a probe of few readings cannot take all the weight. No probe
     * counts as more exact than the integrator is.
     */
    void reweigh() {
        double usual = Math.max(unexplained(best()), 1e-16);
        deviations = IntStream.range(0, rows.length).mapToDouble(probe -> Math.max(leastErrors[probe], Math.sqrt(
                (DoubleStream.of(best.errors()[probe]).map(error -> error * error).sum()
                        + usual * spreads[probe] * spreads[probe]) / (rows[probe].length + 1)))).toArray();
        best = trial(best.point(), best.errors());
    }

    /** The mean square of weighted errors that are as small as those of their probes can be. */
    double leastCost() {
        return IntStream.range(0, rows.length)
                .mapToDouble(probe -> rows[probe].length * Math.pow(leastErrors[probe] / deviations[probe], 2)).sum()
                / count();
    }

    /** As {@link #at}, but the best point stays as it is. */
    List<FitPoint> aside(List<double[]> points) {
        FitPoint kept = best;
        List<FitPoint> trials = at(points);
        best = kept;
        return trials;
    }

    /** For each parameter, two runs that differ in it a little: to one side of the centre, or to both. */
    List<Chord> chords(FitPoint centre, boolean bothSides) {
        int size = parameters.size();
        // A neighbour is no candidate: the slopes must stay those of the best point.
        List<FitPoint> around = aside(IntStream.range(0, bothSides ? 2 * size : size)
                .mapToObj(k -> neighbour(centre.point(), k % size, k < size)).toList());
        return IntStream.range(0, size).mapToObj(k -> new Chord(k, around.get(k).failed() ? centre : around.get(k),
                !bothSides || around.get(size + k).failed() ? centre : around.get(size + k))).toList();
    }

    /** The derivatives of the weighted errors along a chord. */
    double[] slopes(Chord chord) {
        double width = chord.one().point()[chord.parameter()] - chord.other().point()[chord.parameter()];
        return width == 0 ? new double[count()] : MathArrays.scale(1 / width,
                MathArrays.ebeSubtract(weighted(chord.one().errors()), weighted(chord.other().errors())));
    }

    private double[] neighbour(double[] point, int k, boolean inwards) {
        Variable parameter = parameters.get(k);
        double step = Math.clamp(STEP * Math.abs(parameter.at(point[k])) / (parameter.high() - parameter.low()),
                LEAST_STEP, MOST_STEP);
        double[] moved = point.clone();
        moved[k] = Math.clamp(point[k] + (inwards == point[k] < 0.5 ? step : -step), 0, 1);
        return moved;
    }

    @Override
    public void close() {
        workers.close();
    }
}
