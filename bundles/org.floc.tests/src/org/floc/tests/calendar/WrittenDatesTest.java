package org.floc.tests.calendar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.floc.api.result.Result;
import org.floc.api.study.Request;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;
import org.floc.report.DateTicks;
import org.floc.report.Report;
import org.floc.report.SeriesExport;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WrittenDatesTest {
    private static final String AUTUMN = "calendar.timeZone=Europe/Berlin calendar.start=2024-10-26 18:00 study.days=1";

    @TempDir
    private Path folder;

    private Result written(Draft draft, String overrides) throws IOException {
        Result result = draft.run("dynamic", overrides);
        new Report(Request.of(draft.toCase(), ""), result, List.of()).writeTo(folder.resolve("out"));
        return result;
    }

    private Draft batch() {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "sewer", "supply=onDemand A=10")
                .add("BatchReactor", "sbr", "initialLevel=70")
                .phases("fill level=100", "mix duration=5", "decant level=70")
                .add("Outfall", "river", "").link("sewer>sbr sbr.decant>river");
    }

    @Test
    void aSeriesReadsBackAtTheSameInstants() throws IOException {
        Result result = written(batch(), AUTUMN);
        SeriesFile read = SeriesReader.read(folder.resolve("out/series.csv"));
        double[] days = result.calendar().place(PlantCalendar.of(read), read.series().times());
        assertEquals(Optional.of(LocalDateTime.of(2024, 10, 27, 17, 0)), read.wallClock(1));
        assertArrayEquals(Arrays.stream(result.series().get(Result.PROBES).times()).distinct().toArray(),
                Arrays.stream(days).distinct().toArray(), 1e-7);
    }

    @Test
    void pricesThatWereExportedWithAMappingKeepTheirDates() throws IOException {
        Draft draft = Dated.pump(folder, "");
        Path export = folder.resolve(draft.file("export.csv", Dated.pricesByHour("2024-10-26", 72)
                .replace("price [EUR/kWh]", "DK1")));
        SeriesFile read = SeriesReader.read(export, SeriesMapping.AUTOMATIC.withColumn("DK1", "price", "EUR/kWh"));
        SeriesExport.write(folder.resolve("prices.xlsx"), read.series(), PlantCalendar.of(read));
        Expect.near(12, draft.run("dynamic", "calendar.start=2024-10-28 12:00 study.days=1 h tariff.series="
                + folder.resolve("prices.xlsx")), "cost", 1e-6);
    }

    @Test
    void aScheduleKeepsItsColumnsAndGainsDates() throws IOException {
        Result result = written(batch(), AUTUMN);
        List<String> lines = Files.readAllLines(folder.resolve("out/phases.csv"));
        assertEquals("reactor,start [d],end [d],job,start date,end date", lines.getFirst());
        assertTrue(lines.getLast().endsWith(",2024-10-27T17:00:00+01:00"), lines::getLast);
        lines.stream().skip(1).map(line -> line.split(",")).forEach(
                cells -> assertEquals(Double.parseDouble(cells[1]), result.calendar().day(cells[4]), 1.0 / 86_400));
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains(">27 Oct<"));
    }

    @Test
    void aPlantWithoutDatesWritesNone() throws IOException {
        written(batch(), "study.days=1");
        assertEquals("reactor,start [d],end [d],job", Files.readAllLines(folder.resolve("out/phases.csv")).getFirst());
        assertFalse(Files.readAllLines(folder.resolve("out/series.csv")).getFirst().contains("date"));
    }

    @Test
    void ticksLieOnTheRoundTimesOfTheLocalClock() {
        PlantCalendar calendar = PlantCalendar.from(LocalDateTime.of(2024, 3, 30, 18, 0)).in(Dated.BERLIN);
        assertEquals(List.of(new DateTicks.Tick(6.0 / 24, "31 Mar"), new DateTicks.Tick(17.0 / 24, "12:00"),
                new DateTicks.Tick(29.0 / 24, "1 Apr")), DateTicks.between(calendar, 0, 1.5, 3));
        assertEquals(List.of("30 Mar 19:00", "20:00"),
                DateTicks.between(calendar, 0.01, 0.09, 2).stream().map(DateTicks.Tick::text).toList());
        assertEquals(List.of("Jun 2024", "Sep 2024", "Dec 2024", "Mar 2025"),
                DateTicks.between(calendar, 0, 365, 4).stream().map(DateTicks.Tick::text).toList());
    }
}
