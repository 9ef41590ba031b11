package org.floc.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;

import org.floc.api.result.Schedule;
import org.floc.data.AtomicFile;
import org.floc.data.calendar.PlantCalendar;

/** A schedule as an iCalendar file (RFC 5545). Its times are in UTC if that is known, and else in no zone. */
public final class Agenda {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);
    private static final int OCTETS = 75;

    private Agenda() {
    }

    /** One event for each job of a schedule that has its detail. */
    public static void write(Path file, String plant, Schedule schedule, PlantCalendar dates) throws IOException {
        LocalDateTime origin = schedule.detail().orElseThrow().origin();
        PlantCalendar calendar = dates.isDated() ? dates : PlantCalendar.from(origin);
        List<String> lines = new ArrayList<>(List.of("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Floc//Schedule//EN"));
        for (int index = 0; index < schedule.slots().size(); index++) {
            Schedule.Slot job = schedule.slots().get(index);
            // A calendar that is given a revised schedule then moves its events, and does not double them.
            UUID id = UUID.nameUUIDFromBytes((plant + " " + origin + " " + index).getBytes(StandardCharsets.UTF_8));
            lines.addAll(List.of("BEGIN:VEVENT", "UID:" + id, "DTSTAMP:" + TIME.format(origin) + "Z",
                    "DTSTART:" + time(calendar, job.start()), "DTEND:" + time(calendar, job.end()),
                    "SUMMARY:" + text(job.reactor() + ": " + job.job()), "LOCATION:" + text(plant), "END:VEVENT"));
        }
        lines.add("END:VCALENDAR");
        AtomicFile.write(file,
                lines.stream().map(Agenda::folded).collect(Collectors.joining()).getBytes(StandardCharsets.UTF_8));
    }

    private static String time(PlantCalendar calendar, double day) {
        LocalDateTime time = calendar.time(day);
        return calendar.offset(day).map(offset -> TIME.format(time.minusSeconds(offset.getTotalSeconds())) + "Z")
                .orElse(TIME.format(time));
    }

    private static String text(String text) {
        return text.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cc}", " ");
    }

    private static String folded(String line) {
        StringBuilder out = new StringBuilder();
        int used = 0;
        for (String letter : line.codePoints().mapToObj(Character::toString).toList()) {
            int octets = letter.getBytes(StandardCharsets.UTF_8).length;
            if (used + octets > OCTETS) {
                out.append("\r\n ");
                used = 1;
            }
            out.append(letter);
            used += octets;
        }
        return out + "\r\n";
    }
}
