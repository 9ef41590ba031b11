package org.floc.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the page on validation to what the stored plant gives with the real plant's files. */
class TilburgTest {
    private static final Path ROOT = Path.of(System.getProperty("floc.root"));

    @TempDir
    Path folder;

    private Result run(String study) throws IOException {
        for (String file : List.of("online.csv.gz", "influent.csv.gz", "train_val_test_lab_dataset.xlsx")) {
            Files.copy(Expect.shared("data/plants/tilburg_" + file), folder.resolve("tilburg_" + file));
        }
        Path plant = Files.copy(ROOT.resolve("bundles/org.floc.tests/plants/tilburg.floc"),
                folder.resolve("tilburg.floc"));
        return StudyRunner.run(Request.of(PlantCase.load(plant), study), Monitor.NONE);
    }

    /** The number in a cell of the row that begins so. */
    private static double stated(String row, int cell) throws IOException {
        return Double.parseDouble(Files.readAllLines(ROOT.resolve("docs/validation.md")).stream()
                .filter(line -> line.startsWith("| " + row)).findFirst().orElseThrow().split("\\|")[cell]
                .replace('−', '-').replace("%", ""));
    }

    @Test
    void theStoredValuesGiveTheStatedFiguresForJune() throws IOException {
        Result result = run("june");
        assertEquals(Map.of(), result.changes());
        assertEquals(stated("R² of ammonium", 4), Expect.metric(result, "R2.aerated3.S_NH"), 0.01);
        assertEquals(stated("R² of ammonium", 5), Expect.metric(result, "naiveR2.aerated3.S_NH"), 0.01);
        assertEquals(stated("R² of nitrate", 4), Expect.metric(result, "R2.aerated3.S_NO"), 0.01);
        assertEquals(stated("R² of nitrate", 5), Expect.metric(result, "naiveR2.aerated3.S_NO"), 0.01);
        assertEquals(stated("Error of the MLSS", 4), Expect.metric(result, "relativeError.aerated3.TSS"), 0.5);
    }

    @Test
    void theDataCheckFindsTheDriftingProbeAndNoOther() throws IOException {
        Result result = run("check");
        List<List<Object>> faults = result.tables().get("faults").rows();
        assertEquals(List.of("DO_3: drift", "NO3: stuck", "NH4: end of range"),
                faults.stream().map(row -> row.get(0) + ": " + row.get(1)).distinct().toList());
        // The probe is known to drift up by about 2 mg/L, from July to the middle of October.
        assertEquals(2, (Double) faults.getFirst().get(4), 0.2);
        assertEquals(result.calendar().day("2021-07-01"), (Double) faults.getFirst().get(2), 10);
        assertEquals(result.calendar().day("2021-10-15"), (Double) faults.getFirst().get(3), 3);
        assertTrue(result.metric("ratio.influent.COD/BOD5").isPresent(), "both sheets are placed by their names");
    }
}
