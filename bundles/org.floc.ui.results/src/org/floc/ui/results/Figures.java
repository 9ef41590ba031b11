package org.floc.ui.results;

import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

import org.eclipse.osgi.util.NLS;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.data.calendar.PlantCalendar;

/** Numbers and names as the views write and find them. */
public final class Figures {
    private Figures() {
    }

    /** To so many significant digits, but never less than the whole integer part. */
    public static String rounded(double value, int digits) {
        return Numbers.format(Double.isFinite(value) && Math.abs(value) < Math.pow(10, digits)
                ? Numbers.rounded(value, digits) : Math.rint(value));
    }

    public static String amount(double value, String unit) {
        return (rounded(value, 4) + " " + Units.display(unit)).strip();
    }

    /** Accepts a text that has every word of what was typed, whatever the case. */
    public static Predicate<String> search(String typed) {
        List<String> words = List.of(typed.toLowerCase(Locale.ROOT).strip().split("\\s+"));
        return text -> words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    /** Such as "Day 2, 06:30", the first day being day 0, or the date and the time if there are dates. */
    public static String moment(PlantCalendar calendar, double day) {
        if (calendar.isDated()) {
            return calendar.text(day);
        }
        long minutes = Math.round(day * 1440);
        return NLS.bind(Messages.moment, Math.floorDiv(minutes, 1440),
                LocalTime.MIDNIGHT.plusMinutes(minutes));
    }
}
