package org.floc.engine.influent;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.floc.data.Numbers;
import org.floc.data.calendar.PlantCalendar;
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
    /** Files round their times, so data that fall short by this little go unreported. */
    private static final double MINUTE = 1.0 / 1440;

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
     * @param averaged whether it is a mean, which stands for no date in particular
     */
    record Source(PlantCalendar calendar, Set<Content> missing, boolean byTotals, boolean averaged) {
        static final Source PLAIN = new Source(PlantCalendar.UNDATED, Set.of(), false, false);

        Source on(PlantCalendar other) {
            return new Source(other, missing, byTotals, averaged);
        }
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

    /** Rows by the local clock from a midnight on, which vary about a known mean and begin again at the last time. */
    static Feed repeating(double[] times, Rows rows, double[] mean) {
        return new Feed(times, rows, mean, false, true, Source.PLAIN);
    }

    /** The days of the shortest data, to the minute, since files round their times; a fortnight if none runs out. */
    public static double daysOf(List<Feed> feeds) {
        return feeds.stream().mapToDouble(Feed::span).filter(days -> days > 0 && Double.isFinite(days))
                .map(days -> Math.clamp(Math.rint(days * 1440), 1, MOST_DAYS * 1440) / 1440).min().orElse(USUAL_DAYS);
    }

    /** Whether a run on these feeds stands for no date in particular. */
    public static boolean areMeans(List<Feed> feeds) {
        return feeds.stream().anyMatch(Feed::isMean);
    }

    /** The calendar that these feeds of a run share. */
    public static PlantCalendar calendarOf(List<Feed> feeds) {
        return feeds.stream().map(Feed::calendar).filter(PlantCalendar::isDated).findFirst()
                .orElse(PlantCalendar.UNDATED);
    }

    /** The same rows on the same days, which are those of this calendar. */
    Feed dated(PlantCalendar calendar) {
        return from(source.on(calendar));
    }

    /** The same rows at the same dates, on the days of another calendar. */
    Feed placedOn(PlantCalendar calendar) {
        double[] placed = calendar.place(source.calendar(), times);
        double[] opening = first.clone();
        Feed moved = new Feed(placed, rows, opening, held, false, source.on(calendar));
        if (placed[0] < 0) {
            moved.piece(0, 0, opening, new double[opening.length]);
        }
        return moved;
    }

    /** With the rows of a feed that {@link #repeating repeats} about the same mean. */
    Feed with(Rows others) {
        return new Feed(times, others, first, held, repeats, source);
    }

    Feed lacking(Set<Content> missing, boolean byTotals) {
        return from(new Source(source.calendar(), missing, byTotals, false));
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

    /** The date and time of its day 0, if it has one. */
    public Optional<LocalDateTime> start() {
        return Optional.of(calendar()).filter(PlantCalendar::isDated).map(PlantCalendar::start);
    }

    /** What its days are counted on. The feeds of one run share it. */
    public PlantCalendar calendar() {
        return source.calendar();
    }

    /** Whether it is the {@link #mean} of a feed, and so stands for no date in particular. */
    public boolean isMean() {
        return source.averaged();
    }

    /** The day on which it ends, its last row lasting as long as the one before; infinite if it never runs out. */
    public double span() {
        int last = times.length - 1;
        return repeats || times[last] == times[0] ? Double.POSITIVE_INFINITY : 2 * times[last] - times[last - 1];
    }

    /**
     * Says where its data do not cover a period from day 0 on, and what stands in for them.
     *
     * @param period what it is called, such as "run"
     */
    public List<String> gaps(double days, String period) {
        PlantCalendar calendar = calendar();
        List<String> gaps = new ArrayList<>();
        if (times[0] > MINUTE && Double.isFinite(span())) {
            gaps.add("its data begin on " + calendar.text(times[0]) + ", but the " + period + " begins on "
                    + calendar.text(0) + ". The first row holds " + (times[0] < days ? "until then." : "throughout."));
        }
        if (span() < days - MINUTE && !calendar.isDated()) {
            gaps.add("its data cover " + Numbers.format(span()) + " days, but the " + period + " lasts "
                    + Numbers.format(days) + ". The last row holds for the rest.");
        } else if (span() <= 0) {
            gaps.add("its data end on " + calendar.text(span()) + ", before the " + period + " begins on "
                    + calendar.text(0) + ". The last row holds throughout. Give it data for these dates, or times "
                    + "without dates.");
        } else if (span() < days - MINUTE) {
            gaps.add("its data end on " + calendar.text(span()) + ", but the " + period + " lasts until "
                    + calendar.text(days) + ". The last row holds for the rest.");
        }
        return gaps;
    }

    /** Whether it is the same at all times. */
    public boolean isConstant() {
        return IntStream.range(1, times.length).allMatch(
                row -> IntStream.range(0, first.length).allMatch(k -> rows.value(row, k) == rows.value(0, k)));
    }

    /** The constant feed with the same mean flow, temperature and loads, over all of its rows. */
    public Feed mean() {
        return constant(meanRow()).from(new Source(calendar(), source.missing(), source.byTotals(), true));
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
        Arrays.setAll(sums, k -> k < COMPONENTS ? sums[k] / (end - times[0])
                : water > 0 ? sums[k] / water : first[k]);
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

    /** The concentrations of water that came before the start: those on day 0, or a generated feed's mean. */
    public double[] first() {
        return Arrays.copyOfRange(first, COMPONENTS, first.length);
    }

    /**
     * The straight piece that goes on from a time. Before the first row and after the last, that row holds.
     *
     * @param values is given the row at that time
     * @param slopes is given its change per day
     * @return when the piece ends
     */
    public double piece(double time, double slack, double[] values, double[] slopes) {
        if (!repeats) {
            return piece(time, 0, slack, values, slopes);
        }
        double period = times[times.length - 1];
        double lead = calendar().lead(time + slack);
        return Math.min(calendar().nextChange(time + slack),
                piece(time, period * Math.floor((time + lead + slack) / period) - lead, slack, values, slopes));
    }

    /** The times of the rows count from the origin. */
    private double piece(double time, double origin, double slack, double[] values, double[] slopes) {
        int found = Arrays.binarySearch(times, time + slack - origin);
        if (found == -1 && times[0] > 0) {
            Arrays.setAll(values, k -> rows.value(0, k));
            Arrays.fill(slopes, 0);
            return times[0];
        }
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
