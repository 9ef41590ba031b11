package org.floc.solver.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.api.result.Companion;
import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.solver.analysis.measured.PeriodRun;

/** How a model agrees with the readings of an experiment, as figures and as curves. */
public final class FitReport {
    /** The curves have about this many points beside those of the readings, where these are sparse. */
    private static final int POINTS = 2000;

    private final FitData experiment;
    private final TimeSeries readings;
    /** The days of the curves, and for each reading the place of its own among them. */
    private final double[] days;
    private final int[] places;
    private final PeriodRun.Run before;

    /** Runs the plant as it is, and so throws if that cannot be done. */
    public FitReport(FitData experiment) {
        this.experiment = experiment;
        readings = experiment.readings();
        places = new int[readings.size()];
        double longest = readings.time(readings.size() - 1) / POINTS;
        List<Double> all = new ArrayList<>();
        for (int row = 0; row < places.length; row++) {
            double from = row == 0 ? 0 : readings.time(row - 1);
            double pause = readings.time(row) - from;
            int parts = (int) (pause / longest);
            IntStream.range(1, parts).forEach(part -> all.add(from + pause * part / parts));
            places[row] = all.size();
            all.add(readings.time(row));
        }
        days = all.stream().mapToDouble(Double::doubleValue).toArray();
        before = experiment.model().apply(experiment.plant(), days);
    }

    /** The model's curves for the plant as it is. Each point is a sample as it would be taken then. */
    public PeriodRun.Run before() {
        return before;
    }

    /** The same for a variant. */
    public PeriodRun.Run run(PlantCase variant) {
        return experiment.model().apply(variant, days);
    }

    /** Adds the metrics of the judged period, the table {@code agreement}, the series {@code fit} and the warnings. */
    public void report(PeriodRun.Run run, Result.Builder result) {
        run.warnings().forEach(result::warn);
        reportScores(run.readings(), result);
        result.series("fit",
                curves(before.readings(), run.readings(), IntStream.range(0, readings.columns().size()).toArray()));
    }

    /** Adds the metrics and the table alone. */
    public void reportScores(TimeSeries after, Result.Builder result) {
        TimeSeries earlier = before.readings();
        List<List<Object>> rows = new ArrayList<>();
        for (int probe = 0; probe < readings.columns().size(); probe++) {
            Column column = readings.columns().get(probe);
            int[] used = experiment.fitted(probe);
            int[] judged = experiment.judged(probe);
            if (judged.length == 0 && used.length > 0) {
                result.warn(column.name() + " has no readings that were not fitted, so nothing tests its fit.");
            } else if (judged.length > 0) {
                FitScore score = score(after, probe, judged);
                double naive = NaiveForecast.determination(readings, probe, used, judged);
                score.report(column, naive, result);
                rows.add(score.row(column, "not fitted", score(earlier, probe, judged), naive));
            }
            if (used.length > 0) {
                rows.add(score(after, probe, used).row(column, "fitted", score(earlier, probe, used), Double.NaN));
            }
        }
        result.table("agreement", new Table(FitScore.COLUMNS, rows));
    }

    /** The readings of some probes, with the model's curves before a change and after it. */
    public TimeSeries curves(TimeSeries earlier, TimeSeries after, int... probes) {
        Map<Column, double[]> curves = new LinkedHashMap<>();
        for (int probe : probes) {
            Column column = readings.columns().get(probe);
            curves.put(column, after.values(probe));
            curves.put(Companion.MEASURED.of(column), points(probe, experiment.fitted(probe)));
            curves.put(Companion.NOT_FITTED.of(column), points(probe, experiment.judged(probe)));
            curves.put(Companion.BEFORE.of(column), earlier.values(probe));
        }
        return new TimeSeries(days, List.copyOf(curves.keySet()), curves.values().toArray(double[][]::new));
    }

    /** Of a probe's fitted readings, in per cent. */
    public double relativeError(TimeSeries model, int probe) {
        return score(model, probe, experiment.fitted(probe)).relativeError();
    }

    private FitScore score(TimeSeries model, int probe, int... rows) {
        return FitScore.of(IntStream.of(rows).mapToDouble(row -> readings.value(probe, row)).toArray(),
                IntStream.of(rows).mapToDouble(row -> FitData.found(model, probe, places[row])).toArray());
    }

    private double[] points(int probe, int... rows) {
        double[] values = new double[days.length];
        Arrays.fill(values, Double.NaN);
        IntStream.of(rows).forEach(row -> values[places[row]] = readings.value(probe, row));
        return values;
    }
}
