package org.floc.data.series.columns;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.floc.data.internal.TableNotes;
import org.floc.data.internal.Words;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.cells.DateCell;
import org.floc.data.series.cells.NumberCell;
import org.floc.data.series.cells.Row;
import org.floc.data.series.cells.TimeCell;
import org.floc.data.series.columns.TimeColumns.Kind;

/** Chooses the columns that give the time, from the headers and the first rows: first the day, then the clock. */
final class TimeFinder {
    private static final Pattern YEAR = Pattern.compile("(?<![\\d.-])(?:19|20)\\d\\d(?![\\d.-])");
    private static final Pattern MONTH =
            Pattern.compile("(?<![\\d\\p{L}]|\\d[ .]|\\d\\. )(\\p{L}{3,10}),? (?:19|20)\\d\\d\\b");
    /** What a column loses in rank if all its rows are the same, as the date of an export is. */
    private static final int CONSTANT = 6;

    private final TableShape shape;
    private final SeriesMapping mapping;
    private final TableNotes report;
    private final Optional<Heading> mapped;
    private final Map<TimePart, Heading> parts = new EnumMap<>(TimePart.class);
    private DateCell titled;

    private TimeFinder(TableShape shape, SeriesMapping mapping, TableNotes report) {
        this.shape = shape;
        this.mapping = mapping;
        this.report = report;
        this.mapped = Optional.of(mapping.timeColumn()).filter(source -> !source.isEmpty())
                .map(source -> Heading.find(shape.headings(), source, report));
    }

    static TimeColumns find(TableShape shape, SeriesMapping mapping, TableNotes report) {
        return new TimeFinder(shape, mapping, report).find().withHalfDay(shape);
    }

    /** Whether a column holds dates or clock times. */
    static boolean holdsTimes(TableShape shape, Heading heading) {
        return shape.mostly(heading.index(), cell -> TimeCell.parse(cell) != null);
    }

    /** The dated columns that each start a further table beside the first, with values of its own. */
    static List<Heading> furtherTables(TableShape shape, TimeColumns time) {
        List<Heading> dated = shape.headings().stream().filter(heading -> heading.index() > time.main().index()
                && time.kind() == Kind.DATE && !time.includes(heading)
                && shape.mostly(heading.index(), TimeFinder::isDate) && !TimeWords.isLater(heading)
                && !TimeWords.isSecondary(heading)).toList();
        if (dated.isEmpty()) {
            return dated;
        }
        List<Integer> numeric = shape.headings().stream().filter(heading -> !time.includes(heading))
                .map(Heading::index).filter(index -> shape.mostly(index, cell -> NumberCell.parse(cell) != null))
                .toList();
        return dated.stream().filter(heading -> numeric.stream().anyMatch(index -> index > heading.index())
                && numeric.stream().anyMatch(index -> index < heading.index() && index > time.main().index())
                && TimeWords.rank(heading) == TimeWords.rank(time.main())).toList();
    }

    private TimeColumns find() {
        List<Heading> dated = ranked(this::holdsDates);
        Optional<Kind> split = dated.isEmpty() || mapped.filter(heading -> !dated.contains(heading)).isPresent()
                ? split() : Optional.empty();
        if (split.isPresent() && mapped.map(parts::containsValue).orElseGet(() -> !hasFinerTime())) {
            return TimeColumns.of(split.get(), parts, "", titled, Optional.empty());
        }
        parts.clear();
        Heading main = mapped.or(() -> dated.stream().findFirst()).or(this::named)
                .or(() -> first(this::holdsClocks)).orElseGet(this::firstColumn);
        Kind kind = kind(main);
        if (kind == Kind.CLOCK && !dated.isEmpty()) {
            // Whoever names the column of clock times does not mean to lose the dates beside it.
            parts.put(TimePart.CLOCK, main);
            parts.put(TimePart.DATE, dated.getFirst());
            return TimeColumns.of(Kind.DATE, parts, "", null, Optional.empty());
        }
        parts.put(kind == Kind.CLOCK ? TimePart.CLOCK : TimePart.DATE, main);
        if (kind == Kind.ELAPSED || kind == Kind.CLOCK) {
            return TimeColumns.of(kind, parts, kind == Kind.ELAPSED ? elapsedUnit(main) : "", null, Optional.empty());
        }
        if (kind == Kind.SERIAL) {
            report.warn(main.place(), "its numbers are read as dates, counted as a spreadsheet or Unix does. If they"
                    + " are elapsed time, add the unit to the header, as in \"time [s]\".");
        }
        complete(kind, main);
        TimeColumns time = TimeColumns.of(kind, parts, "", null, first(heading -> "time [d]".equals(heading.text())
                && !heading.equals(main)));
        reportChoice(time, dated);
        return time;
    }

