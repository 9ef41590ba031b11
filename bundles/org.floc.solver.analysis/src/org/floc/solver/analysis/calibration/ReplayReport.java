package org.floc.solver.analysis.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Companion;
import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.engine.Flowsheet;

/**
 * How one run agrees with the readings, as figures and as curves.
 *
 * @param model has the rows and the columns of the readings
 * @param judgedFrom earlier readings are drawn, and serve the naive forecast
 * @param cycle the length of a batch cycle in days, or NaN
 */
record ReplayReport(TimeSeries readings, TimeSeries model, double judgedFrom, double cycle) {
    private static final List<Column> COLUMNS = Column.plain("probe", "readings", "at an end of the range", "R2",
            "R2 naive", "R2 of the reading a day before", "R2 of the reading a cycle before", "mean error", "RMSE");

    void report(Flowsheet plant, Result.Builder result) {
        List<List<Object>> rows = new ArrayList<>();
        Map<Column, double[]> curves = new LinkedHashMap<>();
        for (int probe = 0; probe < readings.columns().size(); probe++) {
            Column column = readings.columns().get(probe);
            curves.put(column, model.values(probe));
            curves.put(Companion.MEASURED.of(column), readings.values(probe));
            int[] judged = rows(probe, row -> readings.time(row) >= judgedFrom);
            if (judged.length == 0) {
                result.warn(column.name() + " has no readings in the judged period, so it is not scored.");
            } else {
                rows.add(score(plant, probe, judged, result));
            }
        }
        result.table("agreement", new Table(COLUMNS, rows)).series("fit", new TimeSeries(readings.times(),
                List.copyOf(curves.keySet()), curves.values().toArray(double[][]::new)));
    }

    private List<Object> score(Flowsheet plant, int probe, int[] judged, Result.Builder result) {
        Column column = readings.columns().get(probe);
        double[] measured = values(readings, probe, judged);
        double[] simulated = values(model, probe, judged);
        FitScore score = FitScore.of(measured, simulated);
        int[] all = rows(probe, row -> true);
        double daily = NaiveForecast.repeating(readings, probe, all, judged, 1);
        double cyclic = NaiveForecast.repeating(readings, probe, all, judged, cycle);
        double naive = DoubleStream.of(daily, cyclic, NaiveForecast.determination(readings, probe,
                rows(probe, row -> readings.time(row) < judgedFrom), judged)).filter(Double::isFinite).max()
                .orElse(Double.NaN);
        score.report(column, naive, result);
        if (Double.isFinite(score.determination())) {
            result.basis("The R² of " + column.name() + " is "
                    + Numbers.format(Numbers.rounded(score.determination(), 3))
                    + (Double.isFinite(naive) ? ", and that of the best forecast without a model "
                            + Numbers.format(Numbers.rounded(naive, 3)) : "") + ".");
        }
        if (score.determination() < 0 && Double.isFinite(score.determination())) {
            result.warn(column.name() + ": the model is further from the readings than their own mean is. Fit the "
                    + "plant to them, with the solver calibrate, before relying on it.");
        }
        double bounds = plant.sensorOf(column).map(sensor -> DoubleStream.of(measured).filter(sensor::isBound).count())
                .orElse(0L);
        return Stream.concat(Stream.<Object>of(column.name()), Table.cells(new double[] {judged.length, bounds,
            score.determination(), naive, daily, cyclic,
            (DoubleStream.of(simulated).sum() - DoubleStream.of(measured).sum()) / judged.length,
            Math.sqrt(score.meanSquare())}).stream()).toList();
    }

    private int[] rows(int probe, IntPredicate which) {
        return IntStream.range(0, readings.size()).filter(row -> Double.isFinite(readings.value(probe, row)))
                .filter(which).toArray();
    }

    private static double[] values(TimeSeries series, int probe, int... rows) {
        return IntStream.of(rows).mapToDouble(row -> series.value(probe, row)).toArray();
    }
}
