package org.floc.solver.analysis.measured;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.TimeSeries;

/** Brings columns that have times of their own into one series, with NaN where a column has no value. */
public final class JoinedColumns {
    private JoinedColumns() {
    }

    /** The series and, after its own columns, the further ones under their paths. Each of its rows is kept. */
    public static TimeSeries of(TimeSeries series, List<LoggedColumn> further) {
        double[] own = series.times();
        double[] days = DoubleStream.concat(DoubleStream.of(own), further.stream()
                .flatMapToDouble(column -> DoubleStream.of(column.days())).distinct()
                .filter(day -> Arrays.binarySearch(own, day) < 0)).sorted().toArray();
        return new TimeSeries(days, Stream.concat(series.columns().stream(),
                further.stream().map(column -> new Column(column.path(), column.unit()))).toList(),
                Stream.concat(IntStream.range(0, series.columns().size())
                        .mapToObj(column -> spread(own, series.values(column), days)),
                        further.stream().map(column -> spread(column.days(), column.values(), days)))
                        .toArray(double[][]::new));
    }

    /** A series without rows or columns. */
    public static TimeSeries nothing() {
        return new TimeSeries(new double[0], List.of(), new double[0][]);
    }

    private static double[] spread(double[] times, double[] values, double[] days) {
        double[] spread = new double[days.length];
        Arrays.fill(spread, Double.NaN);
        int row = -1;
        for (int k = 0; k < times.length; k++) {
            // Two readings at one time take two rows, if there are two.
            while (row + 1 < days.length && (row < 0 || days[row] < times[k] || days[row + 1] == times[k])) {
                if (days[++row] == times[k]) {
                    break;
                }
            }
            spread[row] = values[k];
        }
        return spread;
    }
}
