package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Columns beside the time and the values, which change their meaning or only seem to. */
class SideColumnsTest extends ReaderTestBase {
    @Test
    void aColumnOfAmAndPmCompletesAClockOfTwelveHours() {
        assertHours(read("Date,Time,AM/PM,COD¶3/13/2024,12:00,AM,1¶3/13/2024,12:30,PM,2¶3/13/2024,7:00,PM,3¶"
                + "3/14/2024,6:00,AM,4"), 0, 12.5, 19, 30);
        assertHours(read("Date,,COD¶3/13/2024 6:00,a.m.,1¶3/13/2024 6:00,p.m.,2"), 0, 12);
        assertHours(read("Date,Time,Shift,COD¶3/13/2024,8:00,AM,1¶3/13/2024,20:00,PM,2¶3/14/2024,1:00,PM,3"),
                0, 12, 17);
    }

    @Test
    void aTimeWithALeadingZeroIsAClock() {
        assertHours(read("Date,Time,COD¶2024-03-13,0730,1¶2024-03-14,1415,2"), 0, 30.75);
    }

    @Test
    void elapsedTimeComesBeforeCoarserColumnsOfDaysAndMonths() {
        assertHours(read("time [h],COD,day,hour¶0,5,1,0¶0.5,6,1,0¶1,7,1,1"), 0, 0.5, 1);
        assertHours(read("time [d],Year,Month,COD¶0,2024,1,5¶1,2024,1,6¶2,2024,1,7"), 0, 24, 48);
    }

    @Test
    void aColumnOfTheZoneGivesTheZoneAndIsNoPlace() {
        assertEquals(Optional.of(ZoneOffset.UTC),
                read("Time,Time zone,COD¶2024-07-03 00:00,UTC,1¶2024-07-03 01:00,UTC,2").offset());
        assertHours(read("Time,tz_cd,COD¶2024-11-03 00:00,EDT,1¶2024-11-03 01:00,EDT,2¶2024-11-03 01:00,EST,3¶"
                + "2024-11-03 02:00,EST,4"), 0, 1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource({"Stream,A,B,2", "Sample,In,Out,2", "Sample Description,Crude sewage,Final,2",
        "Miejsce poboru,P1,P2,2", "Rodzaj,ścieki surowe,ścieki oczyszczone,2", "Sample type,Grab,Composite,1",
        "Blower,In,Out,1"})
    void placesThatAreSampledOnDifferentDaysStayApart(String header, String one, String other, int columns) {
        assertEquals(columns, headers(read("Date," + header + ",COD¶2024-03-13," + one + ",500¶2024-03-14," + other
                + ",30¶2024-03-15," + one + ",520¶2024-03-16," + other + ",32")).size());
    }

    @Test
    void wordsThatPartTheValuesAreWarnedOfUntilTheyAreMapped() {
        String table = "Date,Kind,COD¶2024-03-13,A,500¶2024-03-14,B,30¶2024-03-15,A,430¶2024-03-16,B,36";
        assertWarns(read(table), "(\"Kind\"): it may name places, because the mean in column 3 (\"COD\") is 465 for");
        assertEquals(2, headers(read(table, SeriesMapping.AUTOMATIC.withColumn("Kind", "tag", ""))).size());
        assertEquals(List.of(), read(table, SeriesMapping.AUTOMATIC.withColumn("Kind", "text", "")).warnings());
        assertWarns(read(table.replace("Date,Kind,COD", "Date,Kind,Parameter,Value").replaceAll(",[AB],", "$0COD,")),
                "it may name places");
    }

    @Test
    void wordsThatPartNoValuesOrNameTheWeatherPassQuietly() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            StringBuilder table = new StringBuilder("Date,By,Sky,COD,Flow [m3/d]");
            for (int day = 1; day <= 8 + trial % 20; day++) {
                boolean wet = day % 3 == 0;
                table.append("¶2024-03-" + (day < 10 ? "0" : "") + day + (day % 2 == 0 ? ",JK," : ",MB,")
                        + (wet ? "rain," : "dry,") + (300 + random.nextInt(300)) + (wet ? ",9000" : ",3000"));
            }
            assertEquals(List.of(), read(table.toString()).warnings());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ND (0.1)", "<0.1 (ND)", "0.1 U", "ND<0.1", "N.D. (<0.1)", "0.1 ND", "<LOQ (0.1)",
        "ND (MDL=0.1)", "0.1 (U)", "BDL [0.1 mg/L]", "<0.1 (LOQ)", "n.n. (0,1)", "未检出（0.1）"})
    void aNonDetectWithItsLimitIsHalfTheLimit(String cell) {
        SeriesFile file = read("Date;NH4-N [mg/L]¶2024-03-13;30¶2024-03-14;" + cell + "¶2024-03-15;32");
        assertArrayEquals(new double[] {30, 0.05, 32}, values(file, "S_NH"), 1e-12);
        assertWarns(file, "half the limit");
    }

    @Test
    void badWeatherSpoilsNoValue() {
        SeriesFile file = read("Date,COD,Weather¶2024-03-13,500,good¶2024-03-14,300,bad¶2024-03-15,500,good");
        assertArrayEquals(new double[] {500, 300, 500}, values(file, "COD"));
    }

    @Test
    void centsAreThoseOfAKilowattHour() {
        for (String header : List.of("Price (cents)", "price_ct_kwh")) {
            assertArrayEquals(new double[] {0.08, 0.21},
                    values(read("Time," + header + "¶2024-03-13 00:00,8¶2024-03-13 01:00,21"), "price"), 1e-12);
        }
    }
}
