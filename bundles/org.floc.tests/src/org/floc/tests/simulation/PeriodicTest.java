package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;

import org.floc.api.result.Result;
import org.floc.api.study.LoneReactor;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The search for the periodic state, where layers or controllers take part in the cycle. */
class PeriodicTest {
    @TempDir
    Path folder;

    /** The reactor waits unstirred between its cycles, and the level that it wastes to depends on its sludge. */
    @Test
    void aLayeredReactorLeapsToACycleThatStoresNothing() {
        PlantCase plant = Draft.example("swarzewo", "", "").plant();
        PlantCase lone = LoneReactor.of(plant, plant.flowsheet(warning -> { }), "").controlled(false).plant();
        Result result = StudyRunner.run(Request.of(lone.withStudy("periodic",
                Map.of("closure", "3e-4", "tolerance", "1e-4")), ""), Monitor.NONE);
        // Each row is item, unit, influent, effluent, sludge, overflow, gas, stored and error.
        result.tables().get("balances").rows().forEach(
                row -> assertEquals(0, (Double) row.get(7) / (Double) row.get(2), 0.01, row::toString));
        assertTrue(Expect.metric(result, "cycles") <= 50, () -> result.metric("cycles").toString());
    }

    /** Its controller moves each minute from the start of the air, and its sensor samples each half hour. */
    private Result ended(double settlingMinutes) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "supply=onDemand temperature=20 A=100")
                .add("Outfall", "out", "").add("BatchReactor", "sbr", "initialLevel=40 fillFlow=9600 decantFlow=9600")
                .phases("fill level=80", "aerate duration=9", "settle duration=" + settlingMinutes / 60,
                        "decant level=40")
                .add("Sensor", "probe", "quantity=A kind=d maximum=100")
                .add("Controller", "stopper", "type=phase-end setPoint=10 leastTime=60")
                .link("in>sbr sbr.decant>out sbr.probe>probe probe>stopper stopper>sbr.end")
                .run("periodic", "kinetics.k=12 study.maxCycles=140");
    }

    @Test
    void aCycleThatASampledSensorEndsLastsAWholeNumberOfSamples() {
        assertEquals(0, Math.IEEEremainder(1440 * Expect.metric(ended(60), "judgedDays"), 30), 1e-3);
    }

    @Test
    void cyclesWhoseMovesNeverMeetTheSamplesAlikeGiveTheirMeanAndNameTheController() {
        Result result = ended(60.37);
        Expect.warns(result, "because stopper");
        // Each cycle decants 40 % of 1000 m³.
        assertEquals(400, Expect.metric(result, "effluent.flow") * Expect.metric(result, "judgedDays"), 0.01);
    }
}
