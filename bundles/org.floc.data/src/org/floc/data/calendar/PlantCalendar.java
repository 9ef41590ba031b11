package org.floc.data.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

import org.floc.data.FileClock;
import org.floc.data.Numbers;
import org.floc.data.series.SeriesFile;

/**
 * Ties the days of a run, which are time that really passes, to the dates and hours of a local clock. Immutable.
 *
 * <p>Two calendars that both know their offset from UTC are matched by the instant, and all others by what their
 * clocks show.
 */
public final class PlantCalendar {
    /** That of a plant without dates. Its seasons go as if day 0 were 1 January of a year of 365 days. */
    public static final PlantCalendar UNDATED = new PlantCalendar(
            LocalDateTime.of(2001, 1, 1, 0, 0).toEpochSecond(ZoneOffset.UTC), ZoneOffset.UTC.getRules(), Basis.NONE);
    private static final double DAY = 86_400;
    private static final DateTimeFormatter SHOWN = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    /** In seconds. It keeps a day that was rounded on the right side of a clock change. */
    private static final double ROUNDING = 1e-4;

    /** The second of day 0, counted from 1970. */
    private final long origin;
    private final ZoneRules rules;
    private final Basis basis;
    private final LocalDateTime start;

    /** What is known of the clock. */
    private enum Basis {
        NONE,
        /** What it shows, and the changes that a file reveals. The offsets of the rules count from its first row. */
        CLOCK,
        /** The offsets from UTC that a file states. */
        OFFSETS,
        ZONE
    }

    private PlantCalendar(long origin, ZoneRules rules, Basis basis) {
        this.origin = origin;
        this.rules = rules;
        this.basis = basis;
        start = time(0);
    }

    /** With day 0 at this time, on a clock that never changes and whose zone is not known. */
    public static PlantCalendar from(LocalDateTime start) {
        return new PlantCalendar(start.toEpochSecond(ZoneOffset.UTC), ZoneOffset.UTC.getRules(), Basis.CLOCK);
    }

    /** That of a file's own days, with the clock as the file writes it; {@link #UNDATED} if it has no dates. */
    public static PlantCalendar of(SeriesFile file) {
        return file.clock().map(PlantCalendar::of).orElse(UNDATED);
    }

    private static PlantCalendar of(FileClock clock) {
        ZoneOffset first = clock.offset().orElse(ZoneOffset.UTC);
        long origin = clock.start().toEpochSecond(first);
        List<ZoneOffsetTransition> changes = new ArrayList<>();
        ZoneOffset before = first;
        for (FileClock.Change change : clock.changes()) {
            ZoneOffset after = ZoneOffset.ofTotalSeconds(first.getTotalSeconds() + change.ahead());
            if (!after.equals(before)) {
                long second = origin + Math.round(change.day() * DAY);
                changes.add(ZoneOffsetTransition.of(LocalDateTime.ofEpochSecond(second, 0, before), before, after));
            }
            before = after;
        }
        return new PlantCalendar(origin, ZoneRules.of(first, first, List.of(), changes, List.of()),
                clock.offset().isPresent() ? Basis.OFFSETS : Basis.CLOCK);
    }

    /** With the clock of a zone. Day 0 keeps its instant if that is known, and otherwise its hour. */
    public PlantCalendar in(ZoneId zone) {
        return !isDated() ? this : new PlantCalendar(knowsUtc() ? origin : second(start, zone.getRules(), false),
                zone.getRules(), Basis.ZONE);
    }

    /** The same clock with day 0 at another time. */
    public PlantCalendar startingAt(LocalDateTime time) {
        return isDated() ? new PlantCalendar(second(time, rules, false), rules, basis) : from(time);
    }

    public boolean isDated() {
        return basis != Basis.NONE;
    }

    /** What the clock shows on day 0. */
    public LocalDateTime start() {
        return start;
    }

    /** What the clock shows on a day, to the nearest second. */
    public LocalDateTime time(double day) {
        long second = origin + Math.round(day * DAY);
        return LocalDateTime.ofEpochSecond(second, 0, offsetAt(second));
    }

    /** How far the clock is ahead of UTC on a day, if that is known. */
    public Optional<ZoneOffset> offset(double day) {
        return knowsUtc() ? Optional.of(offsetAt(origin + Math.round(day * DAY))) : Optional.empty();
    }

    /** The day on which the clock first shows a time, or jumps over it. */
    public double day(LocalDateTime time) {
        return (second(time, rules, false) - origin) / DAY;
    }

    /** The day on which a date begins. */
    public double day(LocalDate date) {
        return day(date.atStartOfDay());
    }

    /**
     * What has to be added to a day to get the clock's reading, in days since the midnight before day 0. It holds
     * until the {@link #nextChange}.
     */
    public double lead(double day) {
        return (start.toLocalTime().toSecondOfDay() + moved(day)) / DAY;
    }

    /** A day, moved by what the clock has changed since another, so that the clock shows their difference. */
    public double byClock(double since, double day) {
        int near = moved(day) - moved(since);
        int exact = moved(day - near / DAY) - moved(since);
        // The two differ within the hour of a change. A time that the clock skips then yields to the hour after it.
        return day - (moved(day - exact / DAY) - moved(since) == exact ? exact : Math.min(near, exact)) / DAY;
    }

    /** By how many seconds the clock has been put forward since day 0. */
    private int moved(double day) {
        return rules.isFixedOffset() ? 0 : offsetAt(second(day)).getTotalSeconds() - offsetAt(origin).getTotalSeconds();
    }

