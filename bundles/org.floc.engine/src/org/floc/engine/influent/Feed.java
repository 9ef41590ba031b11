package org.floc.engine.influent;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.floc.kinetics.Content;

/** The flow, temperature and components of an influent over time. Immutable. */
public final class Feed {
    /** The places in a row. The concentrations follow. */
    public static final int FLOW = 0;
    public static final int TEMPERATURE = 1;
    public static final int COMPONENTS = 2;
    /** No run is longer than a century. */
    public static final double MOST_DAYS = 36_525;

    private static final double USUAL_DAYS = 14;

    private final double[] times;
    private final Rows rows;
    private final double[] first;
    private final boolean held;
    private final boolean repeats;
    private final Source source;

    /**
     * What is known of a feed besides its numbers.
     *
     * @param missing the loads that were given neither as a total nor as a component
     */
    record Source(Optional<LocalDateTime> start, Set<Content> missing, boolean byTotals) {
        static final Source PLAIN = new Source(Optional.empty(), Set.of(), false);
    }

    /** A table of values, which need not be stored. */
    interface Rows {
        double value(int row, int place);
    }

    private Feed(double[] times, Rows rows, double[] first, boolean held, boolean repeats, Source source) {
        this.times = times;
        this.rows = rows;
        this.first = first;
        this.held = held;
        this.repeats = repeats;
        this.source = source;
    }

    static Feed of(double[] times, double[][] rows, boolean held) {
        return new Feed(times, (row, place) -> rows[row][place], rows[0], held, false, Source.PLAIN);
    }

    static Feed constant(double[] row) {
        return of(new double[1], new double[][] {row}, true);
    }

    /** Rows that vary about a known mean, and begin again at the last time. */
    static Feed repeating(double[] times, Rows rows, double[] mean) {
        return new Feed(times, rows, mean, false, true, Source.PLAIN);
    }

    /** The days of the shortest data, to the minute, since files round their times; a fortnight if none runs out. */
    public static double daysOf(List<Feed> feeds) {
        return feeds.stream().mapToDouble(Feed::span).filter(Double::isFinite)
                .map(days -> Math.clamp(Math.rint(days * 1440), 1, MOST_DAYS * 1440) / 1440).min().orElse(USUAL_DAYS);
    }

    Feed starting(Optional<LocalDateTime> date) {
        return from(new Source(date, source.missing(), source.byTotals()));
    }

    Feed lacking(Set<Content> missing, boolean byTotals) {
        return from(new Source(source.start(), missing, byTotals));
    }

    private Feed from(Source other) {
        return new Feed(times, rows, first, held, repeats, other);
    }

    /** The feed with other rows at the same times, as for another kinetic model. The rule is applied at once. */
    public Feed map(UnaryOperator<double[]> rule) {
        double[][] mapped = IntStream.range(0, times.length).mapToObj(row -> rule.apply(
                IntStream.range(0, first.length).mapToDouble(place -> rows.value(row, place)).toArray()))
                .toArray(double[][]::new);
        return new Feed(times, (row, place) -> mapped[row][place], rule.apply(first.clone()), held, repeats, source);
    }

    /** The same up to a day after day 0, and from then on without any flow. */
    public Feed until(double day) {
        List<Double> knots = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        double[] slopes = new double[first.length];
        for (double time = 0; time < day;) {
            double[] row = new double[first.length];
            double end = Math.min(day, piece(time, 1e-9, row, slopes));
            double days = end - time;
            knots.addAll(List.of(time, end));
            values.add(row);
            values.add(IntStream.range(0, row.length).mapToDouble(k -> row[k] + slopes[k] * days).toArray());
            time = end;
        }
        knots.add(day);
        values.add(values.getLast().clone());
        values.getLast()[FLOW] = 0;
        return new Feed(knots.stream().mapToDouble(Double::doubleValue).toArray(),
                (row, place) -> values.get(row)[place], first, false, false, source);
    }

    /** The date and time of its day 0, if its data file or its weather has one. */
    public Optional<LocalDateTime> start() {
        return source.start();
    }

    /** How many days it covers, its last row lasting as long as the one before; infinite if it never runs out. */
    public double span() {
        int last = times.length - 1;
        return repeats || times[last] == 0 ? Double.POSITIVE_INFINITY : 2 * times[last] - times[last - 1];
    }

    /** Whether it is the same at all times. */
    public boolean isConstant() {
        return IntStream.range(1, times.length).allMatch(
                row -> IntStream.range(0, first.length).allMatch(k -> rows.value(row, k) == rows.value(0, k)));
    }

    /** The constant feed with the same mean flow, temperature and loads. */
    public Feed mean() {
        return constant(meanRow()).from(source);
    }

    /** The one row of its {@link #mean}. */
    public double[] meanRow() {
        double end = span();
        if (Double.isInfinite(end)) {
            return first.clone();
        }
        double[] sums = new double[first.length];
        for (int i = 0; i < times.length; i++) {
            double days = (i + 1 < times.length ? times[i + 1] : end) - times[i];
            int next = held ? i : Math.min(i + 1, times.length - 1);
            // A load is the product of two straight lines, whose mean weighs each end so.
            double early = (2 * rows.value(i, FLOW) + rows.value(next, FLOW)) / 6;
            double late = (rows.value(i, FLOW) + 2 * rows.value(next, FLOW)) / 6;
            for (int k = 0; k < sums.length; k++) {
                sums[k] += days * (k < COMPONENTS ? (rows.value(i, k) + rows.value(next, k)) / 2
                        : early * rows.value(i, k) + late * rows.value(next, k));
            }
        }
        double water = sums[FLOW];
        Arrays.setAll(sums, k -> k < COMPONENTS ? sums[k] / end : water > 0 ? sums[k] / water : first[k]);
        return sums;
    }

    /** What a row counts for in the temperature of a mixture: its flow, and a little in case that nothing flows. */
    public static double weight(double[] row) {
        return Math.max(row[FLOW], 0) + 1e-9;
    }

    /** Whether anybody gave its load of COD, nitrogen or phosphorus. */
    public boolean gives(Content load) {
        return !source.missing().contains(load);
    }

    /** Whether it is sewage, given by a laboratory's totals, of which that of this load is missing. */
    public boolean omits(Content load) {
        return source.byTotals() && !gives(load);
    }

    /** The concentrations of water that came before the start: those of the first row, or a generated feed's mean. */
    public double[] first() {
        return Arrays.copyOfRange(first, COMPONENTS, first.length);
    }

    /**
     * The straight piece that goes on from a time. After the last row, that row holds.
     *
     * @param values is given the row at that time
     * @param slopes is given its change per day
     * @return when the piece ends
     */
    public double piece(double time, double slack, double[] values, double[] slopes) {
        double period = times[times.length - 1];
        double origin = repeats ? period * Math.floor((time + slack) / period) : 0;
        int found = Arrays.binarySearch(times, time + slack - origin);
        int row = Math.max(0, found >= 0 ? found : -found - 2);
        while (row + 1 < times.length && times[row + 1] == times[row]) {
            row++;
        }
        boolean last = row + 1 == times.length;
        for (int k = 0; k < values.length; k++) {
            double value = rows.value(row, k);
            slopes[k] = held || last ? 0 : (rows.value(row + 1, k) - value) / (times[row + 1] - times[row]);
            values[k] = value + slopes[k] * (time - origin - times[row]);
        }
        return last ? Double.POSITIVE_INFINITY : origin + times[row + 1];
    }
}