    /** Whether a column of elapsed time tells more rows apart than the parts, which then only help its reader. */
    private boolean hasFinerTime() {
        return named().filter(heading -> !parts.containsValue(heading) && Heading.isUnit(heading.unit())
                && shape.distinct(List.of(heading)) == shape.rows().size()
                && shape.distinct(parts.values()) < shape.rows().size()).isPresent();
    }

    private void reportChoice(TimeColumns time, List<Heading> dated) {
        List<Heading> further = dated.size() > 1 ? furtherTables(shape, time) : List.of();
        List<String> others = dated.stream().filter(heading -> !time.includes(heading) && !further.contains(heading)
                && !TimeWords.isSecondary(heading) && shape.rows().stream()
                        .anyMatch(row -> !row.cell(time.main().index()).startsWith(row.cell(heading.index()))))
                .map(heading -> heading.label(shape.headings())).toList();
        if (mapped.isEmpty() && !others.isEmpty()) {
            report.warn(time.main().place(), "it is taken as the time, and not " + TableNotes.quote(others)
                    + ". If that is wrong, choose the time column in the mapping.");
        }
    }

    /** A month with its year and day, or a day's number with a clock. */
    private Optional<Kind> split() {
        Optional<Heading> month = first(heading -> TimePart.MONTH.isNamedBy(heading)
                && shape.usually(heading.index(), cell -> TimeColumns.month(cell) > 0
                && TimeColumns.month(cell) <= 12));
        boolean day = take(TimePart.DAY, 9999);
        if (month.isPresent() && mapping.timeUnit().isEmpty() && (take(TimePart.YEAR, 2200) || takeYearOfTitle())) {
            parts.put(TimePart.MONTH, month.get());
            if (day) {
                takeClock(parts.get(TimePart.DAY));
            }
            return Optional.of(Kind.PARTS);
        }
        if (month.isPresent() && mapped.isEmpty() && named().filter(heading -> !parts.containsValue(heading)
                && !TimePart.HOUR.isNamedBy(heading) && !holdsClocks(heading)).isEmpty()) {
            throw report.refusal(month.get().place(), "the months have no year. Add a column \"Year\".");
        }
        return dayWithoutMonth(day);
    }

    private Optional<Kind> dayWithoutMonth(boolean day) {
        if (mapping.timeUnit().isEmpty() && takeDayOrWeekOfYear(day)) {
            return Optional.of(Kind.PARTS);
        }
        if (day && mapping.timeUnit().isEmpty() && takeMonthOfTitle()) {
            takeClock(parts.get(TimePart.DAY));
            return Optional.of(Kind.PARTS);
        }
        return day && takeClock(parts.get(TimePart.DAY)) && !parts.containsKey(TimePart.PERIOD)
                ? Optional.of(Kind.DAY_AND_CLOCK) : Optional.empty();
    }

    private boolean takeDayOrWeekOfYear(boolean day) {
        boolean inYear = day ? shape.rows().stream()
                .map(row -> TimeColumns.count(row.cell(parts.get(TimePart.DAY).index())))
                .noneMatch(number -> number == 0 || number > 366)
                : first(TimePart.WEEK::isNamedBy).isPresent();
        if (!inYear || !take(TimePart.YEAR, cell -> TimeColumns.count(cell) >= 1900)) {
            return false;
        }
        if (day) {
            takeClock(parts.get(TimePart.DAY));
        }
        return day || take(TimePart.WEEK, 53);
    }

    private boolean takeYearOfTitle() {
        List<String> years = YEAR.matcher(shape.titles()).results().map(found -> found.group()).distinct().toList();
        if (years.size() == 1) {
            titled = DateCell.of(Integer.parseInt(years.getFirst()), 1, 1);
            report.warn("its months are taken to be those of " + titled.first()
                    + ", which stands above the table. If they are"
                    + " not, add a column \"Year\".");
        }
        return titled != null;
    }

