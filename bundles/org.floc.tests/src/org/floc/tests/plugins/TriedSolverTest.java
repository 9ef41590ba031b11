package org.floc.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.model.Plant;
import org.floc.model.edit.Entries;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The override study.solver, on a tank whose A tends to 30 / (1 + 2 V / Q). */
class TriedSolverTest {
    private static final String SEARCH = "study.solver=optimise study.variables=tank.volume: 999..1000 "
            + "study.objectives=final.tank.A study.evaluations=4 study.population=4";

    @TempDir
    Path folder;

    @Test
    void theNewSolverGetsTheOverridesAndTheSettingsThatItTakesAndTheOthersAreNamed() {
        Result result = run(withStudy(), "", "study.solver=steady");
        assertEquals("steady", result.provenance().solver());
        assertEquals("short", result.provenance().study());
        assertEquals(2e-6, Double.parseDouble(result.provenance().settings().get("tolerance")));
        Expect.near(30 / (1 + 2 * 2.0), result, "final.tank.A", 1e-4);
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.endsWith("goes without them: days.")));
    }

    @Test
    void otherSettingsAreThoseOfTheNewSolverWhereverTheyStand() {
        Expect.fails(InputException.class, () -> run(withStudy(), "", "study.days=2 study.solver=steady"), "days");
        Expect.fails(InputException.class, () -> run(withStudy(), "", "study.solver=stedy"), "study.solver", "steady");
    }

    @Test
    void aSearchRunsTheSimulationThatItIsTriedOnAndTheRequestHasTheLastWord() {
        Result result = run(withStudy(), "short", SEARCH + " influent.flow=2000");
        // A washes in at the rate Q / V + k, for a quarter of a day.
        Expect.near(15 * (1 - Math.exp(-4 * 0.25)), result, "final.tank.A", 1e-3);
        assertFalse(result.warnings().toString().contains("goes without"));
    }

    @Test
    void aPlantWithoutStudiesIsRunAndCanBeRunAgainByTheNameInItsResult() {
        Plant plant = new Project(folder).tank(Draft.SIMPLE).plant();
        Result result = run(plant, "", "study.days=0.5 study.solver=dynamic");
        Expect.near(10 * (1 - Math.exp(-3 * 0.5)), result, "final.tank.A", 1e-3);
        assertEquals(result.metrics(),
                run(plant, result.provenance().study(), "study.days=0.5 study.solver=dynamic").metrics());
        assertFalse(result.warnings().toString().contains("has no simulation"));
        assertTrue(run(plant, "", SEARCH).warnings().toString().contains("has no simulation"));
    }

    @Test
    void aRefusalNamesTheSettingsThatWereTakenOver() {
        Plant plant = new Project(folder).tank(Draft.SIMPLE).toCase()
                .withStudy("optimal-switching", Map.of("cycles", "3")).plant();
        Expect.fails(InputException.class, () -> run(plant, "", "study.solver=dynamic"), "--set study.cycles=");
        Expect.balanced(run(plant, "", "study.solver=dynamic study.cycles= study.days=0.1"));
    }

    @Test
    void overridesThatReachOtherStudiesAreNamed() {
        Plant plant = withStudy();
        plant.getStudies().addAll(PlantCase.of(plant, folder).withStudy("steady", Map.of()).plant().getStudies());
        assertTrue(run(plant, "", SEARCH + " study.study=steady").warnings().toString()
                .contains("also hold for the other studies that are run here: influent.flow"));
    }

    private Plant withStudy() {
        Plant plant = new Project(folder).tank(Draft.SIMPLE).toCase()
                .withStudy("dynamic", Map.of("days", "0.25", "tolerance", "2e-6")).plant();
        plant.getStudies().getFirst().setName("short");
        Entries.put(plant.getStudies().getFirst().getOverrides(), "influent.flow", "500");
        return plant;
    }

    private Result run(Plant plant, String study, String overrides) {
        return StudyRunner.runForUser(Request.of(PlantCase.of(plant, folder), study).with(Draft.pairs(overrides)),
                Monitor.NONE, soFar -> { }, job -> List.of());
    }
}
