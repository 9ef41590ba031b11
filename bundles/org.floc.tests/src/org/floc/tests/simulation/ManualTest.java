package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.floc.model.Plant;
import org.floc.model.io.PlantFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    @Test
    void thePlantInTheManualRuns(@TempDir Path folder) throws IOException {
        String page = Files.readString(Path.of(System.getProperty("floc.root"), "docs", "plant-file.md"));
        Plant plant = PlantFiles.parse(page.split("```xml")[1].split("```")[0], "the manual");
        Result result = StudyRunner.run(Request.of(PlantCase.of(plant, folder), ""), Monitor.NONE);
        assertEquals(List.of(), result.warnings());
        Expect.near(7, result, "judgedDays", 1e-9);
        Expect.balanced(result);
    }
}
