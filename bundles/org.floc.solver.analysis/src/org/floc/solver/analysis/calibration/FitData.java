package org.floc.solver.analysis.calibration;

import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

import org.floc.api.study.PlantCase;
import org.floc.data.TimeSeries;
import org.floc.solver.analysis.measured.PeriodRun;

/**
 * Measurements, and the way to get the same from a model.
 *
 * @param readings with NaN for a gap
 * @param fittedUntil readings before this day are fitted
 * @param judgedFrom readings from this day on test the fit
 * @param model gives the readings' columns, sampled alike, for a variant of the plant on some days, from any thread
 */
public record FitData(PlantCase plant, TimeSeries readings, double fittedUntil, double judgedFrom,
        BiFunction<PlantCase, double[], PeriodRun.Run> model) {
    /** A sample of the model. Where a variant has let out no water yet, nothing is found in it. */
    static double found(TimeSeries model, int probe, int row) {
        return Double.isNaN(model.value(probe, row)) ? 0 : model.value(probe, row);
    }

    /** The rows in which a probe has a reading that is fitted. */
    public int[] fitted(int probe) {
        return rows(probe, day -> day < fittedUntil);
    }

    int[] judged(int probe) {
        return rows(probe, day -> day >= judgedFrom);
    }

    private int[] rows(int probe, DoublePredicate when) {
        return IntStream.range(0, readings.size())
                .filter(row -> when.test(readings.time(row)) && Double.isFinite(readings.value(probe, row))).toArray();
    }
}
