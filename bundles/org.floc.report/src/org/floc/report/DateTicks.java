package org.floc.report;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.calendar.PlantCalendar;

/** Where a chart over time has its ticks if its days have dates, and what they say. */
public final class DateTicks {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter HOUR = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);
    private static final int DAY = 1440;
    /** Round steps of the clock, in minutes. */
    private static final int[] STEPS =
            {1, 2, 5, 15, 30, 60, 120, 180, 360, 720, DAY, 2 * DAY, 4 * DAY, 7 * DAY, 14 * DAY};
    private static final double DAYS_A_MONTH = 30.44;

    /** A day of the run, and its label. */
    public record Tick(double day, String text) {
    }

    private DateTicks() {
    }

    /** At most about so many, on round hours, midnights or the firsts of months by the local clock. One has a date. */
    public static List<Tick> between(PlantCalendar calendar, double from, double to, int count) {
        double rough = (to - from) / Math.max(2, count);
        OptionalInt minutes = IntStream.of(STEPS).filter(step -> step >= rough * DAY).findFirst();
        LocalDateTime midnight = calendar.time(from).toLocalDate().atStartOfDay();
        long months = (long) Math.ceil(rough / DAYS_A_MONTH);
        Stream<LocalDateTime> times = minutes.isPresent()
                ? Stream.iterate(midnight, time -> time.plusMinutes(minutes.getAsInt()))
                : Stream.iterate(midnight.withDayOfMonth(1), time -> time.plusMonths(months));
        double[] days = times.mapToDouble(calendar::day).dropWhile(day -> day < from).takeWhile(day -> day <= to)
                .distinct().toArray();
        boolean hasDate = Arrays.stream(days).mapToObj(calendar::time).anyMatch(DateTicks::isMidnight);
        return Arrays.stream(days).mapToObj(day -> {
            LocalDateTime time = calendar.time(day);
            return new Tick(day, minutes.isEmpty() ? MONTH.format(time) : isMidnight(time) ? DATE.format(time)
                    : (hasDate || day > days[0] ? "" : DATE.format(time) + " ") + HOUR.format(time));
        }).toList();
    }

    /** Says in full where the axis begins, since the ticks leave out the year and often the date. */
    public static String title(PlantCalendar calendar, double from) {
        return "from " + calendar.textWithOffset(from);
    }

    private static boolean isMidnight(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT);
    }
}
