package org.floc.tests.resume;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;

import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.engine.Simulation;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Phases that are held from outside, and cycles of every kind that are saved on the way. */
class HeldPhaseTest {
    private static final double HOUR = 1.0 / 24;

    @TempDir
    Path folder;

    private Simulation start() {
        return Scenes.start(Scenes.batch(folder).toCase(), 1);
    }

    @Test
    void aHeldPhasePassesItsOwnEndAndTakesTheFlowThatItIsTold() {
        Simulation run = start();
        run.holdPhase("sbr", "Fill", Map.of());
        run.advance(4 * HOUR);
        assertEquals(80, run.levels()[0], 1e-6);
        run.holdPhase("sbr", "Decant", Map.of("decant", 1200.0));
        run.advance(2 * HOUR);
        Simulation twin = start();
        twin.restore(run.snapshot());
        twin.advance(2 * HOUR);
        assertEquals(60, twin.levels()[0], 1e-6);
        // Released, it decants to 40 % in two hours, and fills for one.
        twin.releasePhase("sbr");
        twin.advance(3 * HOUR);
        assertEquals(50, twin.levels()[0], 1e-6);
    }

    @Test
    void itsFlowsStopAtTheBrim() {
        Simulation run = start();
        run.holdPhase("sbr", "Fill", Map.of());
        run.advance(2);
        assertEquals(100, run.levels()[0], 1e-6);
        assertTrue(run.warnings().stream().anyMatch(text -> text.contains("while the reactor is full")));
    }

    @Test
    void whatThePhaseLacksIsRefused() {
        Expect.fails(InputException.class, () -> start().holdPhase("sbr", "Fil", Map.of()), "no phase", "Fill");
        Expect.fails(InputException.class, () -> start().holdPhase("sbr", "Fill", Map.of("decant", 1.0)), "decant");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.114, 0.13})
    void aContinuouslyFedPlantGoesOnFromWithinAStorm(double day) {
        PlantCase plant = Scenes.example("iceas", "basin1.stormAbove=1 basin1.stormBelow=1");
        Simulation whole = Scenes.after(day, plant);
        Simulation resumed = Scenes.start(plant, 1);
        resumed.restore(whole.snapshot());
        whole.advance(0.3);
        resumed.advance(0.3);
        assertArrayEquals(whole.levels(), resumed.levels(), 1e-3);
        assertEquals(whole.contents().sludge().get("TSS"), resumed.contents().sludge().get("TSS"), 0.1);
    }
}
