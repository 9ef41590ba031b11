package org.floc.solver.scheduling.problem;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;

import org.floc.data.calendar.PlantCalendar;

/** The dates of a plant's calendar that the first so many days of a run touch, numbered from 0. Immutable. */
public final class Dates {
    private final double days;
    /** The day on which each begins, and that on which the last ends. */
    private final double[] midnights;
    private final Steps numbers;

    public Dates(PlantCalendar calendar, int days) {
        this.days = days;
        LocalDate first = calendar.start().toLocalDate();
        int count = (int) first.datesUntil(first.plusDays(days + 2L)).filter(date -> calendar.day(date) < days).count();
        midnights = IntStream.rangeClosed(0, count).mapToDouble(date -> calendar.day(first.plusDays(date))).toArray();
        numbers = new Steps(Arrays.copyOf(midnights, count), new double[count]);
    }

    public int size() {
        return numbers.size();
    }

    /** The date of a moment, or else the nearest one. */
    public int at(double time) {
        return numbers.pieceAt(time);
    }

    /** The midnight that ends the date of a moment; infinite in the last date. */
    public double end(double time) {
        return numbers.end(at(time));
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
