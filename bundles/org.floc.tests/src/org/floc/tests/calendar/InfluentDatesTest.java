package org.floc.tests.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfluentDatesTest {
    @TempDir
    private Path folder;

    /** The sewer has data from 1 to 11 March, and the dairy discharges on 7 March alone. */
    private Draft withDairy(String sewer) {
        Draft draft = Dated.pump(folder, sewer);
        draft.file("sewer.csv", Dated.rows("date,Q [m3/d]", 11,
                day -> LocalDate.of(2024, 3, 1 + day) + "," + (100 + day)));
        return draft.add("Influent", "dairy", "A=10 interpolation=hold series=" + draft.file("dairy.csv",
                "date,Q [m3/d]\n2024-03-06,0\n2024-03-07,20\n2024-03-08,0\n2024-03-09,0\n")).link("dairy>river");
    }

    @Test
    void aSecondInfluentLiesAtItsDatesAndWhatItLacksIsNamed() {
        Result result = withDairy("series=sewer.csv").run("dynamic", "study.days=10");
        assertEquals(List.of(0.0, 0.0, 20.0, 0.0),
                Stream.of(1.5, 5.5, 6.5, 7.5).map(day -> Dated.at(result, "dairy.flow", day)).toList());
        assertEquals(List.of("dairy: its data begin on 2024-03-06 00:00, but the run begins on 2024-03-01 00:00. The "
                + "first row holds until then.", "dairy: its data end on 2024-03-10 00:00, but the run lasts until "
                + "2024-03-11 00:00. The last row holds for the rest."), result.warnings());
    }

    @Test
    void aStatedStartBeginsWithinTheFilesAndTheRunEndsWithTheFirstOfThem() {
        Result result = withDairy("series=sewer.csv").run("dynamic", "calendar.start=2024-03-07 12:00");
        assertEquals(106.5, Dated.at(result, "sewer.flow", 0), 1e-9);
        assertEquals(20, Dated.at(result, "dairy.flow", 0));
        Expect.near(2.5, result, "judgedDays", 1e-9);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aSteadyStateTakesTheMeanOfEachWholeFileAndHasNoDates() {
        Result result = withDairy("series=sewer.csv").run("steady", "");
        Expect.near(5, result, "final.dairy.flow", 1e-9);
        assertFalse(result.calendar().isDated());
    }

    @Test
    void aStandInFileDatesTheRunAndAWarmUpKeepsItsOwnDates() {
        Draft draft = withDairy("");
        Path sewer = folder.resolve("sewer.csv");
        assertEquals(20, Dated.at(draft.run("dynamic", "study.weather=" + sewer), "dairy.flow", 6.5));
        Expect.warns(draft.run("dynamic", "calendar.start=2024-03-07 study.warmUp=" + sewer),
                "but the warm-up begins on 2024-03-01 00:00");
    }

    @Test
    void aFileThatIsOverBeforeTheRunIsNamed() {
        Expect.warns(withDairy("series=sewer.csv").run("dynamic", "calendar.start=2024-03-11"),
                "dairy: its data end on 2024-03-10 00:00, before the run begins on 2024-03-11 00:00");
    }

    @Test
    void generatedWeatherDatesARunOnlyIfTheFilesAreNearIt() {
        assertEquals(20, Dated.at(withDairy("weather.start=2024-03-04").run("dynamic", ""), "dairy.flow", 3.5));
        assertEquals(LocalDateTime.of(2024, 3, 6, 0, 0),
                withDairy("weather.seed=2").run("dynamic", "").calendar().start());
    }

    @Test
    void generatedWeatherIsTheSameOnTheSameDate() {
        Draft draft = Dated.pump(folder, "weather.start=2025-01-06");
        assertEquals(Dated.at(draft.run("dynamic", "study.days=6"), "sewer.flow", 5.5),
                Dated.at(draft.run("dynamic", "study.days=1 calendar.start=2025-01-11 06:00"), "sewer.flow", 0.25),
                1e-9);
    }

    @Test
    void generatedWeatherFollowsTheLocalClock() {
        Draft draft = Dated.pump(folder, "weather.start=2025-03-29");
        Result zoned = draft.run("dynamic", "study.days=3 calendar.timeZone=Europe/Berlin");
        Result plain = draft.run("dynamic", "study.days=3");
        assertEquals(Dated.at(plain, "sewer.flow", 0.375), Dated.at(zoned, "sewer.flow", 0.375), 1e-9);
        assertEquals(Dated.at(plain, "sewer.flow", 2.375), Dated.at(zoned, "sewer.flow", 2.375 - 1.0 / 24), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"2024-03-31, 23", "2024-10-27, 25"})
    void aDailySampleLastsFromOneLocalMidnightToTheNext(String date, int hours) {
        Draft draft = Dated.pump(folder, "interpolation=hold series=sewer.csv");
        draft.file("sewer.csv", "time,A [g/m3]\n" + date + " 00:00,0\n" + date + " 23:00,100\n");
        Result result = draft.run("dynamic", "calendar.timeZone=Europe/Berlin permit.A.daily=50 study.days=" + hours
                + " h");
        assertEquals(100.0 / hours, result.limits().getFirst().value(), 1e-6);
    }

    @Test
    void aMessageGivesTheDate() {
        Draft draft = new Draft(folder, Draft.SIMPLE).add("Influent", "sewer", "flow=100 A=1")
                .add("StorageTank", "store", "volume=100 initialLevel=50").add("Pump", "pump", "flow=0")
                .add("Outfall", "river", "").link("sewer>store store>pump pump>river store.overflow>river");
        Expect.warns(draft.run("dynamic", "study.days=1 calendar.start=2024-03-01"), " (2024-03-01 1");
    }

    @Test
    void whatCannotBeReadOrHasNoEffectIsNamed() {
        Draft draft = Dated.pump(folder, "");
        Expect.fails(InputException.class, () -> draft.run("dynamic", "calendar.timeZone=berlin"), "Europe/Berlin");
        Expect.fails(InputException.class, () -> draft.run("dynamic", "calendar.start=2024-02-30"), "is no date");
        Expect.warns(draft.run("dynamic", "calendar.timeZone=UTC"), "timeZone has no effect");
    }

    @Test
    void hoursThatMayWellBeTheWrongOnesAreNamed() {
        Draft draft = Dated.pump(folder, "series=sewer.csv");
        draft.file("sewer.csv", "time [h],Q [m3/d]\n0,10\n12,20\n");
        assertEquals(List.of(), draft.run("dynamic", "calendar.start=2024-03-01").warnings());
        Expect.warns(draft.run("dynamic", "calendar.start=2024-03-01 06:00"), "they count from 2024-03-01 06:00");
        Expect.warns(draft.run("dynamic", "sewer.mapping.timeZone=UTC"), "because the file has no dates");
        draft.file("sewer.csv", "time,Q [m3/d]\n2024-03-01T00:00Z,10\n2024-03-02T00:00Z,20\n");
        assertEquals(List.of(), draft.run("dynamic", "").warnings());
        Expect.warns(draft.run("dynamic", "sewer.mapping.timeZone=Asia/Tokyo"), "a clock of its own");
        Expect.warns(draft.run("dynamic", "permit.A.daily=50"), "daily samples, and its times are taken as UTC");
    }

    @Test
    void anElementMayStillBeCalledCalendar() {
        Draft draft = Dated.pump(folder, "").add("Influent", "calendar", "A=1").link("calendar>river");
        Expect.near(7, draft.run("dynamic", "calendar.flow=7 study.days=1"), "final.calendar.flow", 1e-12);
    }
}
