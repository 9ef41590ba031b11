package org.floc.data.series;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The columns that give a row's time.
 *
 * @param columns the main column; then a clock or an hour; or a year, month and day with perhaps an hour and a minute
 * @param unit of {@link Kind#ELAPSED} numbers
 */
record TimeColumns(Kind kind, List<Heading> columns, String unit) {
    enum Kind {
        /** Plain numbers in a unit of time. */
        ELAPSED,
        /** Clock times with no date. */
        CLOCK,
        /** A day's number, and a clock time beside it. */
        DAY_AND_CLOCK,
        DATE,
        /** Dates as a spreadsheet's serial numbers or Unix time. */
        SERIAL,
        /** A column each for the year, the month and the day. */
        PARTS
    }

    static TimeColumns find(TableShape shape, SeriesMapping mapping, Report report) {
        List<Heading> parts = parts(shape);
        Optional<Heading> mapped = Optional.of(mapping.timeColumn()).filter(source -> !source.isEmpty())
                .map(source -> Heading.find(shape.headings(), source, report));
        Optional<Heading> dated = first(shape, heading -> shape.mostly(heading.index(), TimeColumns::isDate));
        if (!parts.isEmpty() && mapped.map(parts::contains).orElse(dated.isEmpty())) {
            return new TimeColumns(Kind.PARTS, parts, "");
        }
        List<Heading> dayAndClock = dayAndClock(shape);
        if (!dayAndClock.isEmpty() && mapped.map(dayAndClock::contains).orElse(dated.isEmpty())) {
            return new TimeColumns(Kind.DAY_AND_CLOCK, dayAndClock, "");
        }
        Heading main = mapped.or(() -> dated).or(() -> named(shape))
                .or(() -> first(shape, heading -> shape.mostly(heading.index(), TimeColumns::isClock)))
                .orElseGet(() -> firstColumn(shape, report));
        Kind kind = kind(shape, main, mapping);
        if (kind == Kind.ELAPSED) {
            return new TimeColumns(kind, List.of(main), elapsedUnit(shape, main, mapping, report));
        }
        if (kind == Kind.SERIAL) {
            report.warn(main.place(), "its numbers are read as dates, counted as a spreadsheet or Unix does. If they"
                    + " are elapsed time, add the unit to the header, as in \"time [s]\".");
        }
        Optional<Heading> clock = kind == Kind.CLOCK ? Optional.empty() : clockBeside(shape, main, kind);
        return new TimeColumns(kind, Stream.concat(Stream.of(main), clock.stream()).toList(), "");
    }

    Heading main() {
        return columns.getFirst();
    }

    /** The row's time as written. */
    String text(Row row) {
        return columns.size() == 1 ? row.cell(main().index())
                : String.join(" ", columns.stream().map(column -> row.cell(column.index())).toList()).strip();
    }

    /** Null if the row has no readable time. Not for {@link Kind#ELAPSED}. */
    TimeCell read(Row row, Function<String, DateCell> dates) {
        if (kind == Kind.PARTS) {
            List<String> parts = columns.stream().map(column -> row.cell(column.index())).toList();
            String minutes = parts.size() > 4 ? parts.get(4) : "0";
            return TimeCell.parse(String.join("-", parts.subList(0, 3)) + (parts.size() == 3 ? ""
                    : " " + parts.get(3) + (minutes.length() == 1 ? ":0" : ":") + minutes), dates);
        }
        String cell = row.cell(main().index());
        if (kind == Kind.DAY_AND_CLOCK) {
            TimeCell clock = clock(row);
            return clock == null || !isDayNumber(cell) ? null
                    : new TimeCell(null, Double.parseDouble(cell) * TimeCell.DAY + clock.seconds(), clock.offset());
        }
        TimeCell time = kind == Kind.SERIAL ? serial(cell) : TimeCell.parse(cell, dates);
        if (time == null || time.date() == null != (kind == Kind.CLOCK)) {
            return null;
        }
        if (columns.size() == 1) {
            return time;
        }
        TimeCell clock = clock(row);
        return clock == null ? null : new TimeCell(time.date(), clock.seconds(), clock.offset());
    }

    /** The dated columns that start a further table beside this one, with values of its own. */
    List<Heading> rivals(TableShape shape) {
        List<Heading> others = shape.headings().stream().filter(heading -> !columns.contains(heading)).toList();
        List<Heading> dated = others.stream().filter(heading -> heading.index() > main().index()
                && shape.mostly(heading.index(), TimeColumns::isDate)).toList();
        if (dated.isEmpty()) {
            return dated;
        }
        List<Integer> numeric = others.stream().map(Heading::index)
                .filter(index -> shape.mostly(index, cell -> NumberCell.parse(cell) != null)).toList();
        return dated.stream().filter(heading -> numeric.stream().anyMatch(index -> index > heading.index())
                && numeric.stream().anyMatch(index -> index < heading.index() && index > main().index())).toList();
    }

    private TimeCell clock(Row row) {
        String beside = row.cell(columns.get(1).index());
        TimeCell clock = TimeCell.parse(beside.contains(":") ? beside : beside + ":00");
        return clock == null || clock.date() != null || clock.seconds() > TimeCell.DAY ? null : clock;
    }

    private static Kind kind(TableShape shape, Heading main, SeriesMapping mapping) {
        if (shape.mostly(main.index(), TimeColumns::isDate)) {
            return Kind.DATE;
        }
        if (shape.mostly(main.index(), TimeColumns::isClock)) {
            return Kind.CLOCK;
        }
        String first = shape.data().getFirst().cell(main.index());
        if (!mapping.timeUnit().isEmpty() || Heading.isUnit(main.unit())
                || !Quantities.timeUnit(main.name()).orElse("").isEmpty()) {
            return Kind.ELAPSED;
        }
        if (TimeCell.parse(first, DateCell::parse) != null) {
            return Kind.DATE;
        }
        return serial(first) == null ? Kind.ELAPSED : Kind.SERIAL;
    }

    private static String elapsedUnit(TableShape shape, Heading main, SeriesMapping mapping, Report report) {
        String unit = Stream.of(mapping.timeUnit(), main.unit(), Quantities.timeUnit(main.name()).orElse(""))
                .filter(stated -> !stated.isEmpty()).findFirst().orElse("");
        if (unit.isEmpty()) {
            if (BenchmarkLayout.of(shape).isEmpty()) {
                report.warn(main.place(), "it is taken as the time in days. To say otherwise, use a header such as"
                        + " \"time [h]\", or the mapping.");
            }
            return "d";
        }
        if (!Heading.converts(unit, "d")) {
            throw report.refusal(main.place(), Report.quote(unit) + " is not a unit of time. Use d, h, min or s.");
        }
        return unit;
    }

    /** A single letter may as well be a temperature or a level, so it counts only if no word names the time. */
    private static Optional<Heading> named(TableShape shape) {
        Predicate<Heading> timed = heading -> heading.namesTime()
                && shape.mostly(heading.index(), cell -> NumberCell.parse(cell) != null || isClock(cell));
        return first(shape, timed.and(heading -> heading.name().length() > 1 || !heading.unit().isEmpty()))
                .or(() -> first(shape, timed.and(heading -> "t".equals(heading.name()))))
                .or(() -> first(shape, timed.and(heading -> heading.index() == 0)));
    }

    private static Heading firstColumn(TableShape shape, Report report) {
        Heading first = first(shape, heading -> shape.mostly(heading.index(), cell -> true))
                .orElse(shape.headings().getFirst());
        if (Quantities.find(first.name()).isPresent()) {
            throw report.refusal(report.line(shape.header().line()), "no column holds dates or is named as the time."
                    + " Add one such as \"time [d]\", or choose the time column in the mapping.");
        }
        return first;
    }

    /** A second column counts only beside dates that have no clock time of their own. */
    private static Optional<Heading> clockBeside(TableShape shape, Heading main, Kind kind) {
        TimeColumns alone = new TimeColumns(kind, List.of(main), "");
        if (shape.data().stream().map(row -> alone.read(row, DateCell::parse))
                .anyMatch(time -> time != null && time.seconds() > 0)) {
            return Optional.empty();
        }
        return clockColumn(shape, main);
    }

    /** "Hour" is the hour of the day; "hours" and "h" may be anything. */
    private static Optional<Heading> clockColumn(TableShape shape, Heading main) {
        return first(shape, heading -> !heading.equals(main) && shape.mostly(heading.index(), TimeColumns::isClock)
                && (heading.namesTime() || heading.index() == main.index() + 1))
                .or(() -> first(shape, heading -> Quantities.timeUnit(heading.name()).filter("h"::equals).isPresent()
                        && !"h".equalsIgnoreCase(heading.name()) && !Quantities.key(heading.name()).endsWith("s")));
    }

    private static List<Heading> dayAndClock(TableShape shape) {
        return first(shape, heading -> Quantities.timeUnit(heading.name()).filter("d"::equals).isPresent()
                && shape.mostly(heading.index(), TimeColumns::isDayNumber))
                .flatMap(day -> clockColumn(shape, day).map(clock -> List.of(day, clock))).orElse(List.of());
    }

    private static boolean isDayNumber(String cell) {
        return cell.matches("\\d{1,4}");
    }

    private static List<Heading> parts(TableShape shape) {
        List<Heading> parts = Stream.of("year", "month", "day", "hour", "minute")
                .map(part -> first(shape, heading -> Quantities.key(heading.name()).equals(part)))
                .takeWhile(Optional::isPresent).map(Optional::get).toList();
        return parts.size() < 3 ? List.of() : parts;
    }

    private static Optional<Heading> first(TableShape shape, Predicate<Heading> test) {
        return shape.headings().stream().filter(test).findFirst();
    }

    private static TimeCell serial(String cell) {
        NumberCell number = NumberCell.parse(cell);
        return number == null ? null : TimeCell.ofNumber(number.value());
    }

    private static boolean isDate(String cell) {
        TimeCell time = TimeCell.parse(cell);
        return time != null && time.date() != null;
    }

    private static boolean isClock(String cell) {
        TimeCell time = TimeCell.parse(cell);
        return time != null && time.date() == null;
    }
}
