package org.floc.tests.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.function.IntFunction;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.data.series.SeriesMapping;
import org.floc.engine.Monitor;
import org.floc.model.Plant;
import org.floc.model.edit.Mappings;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuredDatesTest {
    @TempDir
    private Path folder;

    private Result fit(Draft draft, String log, String overrides) {
        return draft.run("calibrate", "study.start=initial study.parameters=sewer.flow: 10..50 study.sampling=grab "
                + "study.measurements=" + folder.resolve(draft.file("log.csv", log)) + " " + overrides);
    }

    /** What a flow of 30 m³/d gives on the third day of the run. */
    private static String thirdDay(Result truth, IntFunction<String> times) {
        return Dated.rows("time,river.flow [m3/d]", 24,
                hour -> times.apply(hour) + "," + Dated.at(truth, "river.flow", 2 + hour / 24.0));
    }

    @Test
    void readingsInUtcMeetTheGeneratedWeatherOfTheirInstant() {
        Draft draft = Dated.pump(folder, "weather.start=2025-03-29");
        String zone = "calendar.timeZone=Europe/Berlin";
        Result truth = draft.run("dynamic", "sewer.flow=30 study.days=3 " + zone);
        Result result = fit(draft, thirdDay(truth,
                hour -> Instant.parse("2025-03-30T23:00:00Z").plusSeconds(3600L * hour).toString()), zone);
        assertEquals(30, Double.parseDouble(result.changes().get("sewer.flow")), 1e-3);
        assertEquals(truth.calendar(), result.calendar());
    }

    @Test
    void readingsFarFromTheWeatherDateTheRunThemselves() {
        Draft draft = Dated.pump(folder, "weather.seed=2");
        Result result = fit(draft, Dated.rows("time,river.flow [m3/d]", 9, hour -> "2021-06-05 1" + hour + ":00,30"),
                "");
        assertEquals(LocalDateTime.of(2021, 6, 5, 0, 0), result.calendar().start());
        Expect.warns(result, "The run begins at midnight on 2021-06-05");
    }

    /** Every third reading of the flow is flagged, and wrong. */
    @ParameterizedTest
    @CsvSource({"'Tag,Time,Value,Quality',", "'Kürzel,Time,Value,Bemerkung', Kürzel"})
    void theTagsOfALongTableAreMappedAndTheirFlagsCount(String header, String tags) {
        Draft draft = Dated.pump(folder, "");
        draft.file("log.csv", Dated.rows(header, 18, row -> (row % 2 == 0 ? "FT101" : "AT102") + ",2021-06-05 1"
                + row / 2 + ":00," + (row % 2 == 1 ? "7,Good" : row % 3 == 0 ? "99,Bad" : "1.25,Good")));
        SeriesMapping mapping = SeriesMapping.AUTOMATIC.withColumn("FT101", "river.flow", "m3/h");
        PlantCase fit = draft.toCase().withStudy("calibrate", Draft.pairs(
                "start=initial parameters=sewer.flow: 10..50 sampling=grab measurements=log.csv"));
        Plant plant = fit.plant();
        plant.getStudies().getFirst().setMapping(Mappings.stored(tags == null ? mapping : mapping
                .withColumn(tags, SeriesMapping.TAG, "").withColumn("Bemerkung", SeriesMapping.QUALITY, ""))
                .orElseThrow());
        Result result = StudyRunner.run(Request.of(PlantCase.of(plant, folder), ""), Monitor.NONE);
        assertEquals(30, Double.parseDouble(result.changes().get("sewer.flow")), 1e-3);
    }

    @Test
    void readingsBeforeAStatedStartAreRefusedInDates() {
        Expect.fails(InputException.class, () -> fit(Dated.pump(folder, ""),
                "time,river.flow [m3/d]\n2021-06-05 10:00,30\n2021-06-05 11:00,31\n", "calendar.start=2021-07-01"),
                "(2021-06-05 10:00)", "from 2021-07-01 00:00 on");
    }
}
