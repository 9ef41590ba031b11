package org.floc.solver.analysis.datacheck;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.solver.analysis.measured.LoggedColumn;
import org.hipparchus.stat.StatUtils;

/**
 * Finds where a probe repeats one value, or where a logger has drawn a straight line through a gap. Coarse steps, a
 * pump that is off, a tank without oxygen and a hold that comes every day all repeat values too. So a stretch counts
 * only if it is far longer than this column's repeats usually are, and if the column usually moves in such a time.
 */
final class StuckReadings {
    private static final int LEAST_READINGS = 12;
    private static final double LEAST_DAYS = 3.0 / 24;
    /** So many times longer than the usual repeat. */
    private static final double UNUSUAL = 5;
    /** Of its own steps, a column must usually move by so many in the time of a stretch. */
    private static final double LIVELY = 8;
    /** A line may be off by this share of the column's usual move between two readings. */
    private static final double STRAIGHT = 1e-3;
    /** A column in which this share of the values come twice in a row has coarse steps. */
    private static final double COARSE = 0.2;
    /** A frozen probe may still waver by this share of its spread, and then counts after so many days. */
    private static final double WAVER = 0.004;
    private static final double LEAST_DAYS_WAVERING = 0.5;

    private final LoggedColumn column;
    private final SignalKind kind;
    private final double[] days;
    private final double[] values;
    private final double[] sorted;
    /** Its resolution; 0 if it never moves. */
    private final double step;

    /** The rows from the first to the last. */
    private record Stretch(int first, int last) {
        int size() {
            return last - first + 1;
        }
    }

    StuckReadings(LoggedColumn column, SignalKind kind) {
        this.column = column;
        this.kind = kind;
        days = column.days();
        values = column.values();
        sorted = DoubleStream.of(values).sorted().toArray();
        List<Stretch> stretches = stretches(row -> values[row] == values[row - 1], 1);
        boolean coarse = stretches.stream().filter(each -> each.size() > 1).count() > COARSE * stretches.size();
        double[] moves = stretches.stream().skip(1).filter(each -> !coarse || each.size() > 1)
                .mapToDouble(each -> Math.abs(values[each.first] - values[each.first - 1])).sorted().toArray();
        step = moves.length == 0 ? 0 : moves[coarse ? moves.length / 2 : 0];
    }

    List<DataFault> find() {
        if (step == 0) {
            return kind != SignalKind.CONCENTRATION || length(new Stretch(0, days.length - 1)) < 1 ? List.of()
                    : List.of(fault(DataFault.Kind.STUCK, new Stretch(0, days.length - 1)));
        }
        double tolerance = STRAIGHT * StatUtils.mean(IntStream.range(1, values.length)
                .mapToDouble(row -> Math.abs(values[row] - values[row - 1])).toArray());
        boolean mayRest = mayRestAtItsLowest();
        Predicate<Stretch> counts = each -> !mayRest || !isLow(values[each.first], 1);
        List<Stretch> stuck = new ArrayList<>(unusual(stretches(row -> values[row] == values[row - 1], 1).stream()
                .filter(counts).toList(), step));
        List<Stretch> lines = unusual(stretches(row -> row > 1 && values[row] != values[row - 1]
                && isStraight(row, tolerance), 2), step);
        if (kind == SignalKind.CONCENTRATION) {
            double band = WAVER * (sorted[sorted.length * 19 / 20] - sorted[sorted.length / 20]);
            List<Stretch> known = Stream.concat(stuck.stream(), lines.stream()).toList();
            unusual(flats(band).stream().filter(counts).toList(), Math.max(step, 5 * band)).stream()
                    .filter(each -> length(each) >= LEAST_DAYS_WAVERING && known.stream()
                            .noneMatch(other -> other.first <= each.last && each.first <= other.last))
                    .forEach(stuck::add);
        }
        return Stream.concat(stuck.stream().map(each -> fault(DataFault.Kind.STUCK, each)),
                lines.stream().map(each -> fault(DataFault.Kind.FILLED, each))).toList();
    }