    /** A monthly report numbers its days, and names the month above them. */
    private boolean takeMonthOfTitle() {
        List<DateCell> months = MONTH.matcher(shape.titles()).results()
                .filter(found -> DateCell.month(found.group(1)) > 0)
                .map(found -> DateCell.parse(found.group())).filter(Objects::nonNull).distinct().toList();
        int day = parts.get(TimePart.DAY).index();
        if (months.size() == 1 && shape.rows().stream().map(row -> row.cell(day)).filter(NumberCell::hasDigit)
                .allMatch(cell -> TimeColumns.count(cell) >= 1 && TimeColumns.count(cell) <= 31)) {
            titled = months.getFirst();
            report.warn("its days are taken to be those of " + YearMonth.of(titled.first(), titled.second())
                    + ", which stands above the table. If they are not, write the dates.");
        }
        return titled != null;
    }

    /** Further columns count only for what the dates leave open. */
    private void complete(Kind kind, Heading main) {
        TimeColumns alone = TimeColumns.of(kind, parts, "", null, Optional.empty());
        List<TimeCell> times = shape.rows().stream().map(row -> alone.read(row, DateCell::parse))
                .filter(Objects::nonNull).toList();
        if (times.stream().allMatch(time -> time.seconds() == 0)) {
            if (times.stream().allMatch(time -> time.date().isCertain() && time.date().third() == 1)
                    && kind == Kind.DATE) {
                take(TimePart.DAY, 31);
            }
            takeClock(main);
        }
    }

    private boolean takeClock(Heading day) {
        List<Heading> clocks = ranked(heading -> !parts.containsValue(heading) && holdsClocks(heading)
                && !TimeWords.isLater(heading) && (heading.namesTime() || heading.index() == day.index() + 1
                        || TimePart.HOUR.isNamedBy(heading) || TimeWords.rank(heading) != 0
                        || Words.key(heading.name()).contains("time")));
        // Of tables side by side, each has the clock that is nearest to its dates.
        clocks.stream().filter(clock -> clock.index() == day.index() + 1).findFirst()
                .or(() -> clocks.stream().findFirst()).ifPresent(clock -> parts.put(TimePart.CLOCK, clock));
        if (!clocks.isEmpty()) {
            return true;
        }
        if (take(TimePart.HOUR, cell -> TimeColumns.clock(cell) != null)) {
            if (!take(TimePart.MINUTE, 60) && repeats()) {
                take(TimePart.INTERVAL, 4);
            }
            return true;
        }
        return repeats() && take(TimePart.PERIOD, TimePart.MOST_PERIODS) || takeBareClock();
    }

    /** A column "Time" of 730 or 7.30 is a clock only if the dates do not tell the rows apart, or it has an 0730. */
    private boolean takeBareClock() {
        first(heading -> !parts.containsValue(heading) && heading.namesTime() && heading.name().length() > 1
                && shape.usually(heading.index(), cell -> TimeColumns.clock(cell) != null)
                && (repeats() || shape.any(heading.index(), cell -> cell.matches("0\\d{3}"))))
                .ifPresent(clock -> parts.put(TimePart.HOUR, clock));
        return parts.containsKey(TimePart.HOUR);
    }

    /** Whether the parts so far give several rows one time, or give some rows none. */
    private boolean repeats() {
        return shape.distinct(parts.values()) < shape.rows().size()
                || shape.rows().stream().anyMatch(row -> parts.values().stream()
                        .allMatch(part -> row.cell(part.index()).isEmpty()));
    }

    private boolean take(TimePart part, int most) {
        return take(part, cell -> TimeColumns.count(cell) >= 0 && TimeColumns.count(cell) <= most);
    }

    private boolean take(TimePart part, Predicate<String> cells) {
        // TP is a trading period only if it counts the rows, and is otherwise total phosphorus.
        first(heading -> part.isNamedBy(heading) && !parts.containsValue(heading)
                && shape.usually(heading.index(), cells) && (part != TimePart.PERIOD || counts(heading)))
                .ifPresent(heading -> parts.put(part, heading));
        return parts.containsKey(part);
    }

    private boolean counts(Heading heading) {
        List<Integer> numbers = shape.rows().stream().map(row -> TimeColumns.count(row.cell(heading.index())))
                .filter(number -> number >= 0).distinct().sorted().toList();
        return Quantities.find(heading.name()).isEmpty() || numbers.size() >= 24 && numbers.getFirst() == 1;
    }

