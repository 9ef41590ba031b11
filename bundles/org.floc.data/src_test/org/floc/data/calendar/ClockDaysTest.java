package org.floc.data.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.time.ZoneId;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockDaysTest {
    @ParameterizedTest
    @CsvSource({"2024-03-30T06:00, 1, 23", "2024-10-26T06:00, 1, 25", "2024-03-31T06:00, -1, -23",
        "2024-10-27T06:00, -1, -25", "2024-03-30T01:30, 1, 24", "2024-03-30T02:30, 1, 24", "2024-03-30T03:30, 1, 23",
        "2024-06-01T00:00, 7, 168"})
    void aDayByTheClockIsShorterInSpringAndLongerInAutumn(LocalDateTime start, int days, double hours) {
        PlantCalendar calendar = PlantCalendar.from(start).in(ZoneId.of("Europe/Berlin"));
        assertEquals(hours, 24 * calendar.byClock(0, days), 1e-9);
    }
}
