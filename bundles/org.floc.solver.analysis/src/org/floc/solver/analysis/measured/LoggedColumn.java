package org.floc.solver.analysis.measured;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.floc.data.calendar.PlantCalendar;

/**
 * The numbers of one column of a user's file, without its gaps.
 *
 * @param header as the user knows it
 * @param path what it measures in the plant, as {@code ELEMENT.QUANTITY}; empty if that is not known
 * @param unit of the values; empty if the file states none
 * @param days on the calendar; they do not fall
 */
public record LoggedColumn(String header, String path, String unit, PlantCalendar calendar, double[] days,
        double[] values) {
    /** The same readings in the days of another calendar. */
    public LoggedColumn on(PlantCalendar other) {
        return new LoggedColumn(header, path, unit, other, other.place(calendar, days), values);
    }

    /** With only the readings whose number passes a test. */
    public LoggedColumn keeping(IntPredicate row) {
        int[] rows = IntStream.range(0, days.length).filter(row).toArray();
        return new LoggedColumn(header, path, unit, calendar, IntStream.of(rows).mapToDouble(k -> days[k]).toArray(),
                IntStream.of(rows).mapToDouble(k -> values[k]).toArray());
    }

    /** The same readings, of another path. */
    public LoggedColumn at(String other) {
        return new LoggedColumn(header, other, unit, calendar, days, values);
    }

    public int size() {
        return days.length;
    }

    /** The element, or its port, in the {@link #path}. */
    public String place() {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }

    public String quantity() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** For messages. */
    public String label() {
        return path.isEmpty() || header.equals(path) ? header : header + " (" + path + ")";
    }
}
