package org.floc.solver.analysis.calibration;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.engine.Metric;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * A model against some readings. A figure that they leave undefined, such as R² of one reading, is not finite.
 *
 * @param relativeError the sum of the errors' magnitudes over that of the readings, in per cent
 */
record FitScore(int count, double determination, double meanSquare, double relativeError) {
    static final List<Column> COLUMNS = List.of(new Column("probe", ""), new Column("period", ""),
            new Column("readings", ""), new Column("R2", ""), new Column("R2 before", ""), new Column("MSE", ""),
            new Column("relative error", "%"), new Column("R2 naive", ""));

    static FitScore of(double[] readings, double[] model) {
        double meanSquare = StatUtils.sumSq(MathArrays.ebeSubtract(model, readings)) / readings.length;
        return new FitScore(readings.length, 1 - meanSquare / StatUtils.populationVariance(readings), meanSquare,
                100 * MathArrays.distance1(model, readings) / DoubleStream.of(readings).map(Math::abs).sum());
    }

    /** Beside the R² of the {@link NaiveForecast}. */
    void report(Column probe, double naive, Result.Builder result) {
        Stream.of(new Metric("R2.", determination, ""), new Metric("naiveR2.", naive, ""),
                new Metric("MSE.", meanSquare, probe.unit().isEmpty() ? "" : "(" + probe.unit() + ")²"),
                new Metric("relativeError.", relativeError, "%")).filter(each -> Double.isFinite(each.value()))
                .forEach(each -> result.metric(each.key() + probe.name(), each.value(), each.unit()));
    }

    List<Object> row(Column probe, String period, FitScore before, double naive) {
        return Stream.concat(Stream.<Object>of(probe.name(), period),
                Table.cells(new double[] {count, determination, before.determination, meanSquare, relativeError, naive})
                        .stream()).toList();
    }
}
