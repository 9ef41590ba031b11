package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest extends ReaderTestBase {
    private static final Optional<LocalDateTime> START = Optional.of(LocalDateTime.of(2024, 3, 14, 18, 0));

    @ParameterizedTest
    @ValueSource(strings = {"2024-03-14 18:00", "2024-03-14T18:00:00.000Z", "2024-03-14T18:00:00+01:00",
        "2024/3/14 18:00 UTC", "14.03.2024 18:00:00", "14.3.24 18.00", "14/03/2024 18:00", "3/14/2024 6:00 PM",
        "3/14/24 6:00:00 p.m.", "14-Mar-24 18:00", "14. März 2024, 18:00 Uhr", "March 14th, 2024 6:00pm",
        "Thu Mar 14 18:00:00 CET 2024", "14 marca 2024 18:00", "18:00 14.03.2024", "20240314T180000", "202403141800",
        "45365.75", "1710439200", "1710439200000", "14.03.2024 18:00 - 14.03.2024 19:00", "2024-03-14 18:00–19:00",
        "2024年3月14日 18時", "令和6年3月14日(木) 午後6時0分", "2024/3/14 下午 6:00:00", "2024. 3. 14. 오후 6:00",
        "113/03/14 18:00", "Do, 14.03.2024 18:00"})
    void datesAreReadHoweverTheyAreSpelled(String time) {
        assertEquals(START, read("Date;COD¶" + time + ";400").start());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Date,Time,COD¶2024-03-14,18:00,1¶2024-03-14,24:00,2",
        "COD,Date,Hour¶1,2024-03-14,18¶2,2024-03-15,0", "Date,Time,COD¶45365,6:00 PM,1¶45366,12:00 AM,2",
        "Year,Month,Day,Hour,COD¶2024,3,14,18,1¶2024,3,15,0,2", "年,月,日,時,COD¶2024,3,14,18,1¶,,15,0,2",
        "Date,Hours,COD¶2024-03-14,18 - 19,1¶2024-03-15,00 - 01,2", "Month,Day,Time,COD¶Mar-24,14,18:00,1¶,15,0:00,2",
        "Year,Day,Hour,COD¶2024,74,18,1¶2024,75,0,2",
        "Report for March 2024¶Day,Time,COD¶14,18:00,1¶15,00:00,2",
        "Printed,End time,Start time,COD¶2024-05-01,2024-03-15 0:00,2024-03-14 18:00,1¶"
                + "2024-05-01,2024-03-15 6:00,2024-03-15 0:00,2"})
    void timeMaySpanSeveralColumns(String text) {
        SeriesFile file = read(text);
        assertEquals(START, file.start());
        assertHours(file, 0, 6);
        assertEquals(List.of("COD [g/m3]"), headers(file));
    }

    @Test
    void aDateThatIsGivenOnceHoldsUntilTheNextOrUntilMidnight() {
        assertHours(read("Date,Time,COD¶2024-03-13,08:00,1¶,16:00,2¶,00:00,3¶2024-03-14,08:00,4¶,Total,10"), 0, 8, 16,
                24);
        assertHours(read("Time,COD¶2024-03-13 22:00,1¶23:00,2¶2024-03-14 00:00,3¶01:00,4¶02:00,5"), 0, 1, 2, 3, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Year,Week,COD¶2024,1,4", "Month,COD¶202401,4", "Monat,COD¶01.2024,4", "Date,COD¶1/2024,4",
        "Date,pH range,COD¶2024-01-01,6-8,4", "Date,COD,Time of peak¶2024-01-01,4,12:30"})
    void aWeekAMonthOrADayCountsFromItsStart(String text) {
        assertEquals(Optional.of(LocalDateTime.of(2024, 1, 1, 0, 0)), read(text).start());
    }

    @Test
    void theLastDayOfAMonitoringPeriodStandsForItsMonth() {
        SeriesFile file = read("Monitoring Period End Date,COD¶01/31/2024,1¶02/29/2024,2");
        assertEquals(Optional.of(LocalDateTime.of(2024, 1, 1, 0, 0)), file.start());
        assertHours(file, 0, 31 * 24);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date,COD¶Jan-24,4¶Jan-25,5                                | have no year
            Date,COD¶2024-03-13,5¶Effluent¶Date,COD¶2024-03-14,3      | may be of another place
            Month,COD¶January,4¶February,5                            | have no year
            Date,COD¶2024-W11-3,4¶2024-W11-4,5                        | in any spelling that Floc knows
            Date,COD¶1/1/2023,4¶2/1/2023,5¶3/1/2023,6                 | (2023-01-02) or month-first (2023-02-01)
            Name,13.03.2024,14.03.2024,15.03.2024¶COD,4,5,6¶TN,1,2,3  | its dates run across
            """)
    void aRefusalNamesTheRealCause(String text, String cause) {
        assertRefused(() -> read(text), cause);
    }

    @Test
    void clockTimesWithoutDatesRunOnOverMidnight() {
        assertHours(read("Time,COD¶12:00,1¶18:00,2¶00:00,3¶06:00,4"), 0, 6, 12, 18);
    }

    @Test
    void aDayNumberAndAClockAddUp() {
        assertHours(read("day,hour,COD¶1,0,5¶1,12,6¶2,0,7"), 0, 12, 24);
        assertHours(read("Day,Time,COD¶1,06:00,5¶3,07:30,6"), 0, 49.5);
    }

    @Test
    void tablesSideBySideEachKeepTheirOwnTimes() {
        String text = "Date,TN,Date,COD¶2024-01-01,5,2024-01-01,400¶2024-01-02,6,2024-01-0";
        assertHours(read(text + "2,410"), 0, 24);
        SeriesFile file = read(text + "3,420¶2024-01-03,7,,");
        assertArrayEquals(new double[] {5, 6, 7}, values(file, "TN"));
        assertArrayEquals(new double[] {400, 410, 420}, values(file, "COD"));
        assertHours(read(text + "9,410", SeriesMapping.AUTOMATIC.withColumn("column 3", "text", "")), 0, 24);
    }

    @Test
    void theEndOfAPeriodIsNoOffsetFromUtc() {
        assertHours(read("Date,COD¶2024-02-28 00:00-01:00,1¶2024-02-28 01:00-02:00,2"), 0, 1);
        assertHours(read("Hour,COD¶00:00-06:00,1¶06:00-24:00,2"), 0, 6);
    }

    @Test
    void oneDateSettlesTheOrderOfAll() {
        assertHours(read("Date,COD¶01/02/2024,1¶01/13/2024,2"), 0, 11 * 24);
        assertHours(read("Date,COD¶01/02/2024,1¶13/02/2024,2"), 0, 12 * 24);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01/02/2024 23:00,1¶02/02/2024 00:00,2", "02/01/2024 23:00,1¶02/02/2024 00:00,2",
        "24-03-01 23:00,1¶24-03-02 00:00,2"})
    void rowsThatRunThroughMidnightShowTheOrder(String rows) {
        SeriesFile file = read("Date,COD¶" + rows);
        assertHours(file, 0, 1);
        assertWarns(file, "choose the date order");
    }

    @Test
    void datesThatReadBothWaysNeedTheMapping() {
        String text = "Date,COD¶01/02/2024,1¶01/03/2024,2";
        assertRefused(() -> read(text), "line 2, column 1", "day-first (2024-02-01) or month-first (2024-01-02)");
        assertHours(read(text, SeriesMapping.AUTOMATIC.withDateOrder("month-first")), 0, 24);
        assertHours(read(text, SeriesMapping.AUTOMATIC.withDateOrder("day-first")), 0, 29 * 24);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-02-28,1¶2024-02-30,2                           | is not a date
            13/01/2024,1¶01/14/2024,2                           | when read day-first
            2024-02-28 10:00,1¶2024-02-28 25:00,2               | is not a time
            2024-02-28,1¶21477,2                                | is not a time
            2024-02-28,1¶2024-02-28,2                           | the values differ
            2024-02-28 10:00Z,1¶2024-02-28 11:00,2              | offset from UTC
            2024-02-28T00:00-01:00,1¶2024-02-28T02:00-03:00,2   | offset from UTC
            """)
    void impossibleTimesAreRefused(String rows, String cause) {
        assertRefused(() -> read("Date,COD¶" + rows), "line 3, column 1", cause);
    }

    @ParameterizedTest
    @CsvSource({"Europe/Warsaw, 60, local", "Europe/Lisbon, 15, local", "Europe/Athens, 30, newest first",
        "America/Denver, 7, local", "Australia/Sydney, 30, sorted", "Europe/Warsaw, 60, offsets", "UTC, 30, local"})
    void aYearOnALocalClockIsEvenlySpaced(String zone, int minutes, String style) {
        ZonedDateTime start = ZonedDateTime.of(2023, 1, 1, 0, 0, 0, 0, ZoneId.of(zone));
        int rows = 330 * 1440 / minutes;
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            ZonedDateTime time = start.plusMinutes((long) row * minutes);
            lines.add(("offsets".equals(style) ? time.toOffsetDateTime() : time.toLocalDateTime()) + "," + row);
        }
        if ("sorted".equals(style)) {
            Collections.sort(lines);
        }
        SeriesFile file = read("Date,n¶" + String.join("¶", "newest first".equals(style) ? lines.reversed() : lines));
        assertHours(file, IntStream.range(0, rows).mapToDouble(row -> row * minutes / 60.0).toArray());
        assertArrayEquals(IntStream.range(0, rows).asDoubleStream().toArray(), values(file, "n"));
    }

    @Test
    void anEmptyRowForTheHourThatNeverWasIsDropped() {
        SeriesFile file = read("Date,COD¶27.3.2022 1:00,1¶27.3.2022 2:00,¶27.3.2022 3:00,2¶27.3.2022 4:00,3");
        assertHours(file, 0, 1, 2);
        assertWarns(file, "summer time on 2022-03-27");
    }

    @Test
    void dailyRowsIgnoreTheClockChange() {
        assertHours(read("Date,COD¶2022-03-26,1¶2022-03-27,2¶2022-03-28,3"), 0, 24, 48);
    }
}
