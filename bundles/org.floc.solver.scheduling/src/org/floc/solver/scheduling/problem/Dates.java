package org.floc.solver.scheduling.problem;

import java.time.LocalDate;
import java.util.stream.IntStream;

import org.floc.data.calendar.PlantCalendar;

/** The dates of a plant's calendar that the first so many days of a run touch, numbered from 0. Immutable. */
public final class Dates {
    private final double days;
    /** The day on which each begins, and that on which the last ends. */
    private final double[] midnights;

    public Dates(PlantCalendar calendar, int days) {
        this.days = days;
        LocalDate first = calendar.start().toLocalDate();
        int count = (int) first.datesUntil(first.plusDays(days + 2L)).filter(date -> calendar.day(date) < days).count();
        midnights = IntStream.rangeClosed(0, count).mapToDouble(date -> calendar.day(first.plusDays(date))).toArray();
    }

    public int size() {
        return midnights.length - 1;
    }

    /** The date of a moment, or else the nearest one. */
    public int at(double time) {
        // A change of the clock moves a midnight by less than a day.
        int date = Math.clamp((long) (time - midnights[0]) + 1, 0, size() - 1);
        while (date > 0 && time < midnights[date]) {
            date--;
        }
        return date;
    }

    /** The midnight that ends the date of a moment; infinite in the last date. */
    public double end(double time) {
        int next = at(time) + 1;
        return next < size() ? midnights[next] : Double.POSITIVE_INFINITY;
    }

    /** The mean over a date. The nearest 24 hours stand in for one of which the run has only a part. */
    public double mean(Steps steps, int date) {
        double from = midnights[date];
        double to = midnights[date + 1];
        if (from < 0) {
            return steps.integral(0, 1);
        }
        return to > days ? steps.integral(days - 1, days) : steps.integral(from, to) / (to - from);
    }
}
