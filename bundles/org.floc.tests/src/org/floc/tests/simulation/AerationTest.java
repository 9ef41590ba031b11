package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;

import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.engine.Metric;
import org.floc.model.Blower;
import org.floc.model.BlowerPoint;
import org.floc.model.FlocFactory;
import org.floc.model.edit.Plants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AerationTest {
    /** Oxygen is taken up at the constant rate r. Of the organics, only S is both soluble and biodegradable. */
    private static final String BREATHING = """
            [model]
            name = Breathing
            oxygen = S_O
            [parameters]
            r = 700 [g/m3/d]
            [components]
            A = soluble, COD 1
            S = soluble, COD 1, BOD5 0.25
            X = particulate, COD 1, BOD5 0.2
            S_O = soluble, COD -1
            [process Breathing]
            rate = r
            A = -1
            S_O = -1
            """;
    private static final double SATURATION = 9.092;
    /** What 1 m³/h of air gives through {@link #GRID} to water without oxygen, in g/d. */
    private static final double YIELD = 24 * 278.6 * 5 * 0.06 * 0.5;
    private static final String GRID = "submergence=5 transferEfficiency=6 alpha=0.5";
    /** With the blower's default loss, in kPa. */
    private static final double PRESSURE = 5 * 9.79 + 7;
    /** The limits of the AT150, equation 3.33 of Ujazdowski (2026). */
    private static final String AT150 = "surgeSlope=0.0448 surgeOffset=-12.6264 overheatSlope=0.0094 "
            + "overheatOffset=0.8792 secondOverheatSlope=0.0205 secondOverheatOffset=-36.1888";
    private static final String TANK = "aeration=equipment oxygenSaturation=9.092 A=1e5 S_O=2 ";

    @TempDir
    Path folder;

    /** A closed tank of 1000 m³ at 20 °C. */
    private Draft tank(String tank, String blower, String grid) {
        return new Draft(folder, BREATHING).add("Influent", "in", "flow=0 temperature=20 A=1")
                .add("ContinuousReactor", "tank", TANK + tank).add("Outfall", "out", "")
                .add("Blower", "blower", "mode=modulating airFlow=9000 " + blower).add("Diffuser", "grid", grid)
                .link("in>tank tank>out blower>grid grid>tank.air");
    }

    private Draft batch(String reactor, String grid, String... phases) {
        return new Draft(folder, BREATHING).add("Influent", "in", "supply=onDemand temperature=20 A=1e5")
                .add("BatchReactor", "sbr", TANK + reactor).phases(phases).add("Outfall", "out", "")
                .add("Blower", "blower", "mode=modulating airFlow=9000 pressureLoss=0").add("Diffuser", "grid", grid)
                .link("in>sbr sbr.decant>out blower>grid grid>sbr.air");
    }

    private static Result day(Draft draft, String overrides) {
        return draft.run("dynamic", "study.days=1 study.tolerance=1e-8 " + overrides);
    }

    /** The air, in m³/h, that meets an uptake in g/d at an oxygen concentration. */
    private static double air(double uptake, double oxygen) {
        return uptake / YIELD * SATURATION / (SATURATION - oxygen);
    }

    private static double adiabatic(double flow, double pressure) {
        return flow / 3600 * 101.325 * 3.5 * (Math.pow(1 + pressure / 101.325, 1 / 3.5) - 1);
    }

    private static void map(Draft draft, double[]... points) {
        for (double[] each : points) {
            BlowerPoint point = FlocFactory.eINSTANCE.createBlowerPoint();
            point.setFlow(each[0]);
            point.setPressure(each[1]);
            point.setPower(adiabatic(each[0], each[1]) / each[2]);
            ((Blower) Plants.element(draft.plant(), "blower").orElseThrow()).getMap().add(point);
        }
    }

    private static boolean fallsShort(Result result) {
        return result.warnings().stream().anyMatch(text -> text.contains("cannot hold the oxygen set point"));
    }

    /** Table 5.1 of Ujazdowski (2026) at 2 g/m³, scaled from its saturation of 8.63736 g/m³. */
    @Test
    void holdingTheSetPointTakesTheAirOfTheThesis() {
        double oxygen = 2 * SATURATION / 8.63736;
        Result result = day(tank("volume=4948 oxygenSetPoint=" + oxygen + " S_O=" + oxygen, "",
                "submergence=5.485 alpha=0.8 transferEfficiency=" + 1600 / 278.6), "");
        Expect.near(64_199, result, "air", 1e-5);
        Expect.near(oxygen, result, "final.tank.S_O", 1e-8);
        Expect.near(700 * 4.948, result, "oxygen", 1e-8);
        assertFalse(fallsShort(result));
    }

    @Test
    void aGapClosesWithATimeConstantOfThreeMinutes() {
        Result result = tank("S_O=0", "", GRID).run("dynamic", "study.days=6 min study.tolerance=1e-8");
        Expect.near(2 * (1 - Math.exp(-2)), result, "final.tank.S_O", 1e-5);
    }

    @Test
    void theBiologyGetsOnlyWhatTheBlowerCanGiveAndTheShortfallIsReported() {
        Result result = day(tank("", "airFlow=" + air(7e5, 0.5), GRID), "");
        Expect.near(0.5, result, "final.tank.S_O", 1e-6);
        assertTrue(fallsShort(result));
    }

    @Test
    void beingAtTheLimitOnTheWayUpIsNoShortfall() {
        Result result = day(tank("S_O=0", "airFlow=" + 1.01 * air(7e5, 2), GRID), "");
        Expect.near(2, result, "final.tank.S_O", 1e-6);
        assertFalse(fallsShort(result));
    }

    @Test
    void aPhaseHoldsItsOwnSetPointWhileTheReactorFillsInTheCold() {
        Result result = batch("initialLevel=40 fillFlow=2400", GRID, "aeratedFill level=80 oxygenSetPoint=3",
                "decant level=40").run("dynamic", "study.days=3 h study.tolerance=1e-8 in.temperature=8");
        Expect.near(3, result, "final.sbr.S_O", 1e-6);
        Expect.balanced(result);
    }

    /** Equation 3.32 of Ujazdowski (2026), with 6.5 m of liquor of 1150 kg/m³ over the diffusers of a full tank. */
    @Test
    void pressureAndTransferFollowTheDepthOverTheDiffusers() {
        Result result = day(batch("initialLevel=50", "submergence=6.5 elevation=0.5 openingPressure=2 alpha=0.5 "
                + "transferEfficiency=6 pressureGradient=11.2815", "aerate duration=48"), "");
        Expect.near((3.5 - 0.5) * 1150 * 9.81 / 1000 + 2, result, "final.blower.pressure", 1e-9);
        Expect.near(air(3.5e5, 2) * 5 / 3, result, "final.blower.airFlow", 1e-7);
    }

    @Test
    void diffusersAboveTheWaterTransferNothing() {
        Result result = day(batch("initialLevel=5", GRID + " elevation=1", "aerate duration=48"), "kinetics.r=1");
        assertEquals(0, Expect.metric(result, "oxygen"));
        assertTrue(fallsShort(result));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 10, 200})
    void alphaFollowsTheBiodegradableSolubleCodOnly(double substrate) {
        Result result = day(tank("X=3000 S=" + substrate, "", GRID + " alphaModel=solubleCod"), "");
        double alpha = Math.max(0.25, 0.7704 * Math.exp(-0.035 * substrate));
        Expect.near(air(7e5, 2) * 0.5 / alpha, result, "final.blower.airFlow", 1e-7);
    }

    @Test
    void belowItsSurgeLineABlowerCycles() {
        Result result = day(tank("", AT150 + " idlePower=4", GRID), "");
        double least = (PRESSURE + 12.6264) / 0.0448;
        double duty = air(7e5, 2) / least;
        Expect.near(100 * duty, result, "final.blower.running", 1e-7);
        Expect.near(24 * (duty * adiabatic(least, PRESSURE) / 0.7 + (1 - duty) * 4), result, "energy.aeration", 1e-7);
        Expect.near(2, result, "final.tank.S_O", 1e-7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 5})
    void theLowerOverheatingLineCapsTheFlow(double depth) {
        Result result = day(tank("", AT150 + " mode=fixed", GRID + " submergence=" + depth), "");
        double pressure = 9.79 * depth + 7;
        Expect.near(depth == 2 ? (pressure - 0.8792) / 0.0094 : (pressure + 36.1888) / 0.0205, result,
                "final.blower.airFlow", 1e-9);
        Expect.warns(result, "less than its air flow");
    }

    @Test
    void aBlowerThatWouldSurgeAtItsGreatestFlowGivesNothing() {
        Result result = day(tank("", AT150 + " airFlow=1000", GRID), "kinetics.r=1");
        assertEquals(0, Expect.metric(result, "air"));
        Expect.warns(result, "it gives no air");
    }

    @Test
    void aMapIsMetAtItsPointsAndIsStraightBetweenPointsInARow() {
        Draft draft = tank("", "mode=fixed", GRID);
        map(draft, new double[] {1000, PRESSURE, 0.5}, new double[] {3000, PRESSURE, 0.8});
        Expect.near(adiabatic(2500, PRESSURE) * (0.25 / 0.5 + 0.75 / 0.8), day(draft, "blower.airFlow=2500"),
                "final.blower.power", 1e-8);
        Expect.near(adiabatic(5000, PRESSURE) / 0.8, day(draft, "blower.airFlow=5000"), "final.blower.power", 1e-8);
        map(draft, new double[] {2000, PRESSURE + 10, 0.6}, new double[] {2500, 30, 0.7});
        Expect.near(adiabatic(2000, PRESSURE + 10) / 0.6, day(draft, "blower.airFlow=2000 blower.pressureLoss=17"),
                "final.blower.power", 1e-8);
    }

    @Test
    void aCyclingBlowerDrawsThePowerOfItsLeastFlowOnTheMap() {
        Draft draft = tank("", "leastFlow=3000", GRID);
        map(draft, new double[] {1000, PRESSURE, 0.8}, new double[] {3000, PRESSURE, 0.5});
        Expect.near(adiabatic(air(7e5, 2), PRESSURE) / 0.5, day(draft, ""), "final.blower.power", 1e-7);
        Expect.near(90 * air(7e5, 2) / 3000, day(draft, "blower.map2.power=90"), "final.blower.power", 1e-7);
    }

    @Test
    void anImpossibleMapIsRefused() {
        Draft draft = tank("", "", GRID);
        map(draft, new double[] {1000, 50, 1.2}, new double[] {1000, 50, 0.7});
        Expect.fails(InputException.class, () -> day(draft, ""), "efficiency of 120 %", "two points at 1000");
    }

    @Test
    void aSharedBlowerGivesEachReactorWhatItNeeds() {
        Draft draft = tank("", "", GRID).add("Influent", "in2", "flow=0 temperature=20 A=1")
                .add("ContinuousReactor", "large", TANK + "volume=4000 oxygenSetPoint=1").add("Outfall", "out2", "")
                .add("Diffuser", "grid2", GRID).link("in2>large large>out2 blower>grid2 grid2>large.air");
        Result result = day(draft, "blower.airFlow=" + 1.01 * (air(7e5, 2) + air(28e5, 1)));
        Expect.near(air(7e5, 2), result, "final.grid.airFlow", 1e-6);
        Expect.near(air(28e5, 1), result, "final.grid2.airFlow", 1e-6);
        assertEquals(List.of("final.tank.kla", "final.large.kla"),
                result.metrics().stream().map(Metric::key).filter(key -> key.matches("final.*kla")).toList());
        Result starved = day(draft, "blower.airFlow=3800");
        assertEquals(3800, Expect.metric(starved, "final.grid.airFlow") + Expect.metric(starved, "final.grid2.airFlow"),
                1e-6);
    }

    @Test
    void modulatingBlowersShareWhatFixedOnesLeaveToDo() {
        Result result = day(tank("", "", GRID).add("Blower", "base", "airFlow=300")
                .add("Blower", "small", "mode=modulating airFlow=3000").link("base>grid small>grid"), "");
        Expect.near((air(7e5, 2) - 300) * 0.75, result, "final.blower.airFlow", 1e-7);
        Expect.near(24 * air(7e5, 2), result, "air", 1e-7);
    }

    @Test
    void aControllerOnTheReactorMovesTheSetPoint() {
        Result result = day(tank("", "", GRID).add("Sensor", "probe", "quantity=S_O")
                .add("Controller", "pi", "setPoint=3 gain=0.5 integralTime=10")
                .link("tank.probe>probe probe>pi pi>tank.control"), "");
        Expect.near(air(7e5, 3), result, "final.blower.airFlow", 1e-6);
    }

    @Test
    void randomEquipmentKeepsItsLimitsAndTheBalances() {
        Random random = new Random(3);
        for (int trial = 0; trial < 12; trial++) {
            double most = random.nextDouble(100, 3000);
            Result result = batch("initialLevel=40 fillFlow=6000 decantFlow=6000 A=1e5",
                    GRID + " elevation=" + random.nextDouble(1),
                    "aeratedFill level=90 oxygenSetPoint=" + random.nextDouble(12),
                    "aerate duration=" + random.nextDouble(0.1, 3), "decant level=40 reactions=false")
                    .run("dynamic", "study.cycles=2 kinetics.r=" + random.nextDouble(50) + " blower.airFlow=" + most
                            + " blower.leastFlow=" + random.nextDouble(most) + " in.temperature=" + random.nextInt(30));
            double air = Expect.metric(result, "air");
            assertTrue(air >= 0 && air <= 24 * most * Expect.metric(result, "judgedDays"), "trial " + trial);
            assertTrue(1000 * Expect.metric(result, "oxygen") <= 278.6 * air, "trial " + trial);
            Expect.balanced(result);
        }
    }

    @Test
    void aKlaThatLooksHourlyIsQueried() {
        Draft draft = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "A=1").add("ContinuousReactor", "tank", "")
                .add("Outfall", "out", "").link("in>tank tank>out");
        Expect.warns(day(draft, "tank.kla=4.5"), "write \"4.5 1/h\"");
        assertEquals(List.of(), day(draft, "tank.kla=4.5 1/h").warnings());
    }
}
