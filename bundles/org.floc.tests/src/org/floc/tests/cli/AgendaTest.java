package org.floc.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

import org.floc.api.result.Schedule;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.report.Agenda;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgendaTest {
    @Test
    void namesStayTextAndLinesStayShort(@TempDir Path folder) throws IOException {
        String job = "a,b;c\\\r\nEND:VEVENT" + "ż".repeat(80);
        TimeSeries curves = new TimeSeries.Builder(List.of()).build();
        var detail = new Schedule.Detail(List.of("sbr"), List.of(), List.of(), curves,
                List.of(), List.of(), LocalDateTime.of(2025, 12, 31, 6, 0), Optional.empty());
        Path file = folder.resolve("plan.ics");
        Agenda.write(file, "Plant", new Schedule(List.of(new Schedule.Slot("sbr", job, "dry", 0.25, 1.5)),
                Optional.of(detail)), PlantCalendar.UNDATED);
        String text = Files.readString(file);
        assertTrue(text.lines().allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75), text);
        List<String> lines = List.of(text.replace("\r\n ", "").split("\r\n"));
        assertTrue(lines.containsAll(List.of("DTSTART:20251231T120000", "DTEND:20260101T180000",
                "SUMMARY:sbr: a\\,b\\;c\\\\\\nEND:VEVENT" + "ż".repeat(80))), text);
        assertEquals(1, Collections.frequency(lines, "END:VEVENT"));
    }
}