    private List<Heading> ranked(Predicate<Heading> test) {
        List<Heading> found = shape.headings().stream().filter(test).toList();
        if (found.size() < 2) {
            return found;
        }
        Map<Heading, Integer> ranks = new HashMap<>();
        found.forEach(heading -> ranks.put(heading,
                TimeWords.rank(heading) - (shape.distinct(List.of(heading)) > 1 ? 0 : CONSTANT)));
        // Of a date and a time stamp, the stamp tells more rows apart.
        boolean stamped = found.size() == 2 && found.stream().allMatch(Heading::namesTime)
                && !found.getFirst().name().equals(found.getLast().name());
        return found.stream().sorted(Comparator.<Heading>comparingInt(heading -> -ranks.get(heading))
                .thenComparingLong(heading -> stamped ? -shape.distinct(List.of(heading)) : 0)).toList();
    }

    private Kind kind(Heading main) {
        if (holdsDates(main)) {
            return Kind.DATE;
        }
        if (holdsClocks(main)) {
            return Kind.CLOCK;
        }
        String first = shape.data().getFirst().cell(main.index());
        if (!mapping.timeUnit().isEmpty() || Heading.isUnit(main.unit())
                || !Quantities.timeUnit(main.name()).orElse("").isEmpty()) {
            return Kind.ELAPSED;
        }
        // 202403 and 03.2024 are months only under such a header.
        if (TimeCell.parse(first, DateCell::parse) != null
                && (first.length() >= 8 || !Row.isDatum(first) || TimePart.MONTH.isNamedBy(main))) {
            return Kind.DATE;
        }
        return TimeColumns.serial(first) == null ? Kind.ELAPSED : Kind.SERIAL;
    }

    private String elapsedUnit(Heading main) {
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
            throw report.refusal(main.place(), TableNotes.quote(unit) + " is not a unit of time. Use d, h, min or s.");
        }
        return unit;
    }

    /** A single letter may as well be a temperature or a level, so it counts only if no word names the time. */
    private Optional<Heading> named() {
        Predicate<Heading> timed = heading -> heading.namesTime()
                && (shape.mostly(heading.index(), cell -> NumberCell.parse(cell) != null) || holdsClocks(heading));
        Predicate<Heading> word = heading -> heading.name().length() > 1 || !heading.unit().isEmpty();
        return first(timed.and(word).and(heading -> !TimePart.DAY.isNamedBy(heading)
                        && TimeColumns.serial(shape.data().getFirst().cell(heading.index())) != null))
                .or(() -> first(timed.and(word)))
                .or(() -> first(timed.and(heading -> "t".equals(heading.name()))))
                .or(() -> first(timed.and(heading -> heading.index() == 0)));
    }

    /** A column that is named as the time but cannot be read is the cause of a refusal, and is not passed over. */
    private Heading firstColumn() {
        Predicate<Heading> digits = heading -> shape.mostly(heading.index(), cell -> true);
        Heading first = first(digits.and(heading -> heading.namesTime() && heading.name().length() > 1))
                .or(() -> first(digits)).orElse(shape.headings().getFirst());
        if (Quantities.find(first.name()).isPresent()) {
            throw report.refusal(report.line(shape.header().line()), "no column holds dates or is named as the time."
                    + " Add one such as \"time [d]\", or choose the time column in the mapping.");
        }
        return first;
    }

    /** A date may stand only in the first row of its day, with clock times alone below it. */
    private boolean holdsDates(Heading heading) {
        int column = heading.index();
        return shape.mostly(column, TimeFinder::isDate)
                || isDate(shape.data().getFirst().cell(column)) && holdsTimes(shape, heading);
    }

    private boolean holdsClocks(Heading heading) {
        return shape.mostly(heading.index(), cell -> {
            TimeCell time = TimeCell.parse(cell);
            return time != null ? time.date() == null : TimeColumns.isRange(cell) && TimeWords.mayNameHours(heading);
        });
    }

    private Optional<Heading> first(Predicate<Heading> test) {
        return shape.headings().stream().filter(test).findFirst();
    }

    private static boolean isDate(String cell) {
        TimeCell time = TimeCell.parse(cell);
        return time != null && time.date() != null;
    }
}
