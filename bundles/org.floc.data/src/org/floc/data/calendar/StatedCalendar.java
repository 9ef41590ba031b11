package org.floc.data.calendar;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.InputException;
import org.floc.data.Suggestions;

/**
 * What a user says about the calendar of a plant.
 *
 * @param start what the clock shows on day 0
 */
public record StatedCalendar(Optional<ZoneId> zone, Optional<LocalDateTime> start) {
    /** A date with an optional time, as a user types it. */
    public static final String TYPED = "\\d{4}-\\d\\d-\\d\\d(?:[ T]\\d\\d?:\\d\\d(?::\\d\\d)?)?";
    private static final Pattern PARTS = Pattern.compile("(.{10})(?:.(\\d+)(.+))?");

    /** Reads "2024-03-04" or "2024-03-04 06:30", and throws an {@link InputException} for anything else. */
    public static LocalDateTime time(String text) {
        String refusal = "\"" + text + "\" is no date. Write it as in 2025-03-14, or as in 2025-03-14 06:30.";
        Matcher parts = PARTS.matcher(text.strip());
        if (!text.strip().matches(TYPED) || !parts.matches()) {
            throw new InputException(refusal);
        }
        try {
            return LocalDate.parse(parts.group(1)).atTime(parts.group(2) == null ? LocalTime.MIDNIGHT
                    : LocalTime.parse("0".repeat(2 - parts.group(2).length()) + parts.group(2) + parts.group(3)));
        } catch (DateTimeException e) {
            throw new InputException(refusal, e);
        }
    }

    /** Reads "Europe/Berlin", "UTC" or "+01:00", and throws an {@link InputException} for what is no zone. */
    public static ZoneId zone(String text) {
        try {
            return ZoneId.of(text.strip());
        } catch (DateTimeException e) {
            throw new InputException("\"" + text + "\" is no time zone. " + ZoneId.getAvailableZoneIds().stream()
                    .filter(id -> ("/" + id).toLowerCase(Locale.ROOT)
                            .endsWith("/" + text.strip().toLowerCase(Locale.ROOT).replace(' ', '_')))
                    .sorted().findFirst().or(() -> Suggestions.nearest(text, ZoneId.getAvailableZoneIds()))
                    .map(id -> "Did you mean \"" + id + "\"?")
                    .orElse("Write it as in Europe/Berlin, America/Chicago, UTC or +01:00."), e);
        }
    }

    public StatedCalendar withoutStart() {
        return new StatedCalendar(zone, Optional.empty());
    }

    /** The calendar of a run on sources that have these calendars. The first with dates gives what is not stated. */
    public PlantCalendar over(List<PlantCalendar> sources) {
        PlantCalendar first = sources.stream().filter(PlantCalendar::isDated).findFirst()
                .or(() -> start.map(PlantCalendar::from)).orElse(PlantCalendar.UNDATED);
        PlantCalendar local = zone.map(first::in).orElse(first);
        return start.map(local::startingAt).orElse(local);
    }
}
