package org.floc.data;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The wall clock of a data file: which date and clock time each day of its series has. Days are time that really
 * passed since the first row.
 *
 * @param start the wall clock on day 0
 * @param offset from UTC on day 0, if it is known
 * @param changes in the order of time
 */
public record FileClock(LocalDateTime start, Optional<ZoneOffset> offset, List<Change> changes) {
    private static final double MILLISECONDS_A_DAY = 86_400_000;

    /** From this day on, the clock is so many seconds ahead of one that was never changed since day 0. */
    public record Change(double day, int ahead) {
    }

    public FileClock {
        changes = List.copyOf(changes);
    }

    /** A clock in no known zone that is never changed. */
    public static FileClock of(LocalDateTime start) {
        return new FileClock(start, Optional.empty(), List.of());
    }

    /** The clock of a zone, with its changes over so many days. */
    public static FileClock of(ZonedDateTime start, double days) {
        ZoneRules rules = start.getZone().getRules();
        List<Change> changes = new ArrayList<>();
        for (ZoneOffsetTransition next = rules.nextTransition(start.toInstant()); next != null;
                next = rules.nextTransition(next.getInstant())) {
            double day = Duration.between(start.toInstant(), next.getInstant()).toMillis() / MILLISECONDS_A_DAY;
            if (day > days) {
                break;
            }
            changes.add(new Change(day, next.getOffsetAfter().getTotalSeconds() - start.getOffset().getTotalSeconds()));
        }
        return new FileClock(start.toLocalDateTime(), Optional.of(start.getOffset()), changes);
    }

    /** What the clock shows on a day, to the millisecond. */
    public LocalDateTime wallClock(double day) {
        return start.plus(milliseconds(day), ChronoUnit.MILLIS).plusSeconds(ahead(day));
    }

    /** The day on which the clock first shows a time. One that it skips is read on the clock before the change. */
    public double dayAt(LocalDateTime wallClock) {
        long shown = Duration.between(start, wallClock).toMillis();
        long ahead = 0;
        for (Change change : changes) {
            if (shown >= milliseconds(change.day) + Math.max(ahead, 1000L * change.ahead)) {
                ahead = 1000L * change.ahead;
            }
        }
        return (shown - ahead) / MILLISECONDS_A_DAY;
    }

    /** A day as ISO 8601 writes it, with the offset from UTC if that is known. It reads back as the same instant. */
    public String stamp(double day) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(wallClock(day)) + offset
                .map(first -> ZoneOffset.ofTotalSeconds(first.getTotalSeconds() + ahead(day)).getId()).orElse("");
    }

    private int ahead(double day) {
        int ahead = 0;
        for (int i = 0; i < changes.size() && milliseconds(changes.get(i).day) <= milliseconds(day); i++) {
            ahead = changes.get(i).ahead;
        }
        return ahead;
    }

    private static long milliseconds(double day) {
        return Math.round(day * MILLISECONDS_A_DAY);
    }
}