    /** The first day after this one on which the clock is put forward or back; infinite if there is none. */
    public double nextChange(double day) {
        ZoneOffsetTransition next =
                rules.isFixedOffset() ? null : rules.nextTransition(Instant.ofEpochSecond(second(day)));
        return next == null ? Double.POSITIVE_INFINITY : (next.toEpochSecond() - origin) / DAY;
    }

    /**
     * Rising days of another calendar as days of this one. If either has no dates, they stay as they are. They never
     * go back: where only the other clock repeats an hour, the second pass takes no time.
     */
    public double[] place(PlantCalendar other, double... days) {
        double[] placed = days.clone();
        if (!isDated() || !other.isDated() || equals(other)) {
            return placed;
        }
        for (int row = 0; row < days.length; row++) {
            placed[row] = Math.max(place(other, days[row]), row == 0 ? Double.NEGATIVE_INFINITY : placed[row - 1]);
        }
        return placed;
    }

    private double place(PlantCalendar other, double day) {
        long theirs = other.origin + Math.round(day * DAY);
        long ours = theirs;
        if (!knowsUtc() || !other.knowsUtc()) {
            LocalDateTime time = other.time(day);
            ours = second(time, rules, second(time, other.rules, false) < theirs);
        }
        return day + (ours - origin - (theirs - other.origin)) / DAY;
    }

    /**
     * A warning if the {@link #place placing} of a file's days may well give them the wrong hours: if it takes UTC for
     * the clock at the plant, or begins a file without dates in the middle of a day.
     */
    public Optional<String> doubt(PlantCalendar other) {
        if (!other.isDated() && lead(0) > 0) {
            return Optional.of("its times have no dates, so they count from " + text(0) + " and not from a midnight. "
                    + "If they are hours of the day, give them dates.");
        }
        String remedy = " If the plant's clock is not UTC, give it a time zone, as in calendar.timeZone=Europe/Berlin.";
        if (isUtcForWantOfZone() && other.basis == Basis.CLOCK) {
            return Optional.of("its times are taken as UTC, in which the data that date the run are written." + remedy);
        }
        return Optional.of("its times are in UTC, and are matched with times that state no zone." + remedy)
                .filter(text -> basis == Basis.CLOCK && other.isUtcForWantOfZone());
    }

    /** The {@link #doubt} of times by the local clock, such as the midnights of a permit. */
    public Optional<String> doubtOfClock() {
        return doubt(from(start));
    }

    private boolean isUtcForWantOfZone() {
        return basis == Basis.OFFSETS && rules.isFixedOffset() && offsetAt(origin).equals(ZoneOffset.UTC);
    }

    /** Whether its days are instants, and not only the readings of a clock. */
    private boolean knowsUtc() {
        return basis == Basis.OFFSETS || basis == Basis.ZONE;
    }

    /** Its clock over so many days, with which a series is written; empty if it has no dates. */
    public Optional<FileClock> clock(double days) {
        List<FileClock.Change> changes = new ArrayList<>();
        for (double day = nextChange(0); day <= days; day = nextChange(day)) {
            changes.add(new FileClock.Change(day, moved(day)));
        }
        return Optional.of(new FileClock(start, offset(0), changes)).filter(clock -> isDated());
    }

    /** For a file: as ISO 8601 writes a day, to the second, with the offset from UTC if that is known. */
    public String stamp(double day) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time(day)) + offset(day).map(ZoneOffset::getId).orElse("");
    }

    /**
     * The day of a {@link #stamp}, or of a date as a user types it.
     *
     * @throws org.floc.data.InputException for all else
     */
    public double day(String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text.strip());
            return knowsUtc() ? (time.toEpochSecond() - origin) / DAY : day(time.toLocalDateTime());
        } catch (DateTimeParseException e) {
            return day(StatedCalendar.time(text));
        }
    }

    /** As in "2024-03-04 09:36", to the nearest minute. */
    public String text(double day) {
        return SHOWN.format(time(day + 30 / DAY));
    }

    /** The same, followed by the offset from UTC if that is known, as in "2024-03-04 09:36 UTC+01:00". */
    public String textWithOffset(double day) {
        return text(day) + offset(day).map(offset -> " " + ZoneId.ofOffset("UTC", offset).getId()).orElse("");
    }

    /** For a message: "day 3.4", followed by the date in brackets if there is one. */
    public String describe(double day) {
        return "day " + Numbers.format(Math.rint(1000 * day) / 1000) + (isDated() ? " (" + text(day) + ")" : "");
    }

    private long second(double day) {
        return origin + (long) Math.floor(day * DAY + ROUNDING);
    }

    private ZoneOffset offsetAt(long second) {
        return rules.getOffset(Instant.ofEpochSecond(second));
    }

    private static long second(LocalDateTime time, ZoneRules rules, boolean secondPass) {
        ZoneOffsetTransition change = rules.getTransition(time);
        if (change == null) {
            return time.toEpochSecond(rules.getOffset(time));
        }
        return change.isGap() ? change.toEpochSecond()
                : time.toEpochSecond(secondPass ? change.getOffsetAfter() : change.getOffsetBefore());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PlantCalendar that && origin == that.origin && basis == that.basis
                && rules.equals(that.rules);
    }

    @Override
    public int hashCode() {
        return Objects.hash(origin, basis, rules);
    }

    @Override
    public String toString() {
        return describe(0);
    }
}
