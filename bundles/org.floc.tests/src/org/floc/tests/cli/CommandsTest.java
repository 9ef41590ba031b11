package org.floc.tests.cli;

import static org.floc.tests.cli.Outcome.SBR;
import static org.floc.tests.cli.Outcome.assertHolds;
import static org.floc.tests.cli.Outcome.by;
import static org.floc.tests.cli.Outcome.floc;
import static org.floc.tests.cli.Outcome.onTerminal;
import static org.floc.tests.cli.Outcome.plant;
import static org.floc.tests.cli.Outcome.quickRun;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.floc.data.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated
class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void aRunInJsonHasThePromisedMembers() {
        Outcome run = quickRun(SBR, "--json", "--seed", 7, "--threads", 1);
        JsonObject json = run.object();
        assertEquals(List.of("Reference batch reactor", "cycles", "dynamic", "7"),
                Stream.of("plant", "study", "solver", "seed").map(key -> json.get(key).getAsString()).toList());
        assertTrue(json.get("seconds").getAsDouble() > 0);
        assertEquals(json.getAsJsonObject("metrics").keySet(), json.getAsJsonObject("units").keySet());
        assertEquals("g/m3", json.getAsJsonObject("units").get("effluent.TN").getAsString());
        assertEquals(new JsonArray(), json.get("warnings"));
        assertEquals("", run.err());
    }

    @Test
    void aChangeReachesThePlantAndTheLastOneWins() {
        Outcome run = quickRun(SBR, "--json", "--set", "sbr.volume=1", "--set", "sbr.volume=2000");
        assertEquals(0.35 * 2000, run.metric("final.sbr.volume"), 1e-3);
    }

    @Test
    void optionsHoldOnBothSidesOfTheCommand() {
        assertTrue(floc("--json", "check", SBR).object().get("valid").getAsBoolean());
        assertTrue(floc("--json", "check", SBR, "--json").object().get("valid").getAsBoolean());
    }

    @Test
    void theSummaryIsShortAndNamesABrokenLimit() {
        String summary = quickRun(SBR, "--set", "permit.COD=1").done().out();
        assertHolds(summary, "The permit is broken for COD.", "ABOVE  1", "within 10", "Energy", "Balances");
        assertTrue(summary.lines().count() < 60, summary);
        assertFalse(summary.contains("final.") || summary.contains("mean."), summary);
    }

    @Test
    void aWarningGoesToStandardErrorAndIntoTheJson() {
        Outcome run = quickRun(SBR, "--json", "--set", "sbr.kla=100");
        assertHolds(run.err(), "floc: warning: sbr.kla has no effect");
        assertHolds(run.object().get("warnings").toString(), "sbr.kla has no effect");
    }

    @Test
    void theFolderGetsAFileForEachShapeWithTheSameFigures() throws IOException {
        Path out = folder.resolve("new/results");
        Outcome run = quickRun(SBR, "--json", "--out", out);
        assertEquals(Set.of("report.html", "metrics.csv", "balances.csv", "cycles.csv", "phases.csv", "series.csv",
                "tables.xlsx"), Set.of(out.toFile().list()));
        assertHolds(Files.readString(out.resolve("metrics.csv")), "metric,value,unit\n",
                "\neffluent.TN," + Numbers.exact(run.metric("effluent.TN")) + ",g/m3\n");
        assertHolds(Files.readString(out.resolve("phases.csv")), "reactor,start [d],end [d],job\nsbr,0,");
        assertHolds(Files.readString(out.resolve("report.html")),
                "floc run example:sbr-reference cycles --set study.cycles=1 --seed 1");
    }

    @Test
    void theBarIsDrawnOnATerminalOnlyAndIsWiped() {
        String[] drawings = onTerminal("run", SBR, "--set", "study.cycles=1").done().err().split("\r", -1);
        assertHolds(drawings[1], "0 %");
        assertEquals(" ".repeat(drawings[drawings.length - 3].stripTrailing().length()), drawings[drawings.length - 2]);
        assertEquals("", drawings[drawings.length - 1]);
        assertEquals("", quickRun(SBR).done().err());
    }

    @Test
    void figuresDoNotDependOnTheLocale() {
        String expected = quickRun(SBR).done().out().split("\n", 2)[1];
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertEquals(expected, quickRun(SBR).done().out().split("\n", 2)[1]);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void controlCharactersNeverReachTheTerminal() throws IOException {
        Path file = plant(folder, "name=\"Reference batch reactor\"", "name=\"a&#155;31m&#13;b&#x202e;\"");
        assertHolds(quickRun(file).done().out(), "a\\u009b31m\\u000db\\u202e");
        Outcome json = quickRun(file, "--json");
        assertHolds(json.out(), "a\\u009b31m\\rb\\u202e");
        assertEquals("a\u009b31m\rb\u202e", json.object().get("plant").getAsString());
        floc("run", SBR, "\u001b[2J").failed(2, "\\u001b[2J");
    }

    @Test
    void checkListsEveryProblem() throws IOException {
        Path file = plant(folder, "volume=\"4948\"", "volume=\"-1\"", "solver=\"periodic\"", "solver=\"periodik\"");
        Outcome check = floc("check", file);
        assertEquals(2, check.status());
        assertHolds(check.out(), file + ": error: sbr: ", file + ": error: Study \"periodic\"");
        Outcome json = floc("check", file, "--json");
        assertEquals(2, json.status());
        assertEquals(Set.of("volume", "solver"), by("field", json.json().getAsJsonObject().get("problems")).keySet());
        assertHolds(floc("check", SBR).done().out(), "no problems");
    }

    @Test
    void solversAreListedWithTheirSettings() {
        JsonObject dynamic = by("id", floc("solvers", "--json").done().json()).get("dynamic");
        assertEquals("simulation", dynamic.get("category").getAsString());
        assertEquals("d", by("name", dynamic.get("settings")).get("days").get("unit").getAsString());
        assertHolds(floc("solvers").done().out(), "dynamic", "steady", "periodic");
        assertHolds(floc("solvers", "dynamic").done().out(), "judgedDays", "initial, steady");
    }

    @Test
    void everyListedExampleCanBeCopiedAndIsValid() {
        Map<String, JsonObject> examples = by("name", floc("examples", "--json").done().json());
        assertTrue(by("name", examples.get("bsm1").get("studies")).containsKey("open-loop"));
        String listing = floc("examples").done().out();
        for (String name : examples.keySet()) {
            assertHolds(listing, "example:" + name);
            Path file = folder.resolve(name).resolve(name + ".floc");
            assertEquals(file.toString(),
                    floc("new", name, file.getParent(), "--json").object().get("file").getAsString());
            floc("check", file).done();
        }
    }

    @Test
    void aCopyReplacesNoFile() throws IOException {
        Path mine = Files.writeString(folder.resolve("bsm1.floc"), "mine");
        floc("new", "bsm1", folder).failed(2, mine + " is there already");
        floc("new", "bsm1", mine).failed(2, "Cannot write to " + mine);
        assertEquals("mine", Files.readString(mine));
    }

    @Test
    void aDataFileIsReadAsToldAndCanBeSavedSo() throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), "Stunde;Pumpe A;Rest\n0;1,5;7\n12;2,5;8\n");
        Path clean = folder.resolve("clean.csv");
        JsonObject told = floc("series", file, "--json", "--time-column", "Stunde", "--time-unit", "h",
                "--decimal-mark", ",", "--column", "Pumpe A=flow[l/s]", "--column", "Rest=ignore", "--out", clean)
                .object();
        assertEquals(0.5, told.get("days").getAsDouble());
        Map<String, JsonObject> columns = by("source", told.get("columns"));
        assertEquals(2 * 86.4, columns.get("Pumpe A").get("mean").getAsDouble(), 1e-9);
        assertEquals("ignored", columns.get("Rest").get("role").getAsString());
        assertHolds(floc("series", clean).done().out(), "2 rows over 0.5 d", "129.6", "216");
        floc("series", clean, "--out", clean).failed(2, "is there already");
        floc("series", file, "--column", "Rest").failed(2, "COLUMN=QUANTITY");
        floc("series", file, "--date-order", "dayfirst").failed(2, "Did you mean \"day-first\"?");
    }

    @Test
    void seriesWritesATagOfALongTableWithItsDates(@TempDir Path place) throws IOException {
        Path file = Files.writeString(place.resolve("log.csv"),
                "Tag,Time,Value\nA,2024-07-01 01:00,1\nB,2024-07-01 01:30,9\nA,2024-07-01 02:00,3\n");
        assertEquals(2, by("source", floc("series", file, "--json").object().get("columns")).get("A").get("mean")
                .getAsDouble());
        floc("series", file, "--column", "A=Q[m3/h]", "--column", "B=ignore", "--stamps", "end", "--zone",
                "Europe/Warsaw", "--out", place.resolve("a.csv")).done();
        assertHolds(Files.readString(place.resolve("a.csv")), "Q [m3/d],date\n0,24,2024-07-01T00:00:00+02:00\n");
        floc("series", file, "--zone", "Europe/Warsw").failed(2, "Did you mean \"Europe/Warsaw\"?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "check", "solvers", "examples", "new", "series"})
    void everyCommandHasHelpAndTheCommonOptions(String command) {
        assertHolds(floc(command, "--help").done().out(), "Usage: floc " + command, "--json", "--dropins", "--debug");
    }
}
