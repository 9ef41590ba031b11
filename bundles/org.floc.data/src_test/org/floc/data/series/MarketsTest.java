package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prices as power exchanges publish them. */
class MarketsTest extends ReaderTestBase {
    private static String rows(String header, String day, IntStream periods) {
        return header + "¶" + periods.mapToObj(period -> day + "," + period + "," + period)
                .collect(Collectors.joining("¶"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            REGION,SETTLEMENTDATE,RRP¶NSW1,2024/03/13 00:05:00,50¶NSW1,2024/03/13 00:10:00,60               | 5
            受渡日,時刻コード,システムプライス(円/kWh),エリアプライス東京(円/kWh)¶2024/03/13,1,0.05,1¶2024/03/13,2,0.06,1 | 30
            Settlement Date,Settlement Period,System Sell Price¶13/03/2024,1,50¶13/03/2024,2,60             | 30
            Date,Delivery Hour,Delivery Interval,Price [$/MWh]¶03/13/2024,1,1,50¶03/13/2024,1,2,60          | 15
            Datum;Anfang;Ende;DE [€/MWh]¶13.03.2024;00:00;01:00;50¶13.03.2024;01:00;02:00;60                | 60
            Period end,Price (c/kWh)¶2024-03-13T00:30+01:00,5¶2024-03-13T01:00+01:00,6                      | 30
            time_utc,time_ept,total_lmp¶3/13/2024 4:00,3/13/2024 0:00,50¶3/13/2024 5:00,3/13/2024 1:00,60   | 60
            """)
    void eachPriceCountsFromTheStartOfItsInterval(String text, int minutes) {
        SeriesFile file = read(text);
        assertEquals(Optional.of(LocalDateTime.of(2024, 3, 13, 0, 0)), file.start());
        assertHours(file, 0, minutes / 60.0);
        assertArrayEquals(new double[] {0.05, 0.06}, values(file, "price"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"Hour, 2024-03-13, 24, 60", "Hour, 2024-03-31, 23, 60", "Godzina, 2024-10-27, 25, 60",
        "Settlement Period, 2024-03-31, 46, 30", "Settlement Period, 2024-10-27, 50, 30",
        "Period, 2024-10-27, 100, 15"})
    void numberedPeriodsFillTheirDayHoweverLongItIs(String header, LocalDate day, int periods, int minutes) {
        String next = IntStream.rangeClosed(1, 1440 / minutes).mapToObj(n -> "¶" + day.plusDays(1) + "," + n + ",0")
                .collect(Collectors.joining());
        SeriesFile file = read(rows("Date," + header + ",n", day.toString(), IntStream.rangeClosed(1, periods)) + next);
        assertEquals(Optional.of(day.atStartOfDay()), file.start());
        assertHours(file, IntStream.range(0, periods + 1440 / minutes).mapToDouble(n -> n * minutes / 60.0).toArray());
        assertEquals(periods, values(file, "n")[periods - 1]);
        assertEquals(Optional.of(day.plusDays(1).atStartOfDay()), file.wallClock(periods * minutes / 1440.0));
    }

    @Test
    void theDoubledHourMayBeLabelledTwiceOrAsTheTwentyFifth() {
        SeriesFile file = read("DeliveryDate,HourEnding,SettlementPoint,Price,DSTFlag¶" + Stream
                .of("01:00,?,1,N", "02:00,?,2,N", "02:00,?,3,Y", "03:00,?,4,N")
                .flatMap(row -> Stream.of("North", "West").map(hub -> "11/03/2024," + row.replace("?", hub)))
                .collect(Collectors.joining("¶")));
        assertHours(file, 0, 1, 2, 3);
        assertArrayEquals(new double[] {1, 2, 3, 4}, values(file, "West Price"));
        file = read(rows("Date,HE,n", "2024-11-03", IntStream.of(1, 2, 25, 3)));
        assertHours(file, 0, 1, 2, 3);
        assertArrayEquals(new double[] {1, 2, 25, 3}, values(file, "n"));
    }

    @Test
    void hoursAcrossTheTableBecomeRows() {
        String hours = IntStream.rangeClosed(1, 24).mapToObj(hour -> ",Hour " + hour).collect(Collectors.joining());
        SeriesFile file = read("Prices in EUR/MWh¶Delivery day" + hours + ",Baseload¶14/03/2024" + ",60".repeat(25)
                + "¶13/03/2024" + ",50".repeat(25));
        assertEquals(Optional.of(LocalDateTime.of(2024, 3, 13, 0, 0)), file.start());
        assertHours(file, IntStream.range(0, 48).asDoubleStream().toArray());
        assertArrayEquals(new double[] {0.05, 0.06}, Arrays.copyOfRange(values(file, "price"), 23, 25));
    }

    @Test
    void theMappingOverrulesWhatTheHeaderSaysOfTheStamps() {
        String text = rows("Date,Hour Ending,n", "2024-03-13", IntStream.of(1, 2));
        assertEquals(1, read(text, SeriesMapping.AUTOMATIC.withStamps("start")).start().orElseThrow().getHour());
        assertEquals(5, read("Date,n¶2024-03-13 06:00,1¶2024-03-13 07:00,2", SeriesMapping.AUTOMATIC.withStamps("end"))
                .start().orElseThrow().getHour());
    }

    @Test
    void aZoneInTheHeaderGoesBeforeThatOfTheMapping() {
        SeriesMapping tokyo = SeriesMapping.AUTOMATIC.withZone(Optional.of(ZoneId.of("Asia/Tokyo")));
        Map.of("Time", 9, "MTU (CET/CEST)", 2, "Time (UTC)", 0, "Time UTC-5", -5, "Time [Europe/London]", 1)
                .forEach((header, hours) -> assertEquals(Optional.of(ZoneOffset.ofHours(hours)),
                        read(header + ",n¶2024-07-01 00:00,1", tokyo).offset(), header));
    }

    @Test
    void aClockThatRunsThroughTheSkippedHourKeepsStandardTime() {
        SeriesFile file = read("Time,n¶2024-03-31 01:00,1¶2024-03-31 02:00,2¶2024-03-31 03:00,3",
                SeriesMapping.AUTOMATIC.withZone(Optional.of(ZoneId.of("Europe/Warsaw"))));
        assertHours(file, 0, 1, 2);
        assertWarns(file, "standard time (+01:00) all year");
    }
}
