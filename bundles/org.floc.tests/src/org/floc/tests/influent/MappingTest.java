package org.floc.tests.influent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.data.series.SeriesMapping;
import org.floc.engine.Monitor;
import org.floc.examples.Examples;
import org.floc.model.edit.Mappings;
import org.floc.model.io.PlantFiles;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MappingTest {
    private static final String LOG = "stamp;FT101;AT7\n0;100;400\n12;100;400\n";

    @TempDir
    Path folder;

    private Sewer mapped() throws IOException {
        Sewer sewer = new Sewer(folder, "asm1").reading(LOG);
        sewer.influent.setMapping(Mappings.stored(SeriesMapping.AUTOMATIC.withTime("stamp", "h")
                .withColumn("FT101", "Q", "m3/h").withColumn("AT7", "COD", "")).orElseThrow());
        return sewer;
    }

    @Test
    void aSavedPlantReadsItsFileThroughItsMapping() throws IOException {
        Path file = Files.writeString(folder.resolve("sewer.floc"), PlantFiles.text(mapped().plant));
        Result result = StudyRunner.run(Request.of(PlantCase.load(file), "dynamic"), Monitor.NONE);
        Expect.near(2400, result, "effluent.flow", 1e-9);
        Expect.near(400, result, "effluent.COD", 1e-9);
    }

    @Test
    void aStandInIsMappedOnlyIfItHasTheSameHeaders() throws IOException {
        Path alike = Files.writeString(folder.resolve("alike.csv"), LOG.replace("100", "50"));
        Path other = Files.writeString(folder.resolve("other.csv"), "time [d],Q [m3/d]\n0,70\n1,70\n");
        Expect.near(1200, mapped().run("dynamic", "study.weather=" + alike), "effluent.flow", 1e-9);
        Expect.near(70, mapped().run("dynamic", "study.weather=" + other), "effluent.flow", 1e-9);
    }

    @Test
    void aMappingThatDoesNotFitIsRefusedAndCanBeSwitchedOff() throws IOException {
        Sewer sewer = mapped().reading("time [d],Q [m3/d]\n0,70\n1,70\n");
        Expect.fails(InputException.class, () -> sewer.mean(""), "stamp", "mapping");
        Expect.near(70, sewer.mean("mapping=no"), "effluent.flow", 1e-9);
    }

    @Test
    void aFlowThatCannotArriveIsReported() throws IOException {
        Path file = Files.writeString(folder.resolve("flow.csv"), "time [d],Q [m3/d]\n0,70\n1,70\n");
        Expect.warns(StudyRunner.run(Request.of(PlantCase.load(Examples.named("sbr-reference").file()), "cycles")
                .with(Map.of("influent.series", file.toString(), "study.cycles", "1")), Monitor.NONE),
                "drawn on demand, so the flow in the file only weights its means");
    }

    @Test
    void theOriginalBenchmarkFileGivesWhatTheCleanOneGives() {
        Result original = openLoop("dryinfluent.ascii");
        Result clean = openLoop("dry.csv");
        for (String key : List.of("EQI", "OCI", "effluent.flow", "effluent.S_NH", "effluent.S_NO", "effluent.S_ALK",
                "effluent.TN", "effluent.COD", "effluent.TSS")) {
            Expect.near(Expect.metric(clean, key), original, key, 1e-6);
        }
    }

    private static Result openLoop(String name) {
        String file = Expect.shared("data/bsm1/" + name).toString();
        return StudyRunner.run(Request.of(PlantCase.load(Examples.named("bsm1").file()), "open-loop")
                .with(Map.of("study.warmUp", file, "study.weather", file)), Monitor.NONE);
    }
}
