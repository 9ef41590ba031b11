package org.floc.tests.cli;

import static org.floc.tests.cli.Outcome.SBR;
import static org.floc.tests.cli.Outcome.assertHolds;
import static org.floc.tests.cli.Outcome.floc;
import static org.floc.tests.cli.Outcome.quickRun;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import com.google.gson.JsonObject;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaveAndResumeTest {
    @TempDir
    Path folder;

    private Path state() {
        return folder.resolve("run.flocstate");
    }

    private static Outcome run(String example, String study, String changes, Object... options) {
        return floc(Stream.of(Stream.<Object>of("run", "example:" + example, study, "--json"),
                Stream.of(changes.split(" +")).filter(each -> !each.isEmpty())
                        .flatMap(each -> Stream.<Object>of("--set", each)), Stream.of(options))
                .flatMap(each -> each).toArray());
    }

    /** Balances and time means are left out: the first are rounding errors, the second depend on the steps. */
    private static void assertSameFigures(Outcome expected, Outcome found, double share) {
        JsonObject theirs = expected.object().getAsJsonObject("metrics");
        JsonObject ours = found.object().getAsJsonObject("metrics");
        assertEquals(theirs.keySet(), ours.keySet());
        for (String key : theirs.keySet().stream().filter(key -> !key.matches("(balance|mean)\\..*")).toList()) {
            double value = theirs.get(key).getAsDouble();
            assertEquals(value, ours.get(key).getAsDouble(), share * (1 + Math.abs(value)), key);
        }
        assertEquals(0, found.metric("balance.COD"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"swarzewo, fortnight, nmpc1.enabled=true oxygen1.kind=a nmpc4.enabled=true oxygen4.kind=b1",
        "bsm1, nmpc-real-sensors, study.warmUpDays=0 study.start=initial", "plaszow, fortnight, study.warmUpDays=0",
        "bsm2, closed-loop, study.start=initial"})
    void aRunThatIsSavedInMidPhaseUnderNoiseGoesOnAsTheUnbrokenOne(String example, String study, String own) {
        String changes = own + " study.tolerance=1e-6 study.judgedDays=0.1 study.days=";
        run(example, study, changes + 0.1234, "--seed", 5, "--save", state()).done();
        assertSameFigures(run(example, study, changes + 0.4234, "--seed", 5),
                run(example, study, changes + 0.3, "--resume", state()), 1e-3);
    }

    /** The fixture was saved by another process, on day 0.37 with the seed 4, and is never written again. */
    @Test
    void aStoredStateStillGoesOnAsTheUnbrokenRun() {
        Path stored = Path.of(System.getProperty("floc.root"), "bundles", "org.floc.tests", "fixtures", "state-1");
        Outcome resumed = floc("run", stored.resolve("plant.floc"), "--json", "--set", "study.days=0.63", "--resume",
                stored.resolve("mid-phase.flocstate"));
        assertSameFigures(floc("run", stored.resolve("plant.floc"), "--json", "--set", "study.days=1", "--set",
                "study.judgedDays=0.63", "--seed", 4), resumed, 1e-4);
        assertEquals("", resumed.err());
    }

    /** It was saved on day 0.205, in a storm cycle, with one reactor in mid-phase and the other at rest. */
    @Test
    void aStoredStateOfClocksAndFurtherEndsStillGoesOn() {
        Path stored = Path.of(System.getProperty("floc.root"), "bundles", "org.floc.tests", "fixtures", "cycles");
        List<Object> run = List.of("run", stored.resolve("plant.floc"), "--json", "--set", "influent.flow=2600",
                "--set", "study.tolerance=1e-7", "--set", "study.judgedDays=0.2");
        assertSameFigures(floc(Stream.concat(run.stream(), Stream.of("--set", "study.days=0.405")).toArray()),
                floc(Stream.concat(run.stream(), Stream.of("--set", "study.days=0.2", "--resume",
                        stored.resolve("storm.flocstate"))).toArray()), 1e-3);
    }

    @Test
    void cyclesGoOnThroughOneFile() {
        run("sbr-reference", "cycles", "study.cycles=2", "--save", state()).done();
        run("sbr-reference", "cycles", "study.cycles=1", "--resume", state(), "--save", state()).done();
        assertSameFigures(run("sbr-reference", "cycles", "study.cycles=4"),
                run("sbr-reference", "cycles", "study.cycles=1", "--resume", state()), 1e-3);
    }

    @Test
    void aSteadyStateGoesOnFromDayZeroOfTheWeather() {
        run("bsm1", "steady", "", "--save", state()).done();
        String changes = "study.days=0.5 study.judgedDays=0.5 study.tolerance=1e-5";
        Outcome resumed = run("bsm1", "open-loop", changes, "--resume", state());
        assertSameFigures(run("bsm1", "open-loop", changes + " study.warmUpDays=0"), resumed, 1e-3);
        assertEquals("", resumed.err());
    }

    @Test
    void theSeriesShowsTheContinuedDaysAndTheReportNamesTheState() throws IOException {
        Path out = folder.resolve("new").resolve("out");
        run("swarzewo", "fortnight", "study.days=0.5", "--save", out.resolve("state")).done();
        run("swarzewo", "fortnight", "study.days=0.25", "--resume", out.resolve("state"), "--out", out).done();
        assertHolds(Files.readAllLines(out.resolve("series.csv")).get(1), "0.5,", "T12:00");
        assertHolds(Files.readAllLines(out.resolve("series.csv")).getLast(), "0.75,", "T18:00");
        assertHolds(Files.readString(out.resolve("report.html")), "--resume");
    }

    @Test
    void anotherInfluentIsEnteredAtTheSavedDateAndRunsToItsEnd() throws IOException {
        String changes = "study.start=initial study.warmUpDays=0 study.judgedDays= study.days= study.weather=";
        String header = "time,flow,COD,TN\n";
        Path first = Files.writeString(folder.resolve("a.csv"),
                header + "2025-03-01 00:00,10000,400,50\n2025-03-02 00:00,10000,400,50\n");
        Path second = Files.writeString(folder.resolve("b.csv"), header + "2025-03-02 00:00,5000,400,50\n"
                + "2025-03-03 00:00,20000,400,50\n2025-03-04 00:00,20000,400,50\n");
        run("bsm1", "open-loop", changes + first, "--save", state()).done();
        Outcome resumed = run("bsm1", "open-loop", changes + second, "--resume", state(), "--save", state());
        assertEquals(2, resumed.metric("judgedDays"), 1e-9);
        assertEquals(20_000 - 385, resumed.metric("effluent.flow"), 1e-3);
        Files.writeString(first, Files.readString(first).replace("-03-", "-07-"));
        assertHolds(run("bsm1", "open-loop", changes + first, "--resume", state()).done().err(),
                "saved on day 3 (2025-03-05 00:00)", "leaps to day 0 (2025-07-01 00:00)");
    }

    @Test
    void whatASavedStateTakesThePlaceOfIsNamed() {
        String changes = "study.days=0.01 study.judgedDays=0.01 ";
        run("bsm1", "real-sensors", changes + "study.start=initial study.warmUpDays=0", "--save", state()).done();
        assertHolds(run("bsm1", "real-sensors", changes + "study.warmUpDays=3 tank1.initial.S_NH=9", "--resume",
                state(), "--seed", 3).done().err(), "study.warmUpDays has no effect, because the run goes on from",
                "tank1.initial.S_NH has no effect", "--seed has no effect");
    }

    @Test
    void aStudyThatEndsOnNoRunningPlantIsRefused() {
        floc("run", SBR, "cycle-front", "--save", state()).failed(2, "can neither be saved", "cycle-front");
        assertFalse(Files.exists(state()));
        quickRun(SBR, "--save", state()).done();
        floc("run", "example:bsm1", "sweep", "--resume", state()).failed(2, "can neither be saved");
    }

    @Test
    void nothingIsOverwrittenByMistakeOrByARunThatFails() throws IOException {
        Path plant = Outcome.plant(folder);
        String drawing = Files.readString(plant);
        quickRun(plant, "--save", plant).failed(2, "holds something else");
        quickRun(plant, "--save", folder).failed(2, "Cannot write");
        quickRun(plant, "--save", plant.resolve("state")).failed(2, "is not a folder");
        assertEquals(drawing, Files.readString(plant));
        quickRun(plant, "--save", state()).done();
        String saved = Files.readString(state());
        floc("run", "example:bsm1", "--resume", state(), "--save", state()).failed(2, "lacks sbr", "lacks tank1");
        assertEquals(saved, Files.readString(state()));
    }

    @Test
    void aFileThatIsNotAsItWasSavedIsRefusedUnlessOnlyItsLayoutDiffers() throws IOException {
        quickRun(SBR, "--resume", state()).failed(2, state().toString());
        quickRun(SBR, "--save", state()).done();
        String saved = Files.readString(state());
        double expected = quickRun(SBR, "--resume", state(), "--json").metric("effluent.TN");
        Files.writeString(state(), saved.replace("\n", "\r\n\t"), StandardCharsets.UTF_16);
        assertEquals(expected, quickRun(SBR, "--resume", state(), "--json").metric("effluent.TN"));
        for (String[] each : new String[][] {{"", "is empty"}, {"time,flow\n0,1\n", "no saved state"},
            {saved.substring(0, saved.length() / 2), "cut short"}, {saved + saved, "damaged"},
            {saved.replaceFirst("\"level\": ", "\"level\": 1"), "has been changed"},
            {saved.replace("\"flocState\": 1", "\"flocState\": 2"), "Use a newer Floc"}}) {
            Files.writeString(state(), each[0]);
            quickRun(SBR, "--resume", state()).failed(2, state().toString(), each[1]);
        }
    }
}
