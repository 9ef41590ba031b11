package org.floc.tests.oxygen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a tank whose respiration is constant. */
class OxygenNmpcTest {
    private static final String BREATHING = """
            [model]
            name = Breathing
            oxygen = S_O
            [parameters]
            r = 700 [g/m3/d]
            [components]
            A = soluble, COD 1
            S_O = soluble, COD -1
            [process Respiration]
            rate = r
            A = -1
            S_O = -1
            """;
    /** What holds 2 g/m³, in m³/h: each m³ has 278.6 g of oxygen, of which 5 % a metre over 4 m dissolve. */
    private static final double AIR = 700 * 1000 / (24 * 278.6 * 0.05 * 4 * 0.7 * (9.092 - 2) / 9.092);

    @TempDir
    Path folder;

    private Draft tank(String controller) {
        return new Draft(folder, BREATHING).add("Influent", "in", "flow=1e-3 temperature=20 A=1")
                .add("ContinuousReactor", "tank", "volume=1000 aeration=equipment oxygenSetPoint=2 "
                        + "oxygenSaturation=9.092 referenceTemperature=20 A=1e4 S_O=0.5")
                .add("Outfall", "out", "").add("Blower", "blower", "mode=modulating airFlow=2000")
                .add("Diffuser", "grid", "submergence=4 transferEfficiency=5 alpha=0.7")
                .add("Sensor", "probe", "quantity=S_O").add("Sensor", "uptake", "quantity=respiration")
                .add("Controller", "nmpc", "type=oxygen-nmpc " + controller)
                .link("in>tank tank>out blower>grid grid>tank.air tank.probe>probe tank.probe>uptake probe>nmpc "
                        + "uptake>nmpc nmpc>blower.control");
    }

    private Result run(String controller, String overrides) {
        return tank(controller).run("dynamic", "study.days=0.25 study.interval=1 study.tolerance=1e-6 " + overrides);
    }

    @Test
    void itComesToTheAirThatTheRespirationNeeds() {
        for (String type : List.of("oxygen-nmpc", "oxygen-nmpc-2021")) {
            Result result = run("energy=0", "nmpc.type=" + type);
            Expect.near(2, result, "final.tank.S_O", 1e-3);
            Expect.near(AIR, result, "final.blower.airFlow", 1e-3);
            Expect.near(700, result, "final.uptake.value", 1e-9);
            assertEquals(0, Expect.metric(result, "fallbacks.nmpc"));
        }
    }

    @Test
    void aMisjudgedRespirationLeavesNoOffset() {
        for (String estimate : List.of("nothing", "respiration", "transfer")) {
            for (int error : new int[] {-40, 40}) {
                Expect.near(2, run("energy=0 estimate=" + estimate + " respirationError=" + error, ""),
                        "final.tank.S_O", 1e-3);
            }
        }
    }

    @Test
    void withoutTheModelErrorItWould() {
        assertTrue(Expect.metric(run("modelError=no respirationError=-40", ""), "final.tank.S_O") < 1.9);
        assertTrue(Expect.metric(run("modelError=no respirationError=40", ""), "final.tank.S_O") > 2.1);
    }

    @Test
    void theThreeCornersOfTheWeightsDoAsTheThesisSays() {
        assertEquals(2000, Expect.probe(run("tracking=1 energy=0 smoothness=0", ""), "blower.airFlow")[0], 1e-6);
        assertEquals(0, Expect.metric(run("tracking=0 energy=1 smoothness=0", "kinetics.r=0"), "air"));
        Expect.near(AIR * 6 / 7, run("tracking=0 energy=0 smoothness=1 firstRespiration=600", "kinetics.r=500"),
                "mean.blower.airFlow", 1e-6);
    }

    @Test
    void softLimitsOverruleTheSetPointAndTheEnergy() {
        Expect.near(1.5, run("highestOxygen=1.5", ""), "final.tank.S_O", 1e-3);
        Expect.near(1, run("tracking=0 lowestOxygen=1", ""), "final.tank.S_O", 0.05);
    }

    @Test
    void randomTuningsKeepTheLimitsOfTheAirAndItsRate() {
        Random random = new Random(8);
        for (int trial = 0; trial < 15; trial++) {
            double most = random.nextDouble(1000, 3000);
            double move = random.nextDouble(10, 200);
            Result result = run("tracking=" + random.nextDouble() + " energy=" + random.nextDouble() + " smoothness="
                    + random.nextDouble() + " greatestMove=" + move + " highestOxygen=" + random.nextDouble(1, 4),
                    "blower.airFlow=" + most + " probe.kind=" + (trial % 2 == 0 ? "A" : "ideal"));
            double[] air = Expect.probe(result, "nmpc.blower.airFlow");
            for (int row = 1; row < air.length; row++) {
                assertTrue(air[row] >= 0 && air[row] <= most && Math.abs(air[row] - air[row - 1]) <= move + 1e-6);
            }
            assertEquals(0, Expect.metric(result, "fallbacks.nmpc"));
        }
    }

    @Test
    void itAsksForNoMoreThanTheBlowerGivesWithoutOverheating() {
        Result result = run("", "blower.overheatSlope=0.05 blower.overheatOffset=0 blower.pressureLoss=0 "
                + "grid.openingPressure=10 grid.pressureGradient=10");
        double[] air = Expect.probe(result, "nmpc.blower.airFlow");
        assertEquals(50 / 0.05, Arrays.stream(air).max().orElseThrow(), 1e-6);
    }

    @Test
    void aModulatingBlowerGivesWhatItIsToldUpToItsAirFlow() {
        String timer = "nmpc.type=timer nmpc.offTime=0 blower.leastFlow=1500 nmpc.on=";
        Expect.near(1200, run("", timer + 1200), "mean.blower.airFlow", 1e-9);
        Expect.near(2000, run("", timer + 9000), "mean.blower.airFlow", 1e-9);
        Expect.near(AIR, run("enabled=no", ""), "final.blower.airFlow", 1e-4);
    }

    @Test
    void whatDoesNotSuitIsNamed() {
        Map.of("nmpc.horizon=5", "blocks last 15 steps", "nmpc.blocks=1 x", "whole numbers", "nmpc.blocks=,", "whole",
                "nmpc.tracking=0 nmpc.energy=0 nmpc.smoothness=0", "all 0", "probe.quantity=A", "moves tank.S_O",
                "uptake.quantity=A", "in that order", "nmpc.lowestOxygen=3 nmpc.highestOxygen=2", "not above",
                "blower.airFlow=0", "no range").forEach(
                        (change, words) -> Expect.fails(InputException.class, () -> run("", change), "nmpc", words));
        Expect.fails(InputException.class, () -> tank("").run("oxygen-control", ""), "no batch reactor");
    }
}
