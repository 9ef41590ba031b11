package org.floc.solver.analysis.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.data.TimeSeries;
import org.floc.solver.analysis.measured.PlantLog;
import org.floc.solver.analysis.measured.SampleKind;

/**
 * The days at which a filter stops: those of the log, and enough within each composite to sum it. The filter learns
 * of a composite when it is full. A sensor has one bottle, so a composite that overlaps the one before begins late.
 */
final class FilterStops {
    /** In days. Moments that are nearer than this are one. */
    private static final double INSTANT = 1e-8;

    private final double[] logged;
    private final double[] days;
    private final PlantLog log;
    /** By row and sensor. */
    private final Bottle[][] bottles;

    /** What becomes of a sensor's bottle in the step that leads to a row. */
    enum Bottle { STANDS, BEGINS, FILLS }

    FilterStops(Evidence evidence) {
        PlantLog all = evidence.log();
        logged = all.readings().times();
        NavigableSet<Double> stops = new TreeSet<>(DoubleStream.of(logged).boxed().toList());
        List<SampleKind> sensors = all.samplings();
        IntStream.range(0, sensors.size()).forEach(k -> addStops(sensors.get(k), all.readings().values(k), stops));
        evidence.truths().forEach(truth -> truth.sampling().ifPresent(each -> addStops(each, truth.values(), stops)));
        days = stops.stream().mapToDouble(Double::doubleValue).toArray();
        bottles = new Bottle[days.length][sensors.size()];
        Arrays.stream(bottles).forEach(row -> Arrays.fill(row, Bottle.STANDS));
        TimeSeries operation = all.operation();
        log = new PlantLog(new TimeSeries(days, all.readings().columns(), IntStream.range(0, sensors.size())
                .mapToObj(k -> whenFull(k, sensors.get(k), all.readings().values(k))).toArray(double[][]::new)),
                new TimeSeries(days, operation.columns(), IntStream.range(0, operation.columns().size())
                        .mapToObj(lever -> spread(operation.values(lever))).toArray(double[][]::new)), sensors);
    }

    private void addStops(SampleKind sampling, double[] values, NavigableSet<Double> stops) {
        for (int row = 0; row < logged.length; row++) {
            if (sampling.isComposite() && Double.isFinite(values[row])) {
                double end = sampling.until(logged[row]);
                DoubleStream.concat(DoubleStream.iterate(Math.max(0, sampling.from(logged[row])), day -> day < end,
                        sampling::nextLook), DoubleStream.of(end))
                        .filter(day -> stops.subSet(day - INSTANT, day + INSTANT).isEmpty()).forEach(stops::add);
            }
        }
    }

    /** Moves each reading to the end of its sample, and notes when the bottle fills. */
    private double[] whenFull(int sensor, SampleKind sampling, double... values) {
        double[] moved = gaps();
        int last = 0;
        for (int row = 0; row < logged.length; row++) {
            if (Double.isFinite(values[row])) {
                int first = Math.max(last, rowAt(sampling.from(logged[row])));
                last = rowAt(sampling.until(logged[row]));
                for (int step = first + 1; step <= last; step++) {
                    bottles[step][sensor] = step == first + 1 ? Bottle.BEGINS : Bottle.FILLS;
                }
                moved[last] = values[row];
            }
        }
        return moved;
    }

    /** Values at the times of the evidence, with gaps in the rows between. */
    double[] spread(double... values) {
        double[] spread = gaps();
        IntStream.range(0, logged.length).filter(row -> Double.isFinite(values[row]))
                .forEach(row -> spread[rowAt(logged[row])] = values[row]);
        return spread;
    }

    private double[] gaps() {
        return DoubleStream.of(days).map(day -> Double.NaN).toArray();
    }

    private int rowAt(double day) {
        int found = Arrays.binarySearch(days, day - INSTANT);
        return found < 0 ? -found - 1 : found;
    }

    PlantLog log() {
        return log;
    }

    /** One for each sensor. */
    List<Bottle> bottles(int row) {
        return List.of(bottles[row]);
    }
}