    /** The stretches that stay this near to their first value. */
    private List<Stretch> flats(double band) {
        List<Stretch> found = new ArrayList<>();
        int first = 0;
        for (int row = 1; row <= values.length; row++) {
            if (row == values.length || Math.abs(values[row] - values[first]) > band) {
                found.add(new Stretch(first, row - 1));
                first = row;
            }
        }
        return found;
    }

    /** By the times or by the count of rows, since loggers fill gaps in both ways. */
    private boolean isStraight(int row, double tolerance) {
        double before = values[row - 1] - values[row - 2];
        double move = values[row] - values[row - 1];
        return Math.min(Math.abs(move - before), Math.abs(move - before * (days[row] - days[row - 1])
                / (days[row - 1] - days[row - 2]))) <= tolerance;
    }

    /** Each is as long as its rows continue the ones before, of which a test looks at so many. */
    private List<Stretch> stretches(IntPredicate continues, int reach) {
        List<Stretch> found = new ArrayList<>();
        int first = 0;
        for (int row = 1; row <= values.length; row++) {
            if (row == values.length || !continues.test(row)) {
                found.add(new Stretch(first, row - 1));
                first = row - reach + 1;
            }
        }
        return found;
    }

    private List<Stretch> unusual(List<Stretch> all, double resolution) {
        double usual = StatUtils.percentile(all.stream().mapToDouble(Stretch::size).toArray(), 50);
        List<Stretch> lasting = all.stream().filter(each -> each.size() >= LEAST_READINGS
                && length(each) >= LEAST_DAYS).toList();
        double period = length(new Stretch(0, days.length - 1));
        return lasting.stream().filter(each -> each.size() >= UNUSUAL * usual)
                // What happens nearly every day is how the plant or the logger works.
                .filter(each -> lasting.stream().filter(other -> 3 * length(other) >= length(each)).count()
                        < Math.max(4, 0.6 * period))
                .filter(each -> usualMove(each) >= LIVELY * resolution).toList();
    }

    /** How far it moves in three of four such times outside the stretch. */
    private double usualMove(Stretch stretch) {
        int size = Math.min(stretch.size(), (values.length - stretch.size()) / 4);
        double[] moves = size < LEAST_READINGS ? new double[0]
                : IntStream.range(0, values.length / size).map(k -> k * size)
                        .filter(first -> first > stretch.last || first + size <= stretch.first)
                        .mapToDouble(first -> StatUtils.max(values, first, size) - StatUtils.min(values, first, size))
                        .filter(move -> move > 0).toArray();
        return moves.length == 0 ? 0 : StatUtils.percentile(moves, 25);
    }

    /** Whether a value lies within so many bands of the lowest. */
    private boolean isLow(double value, int bands) {
        // The meter of something that stands still need not read 0.
        double band = (kind == SignalKind.CONCENTRATION ? 0.02 : 0.2)
                * (sorted[(int) (0.99 * (sorted.length - 1))] - sorted[0]);
        return value <= Math.max(0, sorted[0]) + bands * band;
    }

    /** A concentration that is hardly ever near its lowest value, but only at it, does not get there by itself. */
    private boolean mayRestAtItsLowest() {
        double[] above = DoubleStream.of(sorted).filter(value -> !isLow(value, 1)).toArray();
        return kind != SignalKind.CONCENTRATION || SignalKind.isOxygen(column) || above.length == 0
                || isLow(above[above.length / 50], 3);
    }

    private double length(Stretch stretch) {
        return days[stretch.last] - days[stretch.first];
    }

    private DataFault fault(DataFault.Kind sort, Stretch stretch) {
        String when = DataFault.period(column.calendar(), days[stretch.first], days[stretch.last]);
        return new DataFault(sort, column, days[stretch.first], days[stretch.last], values[stretch.first],
                sort == DataFault.Kind.STUCK ? "it stays at " + DataFault.amount(values[stretch.first], column) + " "
                        + when + ". The probe or its logger was stuck or switched off, so do not use these readings."
                        : "it follows a straight line " + when + ". A gap was filled in, "
                                + "so do not use these readings.");
    }
}
