package org.floc.data.series.calendar;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.floc.data.FileClock;
import org.floc.data.Numbers;
import org.floc.data.internal.TableNotes;
import org.floc.data.series.columns.NumberColumn;

/** Says, in dates where the file has them, which values are missing and what stands in for them. */
public record GapReport(double[] days, int[] rows, Optional<FileClock> clock, TableNotes report) {
    /** A tag of a long table has no gap at its ends unless so many of its mean steps are missing there. */
    private static final int STEPS = 3;

    /** A day of the series as a message gives it. */
    static String when(double day, Optional<FileClock> clock) {
        return clock.map(dates -> dates.wallClock(day).plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS)
                .toString().replace('T', ' ')).orElse("day " + Numbers.format(day));
    }

    /** The gaps that the file has in a column, and not the times at which only other tags have a line. */
    public int count(NumberColumn source, double[] values) {
        return (int) IntStream.range(0, values.length).filter(row -> isGap(source, values, row)).count();
    }

    /** What there is to say of a column whose gaps are still NaN; empty if nothing. */
    public String describe(NumberColumn source, double[] values, String unit) {
        int[] known = IntStream.range(0, values.length).filter(row -> !Double.isNaN(values[row])).toArray();
        int first = known[0];
        int last = known[known.length - 1];
        double slack = STEPS * (days[last] - days[first]) / Math.max(1, known.length - 1);
        List<String> sentences = new ArrayList<>();
        IntStream.range(0, values.length).filter(row -> isGap(source, values, row)).findFirst()
                .ifPresent(row -> sentences.add(TableNotes.count(count(source, values), "gap") + " in "
                        + TableNotes.count(values.length, "row") + " filled from the nearest values; the first is "
                        + source.gapAt(rows[row], report).map(gap -> gap + ", ").orElse("") + "at " + at(row) + "."));
        if (first > 0 && (isGap(source, values, 0) || days[first] - days[0] > slack)) {
            sentences.add("Its values start at " + at(first) + ", and " + value(values[first], unit)
                    + " is used before that, from " + at(0) + ".");
        }
        int end = values.length - 1;
        if (last < end && (isGap(source, values, end) || days[end] - days[last] > slack)) {
            sentences.add("Its values end at " + at(last) + ", and " + value(values[last], unit)
                    + " is held from then on, to " + at(end) + ".");
        }
        IntStream.range(1, known.length).filter(i -> known[i] - known[i - 1] > STEPS
                && (isGap(source, values, known[i] - 1) || days[known[i]] - days[known[i - 1]] > STEPS * slack)).boxed()
                .max(Comparator.comparingDouble(i -> days[known[i]] - days[known[i - 1]]))
                .ifPresent(i -> sentences.add("Its longest stretch without values is bridged by a straight line from "
                        + at(known[i - 1]) + " to " + at(known[i]) + "."));
        String text = String.join(" ", sentences);
        return text.startsWith("Its") ? "its" + text.substring(3) : text;
    }

    private boolean isGap(NumberColumn source, double[] values, int row) {
        return Double.isNaN(values[row]) && source.has(rows[row]);
    }

    private String at(int row) {
        return when(days[row], clock);
    }

    private static String value(double value, String unit) {
        return (Numbers.format(value) + " " + unit).strip();
    }
}
