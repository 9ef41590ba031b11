package org.floc.data.series.calendar;

import java.time.LocalDate;
import java.util.Arrays;

import org.floc.data.series.cells.TimeCell;

/** Finds where intervals start that a file marks by their end. */
final class Intervals {
    private Intervals() {
    }

    /** An interval is as long as the usual step, or as the step before it where a neighbouring one is the same. */
    static double[] starts(double[] ends) {
        double[] times = Arrays.stream(ends).filter(Double::isFinite).sorted().distinct().toArray();
        double usual = times.length > 1 ? RowOrder.usualStep(times) : TimeCell.HOUR;
        return Arrays.stream(ends).map(end -> {
            int at = Math.max(1, Arrays.binarySearch(times, end));
            double step = step(times, at);
            return end - (step == step(times, at - 1) || step == step(times, at + 1) ? step : usual);
        }).toArray();
    }

    /** For dates without a clock, each of which is the last day of its interval, or of its month. */
    static double[] firstDays(double[] lastDays) {
        if (endMonths(lastDays)) {
            return Arrays.stream(lastDays).map(day -> date(day).withDayOfMonth(1).toEpochDay() * TimeCell.DAY)
                    .toArray();
        }
        return Arrays.stream(starts(lastDays)).map(day -> Math.floor(day / TimeCell.DAY + 1) * TimeCell.DAY).toArray();
    }

    static boolean endMonths(double[] days) {
        return Arrays.stream(days).allMatch(day -> date(day).plusDays(1).getDayOfMonth() == 1);
    }

    private static LocalDate date(double seconds) {
        return LocalDate.ofEpochDay((long) Math.floor(seconds / TimeCell.DAY));
    }

    private static double step(double[] times, int at) {
        return at < 1 || at >= times.length ? Double.NaN : times[at] - times[at - 1];
    }
}
