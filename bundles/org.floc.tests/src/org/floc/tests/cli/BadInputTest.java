package org.floc.tests.cli;

import static org.floc.tests.cli.Outcome.SBR;
import static org.floc.tests.cli.Outcome.assertHolds;
import static org.floc.tests.cli.Outcome.floc;
import static org.floc.tests.cli.Outcome.plant;
import static org.floc.tests.cli.Outcome.quickRun;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run", "check"})
    void aTruncatedFileIsNamedWithItsLine(String command) throws IOException {
        Path file = plant(folder);
        Files.writeString(file, Files.readString(file).substring(0, 1500));
        floc(command, file, "--json").failed(2, file + ", line ", "cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "time,flow\n0,1\n", "<svg xmlns='http://www.w3.org/2000/svg'/>"})
    void aForeignFileIsRefused(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("other.floc"), content);
        floc("run", file).failed(2, file.toString());
        floc("check", file).failed(2, file.toString());
    }

    @Test
    void anExternalEntityIsNotRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "of another file");
        Path file = plant(folder, "<floc:Plant ",
                "<!DOCTYPE p [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><floc:Plant ",
                "<kinetics ", "<description>&e;</description><kinetics ");
        Outcome run = floc("run", file);
        run.failed(2, file.toString(), "DOCTYPE");
        assertFalse(run.err().contains("of another file"));
    }

    @Test
    void aFileFromANewerVersionIsRefusedByName() throws IOException {
        Path newer = Outcome.plant(folder, "format=\"1\"", "format=\"99\"", "<kinetics", "<novelty");
        Outcome.floc("run", newer).failed(2, newer + " has format 99 and comes from a newer Floc");
        Outcome.floc("check", newer).failed(2, newer + " has format 99 and comes from a newer Floc");
    }

    @Test
    void anUnknownSolverGetsASuggestion() throws IOException {
        Path file = plant(folder, "solver=\"dynamic\"", "solver=\"dynamik\"");
        floc("run", file).failed(2, file + ": Study \"cycles\"", "Did you mean \"dynamic\"?");
    }

    @Test
    void eachErrorOfAPlantStartsWithItsFile() throws IOException {
        Path file = plant(folder, "volume=\"4948\"", "volume=\"-1\"", "cod=\"516.63\"", "cod=\"-5\"");
        floc("run", file).failed(2, "floc: " + file + ": sbr: ", "floc: " + file + ": influent: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "run example:sbr-reference --set sbr.volme=1 | Did you mean \"sbr.volume\"?",
        "run example:sbr-reference --set srb.volume=1 | Did you mean \"sbr.volume\"?",
        "run example:sbr-reference --set kinetics.mu_a=1 | Did you mean \"kinetics.mu_A\"?",
        "run example:sbr-reference --set study.cycle=1 | Did you mean \"study.cycles\"?",
        "run example:sbr-reference --set sbr.volume=large | Cannot set sbr.volume",
        "run example:sbr-reference --set sbr.volume | Write --set sbr.volume=VALUE",
        "run example:sbr-reference cycles sbr.volume=1 | needs a --set of its own",
        "run example:sbr-reference cycels | Did you mean \"cycles\"?",
        "run example:sbr-reference --repeat 0 | at least 1",
        "run example:sbr-reference --threads -2 | at least 1",
        "run example:sbr-reference --seed one | --seed",
        "run example:sbr-reference --jsno | Did you mean \"--json\"?",
        "run example:bsm11 | Did you mean \"bsm1\"?",
        "run bsm1 | Did you mean \"example:bsm1\"?",
        "check sbr-reference.floc | Did you mean \"example:sbr-reference\"?",
        "run nowhere.floc | nowhere.floc",
        "series nowhere.csv | nowhere.csv",
        "solvers stedy | Did you mean \"steady\"?",
        "solvers --dropins nowhere | nowhere is not a folder",
        "new bsm1 | DIR",
        "run | PLANT",
        "chek example:bsm1 | Did you mean \"check\"?",
        "help foo | foo'. See floc --help.",
        "--json | Name a command"})
    void aMistakeIsExplained(String line, String message) {
        floc((Object[]) line.split(" ")).failed(2, message);
    }

    @Test
    void aDivergingRunFailsAndWritesNothing() throws IOException {
        Files.writeString(folder.resolve("runaway.kinetics"), Files.readString(Path.of(System.getProperty("floc.root"),
                "bundles/org.floc.kinetics/models/asm1.kinetics"))
                + "\n[process Runaway]\nrate = S_I * S_I\nS_I = 1\nbalance = S_O\n");
        Path out = folder.resolve("out");
        floc("run", "example:bsm1", "steady", "--json", "--out", out,
                "--set", "kinetics.model=" + folder.resolve("runaway.kinetics"))
                .failed(3, "example:bsm1: tank", "diverges");
        assertFalse(Files.exists(out));
    }

    @Test
    void aFolderThatCannotBeWrittenIsFoundBeforeTheRun() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        // This run would end with status 3.
        floc("run", SBR, "periodic", "--set", "study.maxCycles=2", "--out", file.resolve("out"))
                .failed(2, file + " is not a folder");
        floc("run", SBR, "periodic", "--set", "study.maxCycles=2").failed(3, "does not repeat");
        Files.createDirectory(folder.resolve("report.html"));
        quickRun(SBR, "--out", folder).failed(2, "report.html cannot be replaced");
    }

    @Test
    void aResultNeverReplacesThePlantsData() throws IOException {
        String data = "time [d],Q [m3/d],COD [g/m3]\n0,1000,500\n5,1000,500\n";
        Path series = Files.writeString(folder.resolve("series.csv"), data);
        for (String path : List.of("influent.series", "study.weather")) {
            Outcome run = quickRun(SBR, "--set", path + "=" + series, "--out", folder);
            assertEquals(2, run.status());
            assertHolds(run.err(), series + " is a data file of this plant");
            assertEquals(data, Files.readString(series));
        }
    }

    @Test
    void debugAddsTheStackTrace() {
        assertHolds(floc("run", SBR, "none", "--debug").err(), "has no study", "at org.floc.");
    }
}
