package org.floc.data.series.columns;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.series.cells.DateCell;
import org.floc.data.series.cells.NumberCell;
import org.floc.data.series.cells.Row;
import org.floc.data.series.cells.TimeCell;

/**
 * The columns that give a row's time.
 *
 * @param columns those of the parts, from coarse to fine
 * @param unit of {@link Kind#ELAPSED} numbers
 * @param titled the year and the month that a title gives, for a table without its own
 * @param elapsed the days that Floc writes beside its dates
 */
public record TimeColumns(Kind kind, Map<TimePart, Heading> parts, List<Heading> columns, String unit, DateCell titled,
        Optional<Heading> elapsed) {
    /** An hour, a range of hours or a clock time without its colon: 7, H07, 3B, 07 - 08, 7時, 07.30, 0730. */
    private static final Pattern HOURS = Pattern.compile("(?i)(?:he?|hour)? ?(\\d\\d?)(?:\\.?(\\d\\d)|[.,]0)? ?"
            + "(?:[abx*h時时]|uhr)?(\\h*[-–~～]\\h*\\d\\d?(?:\\.?\\d\\d)? ?(?:[abh時时]|uhr)?)?");
    private static final Pattern COUNTED = Pattern.compile("[年月日分년월일]$");
    private static final Pattern HALF_DAY = Pattern.compile("(?i)([ap])\\.?m\\.?");
    private static final int NOON = 12 * TimeCell.HOUR;
    private static final int LONGEST_DAY = 25 * TimeCell.HOUR;
    private static final int QUARTER = 900;

    /** What tells the day of a row. */
    public enum Kind {
        /** Plain numbers in a unit of time. */
        ELAPSED,
        /** Clock times with no date. */
        CLOCK,
        /** A day's number, and a clock time beside it. */
        DAY_AND_CLOCK,
        DATE,
        /** Dates as a spreadsheet's serial numbers or Unix time. */
        SERIAL,
        /** Columns for the year, the month and the day, or for those that no title gives. */
        PARTS
    }

    static TimeColumns of(Kind kind, Map<TimePart, Heading> parts, String unit, DateCell titled,
            Optional<Heading> elapsed) {
        Map<TimePart, Heading> ordered = new EnumMap<>(parts);
        return new TimeColumns(kind, ordered, List.copyOf(ordered.values()), unit, titled, elapsed);
    }

    public Heading main() {
        return columns.getFirst();
    }

    public boolean has(TimePart part) {
        return parts.containsKey(part);
    }

    public boolean includes(Heading heading) {
        return columns.contains(heading) || elapsed.filter(heading::equals).isPresent();
    }

    /** The row's time as written. */
    public String text(Row row) {
        String text = row.cell(main().index());
        for (int i = 1; i < columns.size(); i++) {
            text += " " + row.cell(columns.get(i).index());
        }
        return text.strip();
    }

    /**
     * Null if the row has no readable time. Not for {@link Kind#ELAPSED}. The seconds of a {@link TimePart#PERIOD} are
     * its number, since only all rows together tell its length.
     */
    public TimeCell read(Row row, Function<String, DateCell> dates) {
        TimeCell time = asWritten(row, dates);
        if (time == null || !has(TimePart.HALF_DAY) || time.seconds() % TimeCell.DAY >= NOON + TimeCell.HOUR) {
            return time;
        }
        Matcher half = HALF_DAY.matcher(cell(row, TimePart.HALF_DAY));
        double midnight = time.seconds() - time.seconds() % TimeCell.DAY;
        return !half.matches() ? null : new TimeCell(time.date(),
                midnight + time.seconds() % NOON + ("p".equalsIgnoreCase(half.group(1)) ? NOON : 0), time.offset());
    }

    /** With the column after the time as a further part, if that says AM or PM and the hours run from 1 to 12. */
    TimeColumns withHalfDay(TableShape shape) {
        int next = columns.stream().mapToInt(Heading::index).max().orElseThrow() + 1;
        Optional<Heading> half = shape.headings().stream().filter(heading -> heading.index() == next
                && kind != Kind.ELAPSED && shape.usually(next, HALF_DAY.asMatchPredicate())).findFirst();
        if (half.isEmpty() || shape.rows().stream().map(row -> asWritten(row, DateCell::parse)).filter(Objects::nonNull)
                .map(time -> time.seconds() % TimeCell.DAY / TimeCell.HOUR).anyMatch(hour -> hour < 1 || hour >= 13)) {
            return this;
        }
        Map<TimePart, Heading> all = new EnumMap<>(parts);
        all.put(TimePart.HALF_DAY, half.get());
        return of(kind, all, unit, titled, elapsed);
    }

    private TimeCell asWritten(Row row, Function<String, DateCell> dates) {
        TimeCell day = day(row, dates);
        if (day == null || !has(TimePart.CLOCK) && !has(TimePart.HOUR) && !has(TimePart.PERIOD)) {
            return day;
        }
        TimeCell clock = clock(row);
        return clock == null ? null : new TimeCell(day.date(),
                (day.date() == null ? day.seconds() : 0) + clock.seconds(), clock.offset());
    }

    public boolean isReadable(Row row) {
        return kind == Kind.ELAPSED ? NumberCell.parse(text(row)) != null : read(row, DateCell::parse) != null;
    }

    /** A clock time alone, or null. */
    static TimeCell clock(String cell) {
        Matcher hours = HOURS.matcher(cell);
        TimeCell clock = TimeCell.parse(hours.matches()
                ? hours.group(1) + ":" + Objects.requireNonNullElse(hours.group(2), "00") : cell);
        return clock == null || clock.date() != null ? null : clock;
    }

    static boolean isRange(String cell) {
        Matcher hours = HOURS.matcher(cell);
        return hours.matches() && hours.group(3) != null;
    }

    /** The whole number in a cell, or -1. */
    static int count(String cell) {
        NumberCell number = NumberCell.parse(COUNTED.matcher(cell).replaceFirst(""));
        double value = number == null ? -1 : number.value();
        // A spreadsheet may write a year with a separator of thousands.
        if (value > 1.9 && value < 2.2 && value != 2 && number.spelling() == NumberCell.Spelling.AMBIGUOUS) {
            value = Math.rint(1000 * value);
        }
        return value >= 0 && value < 10_000 && value == Math.rint(value) ? (int) value : -1;
    }

    /** From 1, by its number or its name; 0 or less for any other cell. */
    static int month(String cell) {
        return NumberCell.hasDigit(cell) ? count(cell) : DateCell.month(cell);
    }

    static TimeCell serial(String cell) {
        NumberCell number = NumberCell.parse(cell);
        return number == null ? null : TimeCell.ofNumber(number.value());
    }

    private TimeCell day(Row row, Function<String, DateCell> dates) {
        int day = has(TimePart.DAY) ? count(cell(row, TimePart.DAY)) : 1;
        TimeCell time = switch (kind) {
            case CLOCK, ELAPSED -> new TimeCell(null, 0, Double.NaN);
            case DAY_AND_CLOCK -> new TimeCell(null, (double) day * TimeCell.DAY, Double.NaN);
            case SERIAL -> serial(cell(row, TimePart.DATE));
            case DATE -> TimeCell.parse(cell(row, TimePart.DATE), dates);
            case PARTS -> {
                int inYear = has(TimePart.YEAR) ? count(cell(row, TimePart.YEAR)) : titled.first();
                if (has(TimePart.YEAR) && !has(TimePart.MONTH)) {
                    yield inYear(inYear, has(TimePart.WEEK) ? count(cell(row, TimePart.WEEK)) : day);
                }
                int month = has(TimePart.MONTH) ? month(cell(row, TimePart.MONTH)) : titled.second();
                yield inYear < 0 || month < 1 ? null : new TimeCell(DateCell.of(inYear, month, day), 0, Double.NaN);
            }
        };
        if (time == null || day < 0 || kind == Kind.DATE && time.date() == null) {
            return null;
        }
        return kind == Kind.DATE && has(TimePart.DAY)
                ? new TimeCell(DateCell.of(time.date().first(), time.date().second(), day), 0, Double.NaN) : time;
    }

    /** By the number of a week or a day. */
    private TimeCell inYear(int year, int number) {
        if (year < 1 || number < 1 || number > (has(TimePart.WEEK) ? 53 : Year.of(year).length())) {
            return null;
        }
        return new TimeCell(DateCell.of(has(TimePart.WEEK)
                ? LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(number - 1L)
                : LocalDate.ofYearDay(year, number)), 0, Double.NaN);
    }

    private TimeCell clock(Row row) {
        if (has(TimePart.PERIOD)) {
            int period = count(cell(row, TimePart.PERIOD));
            return period < 1 || period > TimePart.MOST_PERIODS ? null : new TimeCell(null, period, Double.NaN);
        }
        TimeCell clock = clock(cell(row, has(TimePart.HOUR) ? TimePart.HOUR : TimePart.CLOCK));
        int minute = has(TimePart.MINUTE) ? count(cell(row, TimePart.MINUTE)) : 0;
        int interval = has(TimePart.INTERVAL) ? count(cell(row, TimePart.INTERVAL)) : 1;
        int latest = has(TimePart.HOUR) ? LONGEST_DAY : TimeCell.DAY;
        if (clock == null || kind != Kind.CLOCK && clock.seconds() > latest || minute < 0 || minute > 60
                || interval < 1 || interval > TimeCell.HOUR / QUARTER) {
            return null;
        }
        return new TimeCell(null, clock.seconds() + 60 * minute + QUARTER * (interval - 1), clock.offset());
    }

    private String cell(Row row, TimePart part) {
        return row.cell(parts.get(part).index());
    }
}
