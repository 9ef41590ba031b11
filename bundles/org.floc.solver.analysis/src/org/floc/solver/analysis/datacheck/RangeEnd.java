package org.floc.solver.analysis.datacheck;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.solver.analysis.measured.LoggedColumn;
import org.hipparchus.stat.StatUtils;

/** Finds a probe whose readings pile up at a round number, and never pass it. */
final class RangeEnd {
    private static final int LEAST_READINGS = 5;
    /** The top of the range holds so many times the readings of an equally wide band below it. */
    private static final double PILE = 6;
    private static final int BANDS_BELOW = 10;
    private static final int LEAST_VALUES = 30;
    /** A value at which more of the readings lie is a set point. */
    private static final double MOST_SHARE = 0.4;
    /** In g/m³. No probe for oxygen ends lower, but controllers hold it there. */
    private static final double LEAST_FOR_OXYGEN = 5;
    private static final double[] ROUND = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};

    private RangeEnd() {
    }

    static Optional<DataFault> find(LoggedColumn column, SignalKind kind) {
        double[] values = column.values();
        double top = StatUtils.max(values);
        double decade = Math.pow(10, Math.floor(Math.log10(top)));
        double end = DoubleStream.of(ROUND).map(round -> round * decade)
                .filter(round -> Math.abs(top / round - 1) <= DataFault.AT_END).findFirst().orElse(0);
        double band = DataFault.AT_END * end;
        // Pumps and blowers have limits of their own, near which a sound meter still wavers.
        int[] piled = IntStream.range(0, values.length)
                .filter(row -> kind == SignalKind.FLOW ? values[row] == top : values[row] >= end - band).toArray();
        long below = DoubleStream.of(values).filter(value -> value < end - band
                && value >= end - (1 + BANDS_BELOW) * band).count();
        if (end <= 0 || piled.length < LEAST_READINGS || piled.length > MOST_SHARE * values.length
                || piled.length < PILE * below / BANDS_BELOW || StatUtils.percentile(values, 5) > 0.7 * end
                || DoubleStream.of(values).distinct().count() < LEAST_VALUES
                || SignalKind.isOxygen(column) && end < LEAST_FOR_OXYGEN) {
            return Optional.empty();
        }
        return Optional.of(new DataFault(DataFault.Kind.AT_LIMIT, column, column.days()[piled[0]],
                column.days()[piled[piled.length - 1]], end, piled.length + " of its " + values.length + " readings "
                + "lie at " + DataFault.amount(end, column) + ", and none is higher. Its range seems to end there, so "
                + "take these as lower limits."));
    }
}
