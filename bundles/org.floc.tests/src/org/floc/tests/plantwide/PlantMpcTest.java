package org.floc.tests.plantwide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.model.FlocFactory;
import org.floc.model.Influent;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlantMpcTest {
    private static final String DAYS = "study.start=steady study.days=3 study.judgedDays=1 ";
    private static final String TARGETS = DAYS + "mpc.setPoints=second.S_NH:1.2;anoxic.S_NO:0.3 "
            + "mpc.weights=anoxic.S_NO:20 mpc.moveWeight=1 ";

    @TempDir
    Path folder;

    private Draft works(String type) {
        return StepFeedPlant.controlled(folder, "asm1", type);
    }

    private static void assertOnTarget(Result result, double share) {
        Expect.near(1.2, result, "mean.second.S_NH", share);
        Expect.near(0.3, result, "mean.anoxic.S_NO", share);
        assertEquals(0, Expect.metric(result, "fallbacks.mpc"));
    }

    private static double cost(Result result) {
        return Expect.metric(result, "energy") + 1.5 * Expect.metric(result, "EQI");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plant-nmpc", "plant-ec-nmpc"})
    void itReachesItsSetPointsThroughSlowActuators(String type) {
        assertOnTarget(works(type).run("dynamic", TARGETS + "valve.rate=0.2 drive.rate=5"), 0.03);
    }

    @Test
    void errorCorrectionLeavesNoOffsetWithAWrongModel() {
        Draft works = works("plant-ec-nmpc");
        String wrong = works.file("wrong.kinetics",
                "[model]\nname = Wrong\nextends = asm1-reduced\n[parameters]\nK_NH = 1.6\neta_g = 0.6\n");
        assertOnTarget(works.run("dynamic", TARGETS + "mpc.model=" + wrong), 0.03);
    }

    @Test
    void withoutSetPointsItKeepsThePlantWhereItRests() {
        Result result = works("plant-ec-nmpc").run("dynamic", DAYS + "kinetics.mu_A=0.6");
        Expect.near(StepFeedPlant.KLA, result, "mean.second.kla", 0.02);
        Expect.near(StepFeedPlant.RECYCLE, result, "mean.loop.flow", 0.02);
    }

    @Test
    void aPlantOfAnotherModelCanBePredictedWithThat() {
        Draft works = StepFeedPlant.controlled(folder, "asm3", "plant-nmpc");
        Expect.fails(InputException.class, () -> works.run("dynamic", DAYS), "mpc: its model", "X_BH", "ASM3");
        assertOnTarget(works.run("dynamic", TARGETS + "mpc.model=asm3 sewer.temperature=20"), 0.03);
    }

    @Test
    void itMovesAnOxygenSetPointBesideAPiLoop() {
        Draft works = works("plant-nmpc").add("Sensor", "oxygen", "quantity=S_O")
                .add("Controller", "pi", "type=pi setPoint=0.3 period=20 gain=20 integralTime=20")
                .link("first.probe>oxygen oxygen>pi pi>first.control");
        assertOnTarget(works.run("dynamic", TARGETS + "second.aeration=ideal valve.minimum=0.1 valve.maximum=4"), 0.05);
    }

    /** Less air always saves energy, so the optimum lies on the limit. TKN holds components that the model lacks. */
    @ParameterizedTest
    @CsvSource({"second.S_NH, 3", "river.TKN, 6"})
    void savingEnergyAloneEndsAtTheSoftLimit(String path, double limit) {
        Result result = works("plant-empc").run("dynamic",
                DAYS + "mpc.pollutionPrice=0 mpc.constraints=" + path + "<=" + limit / 1000 + " g/L");
        Expect.near(limit, result, "mean." + path, 0.02);
    }

    @Test
    void underASteadyLoadNoFixedSettingCostsMuchLessThanEconomicControl() {
        double controlled = cost(works("plant-empc").run("dynamic", DAYS));
        Draft fixed = StepFeedPlant.of(folder, "asm1", "Settler");
        new SplittableRandom(1).ints(12, 0, 10_000).forEach(draw -> {
            String setting = "second.kla=" + (50 + draw % 100) + " loop.flow=" + (2000 + draw);
            assertTrue(controlled < 1.02 * cost(fixed.run("steady", setting)), setting);
        });
    }

    @Test
    void withNoisySensorsEconomicControlStillPaysAndRepeatsItself() {
        Draft works = works("plant-empc");
        ((Influent) works.plant().getElements().getFirst()).setWeather(FlocFactory.eINSTANCE.createWeather());
        String noisy = DAYS + "nh.kind=b0 no.kind=b0 early.kind=b0 meter.kind=a valve.responseTime=4 ";
        Result result = works.run("dynamic", noisy);
        assertEquals(0, Expect.metric(result, "fallbacks.mpc"));
        assertTrue(cost(result) < cost(works.run("dynamic", noisy + "mpc.enabled=false")));
        assertEquals(cost(result), cost(works.run("dynamic", noisy)));
    }

    @Test
    void whenEverySolveFailsItKeepsToTheDrawingAndCountsEach() {
        Result result = works("plant-nmpc").run("dynamic", TARGETS + "mpc.qpIterations=1");
        assertEquals(3 * 72, Expect.metric(result, "fallbacks.mpc"));
        Expect.near(StepFeedPlant.KLA, result, "mean.second.kla", 1e-9);
        Expect.near(StepFeedPlant.RECYCLE, result, "mean.loop.flow", 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plant-nmpc", "plant-ec-nmpc"})
    void whileASensorFailsItFollowsItsPlanThenTheDrawingAndRecovers(String type) {
        PlantCase plant = works(type).toCase().with(Map.of("mpc.setPoints", "second.S_NH: 0", "mpc.horizon", "2"));
        ControlLaw law = plant.controlLaws().apply(plant.flowsheet(warning -> { }).controllers().getFirst());
        double[] sound = {5, 10, 1, StepFeedPlant.FLOW};
        double[] broken = {Double.NaN, 10, 1, Double.NaN};
        double[] outputs = {StepFeedPlant.KLA, StepFeedPlant.RECYCLE};
        law.move(0, Double.NaN, sound, outputs);
        for (int move = 1; move <= 7; move++) {
            assertTrue(move > 6 || outputs[0] > StepFeedPlant.KLA + 10, "move " + move);
            law.move(move / 72.0, Double.NaN, broken, outputs);
        }
        assertArrayEquals(new double[] {StepFeedPlant.KLA, StepFeedPlant.RECYCLE}, outputs, 1e-9);
        for (int move = 8; move < 150; move++) {
            law.move(move / 72.0, Double.NaN, sound, outputs);
        }
        assertTrue(outputs[0] > StepFeedPlant.KLA + 10);
        assertEquals(7, law.metrics().getFirst().value());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "mpc.setPoints=second.S_NH | has no number", "mpc.setPoints=second.S_NH:much | setting setPoints: second.S_NH",
        "mpc.setPoints=second.S_NH4:1 | second.S_NH4", "mpc.weights=first.S_O:1 | is not tracked",
        "mpc.weights=second.S_NH:-1 | at least 0", "nh.quantity=S_ALK | second.S_ALK", "mpc.model=asm9 | asm9",
        "mpc.constraints=second.S_O>=2;second.S_O<=1 | below its minimum", "mpc.setPoint=2 | single set point",
        "drive.minimum=12000 | needs a range in which to move loop.flow"})
    void badSettingsAreRefusedWithTheirCause(String overrides, String cause) {
        Expect.fails(InputException.class, () -> works("plant-nmpc").run("dynamic", DAYS + overrides), "mpc", cause);
    }

    @Test
    void aBatchPlantIsRefused() {
        Draft works = works("plant-empc").add("Influent", "side", "supply=onDemand cod=300 tn=40")
                .add("BatchReactor", "sbr", "").phases("fill level=95", "aerate duration=2", "decant level=60")
                .link("side>sbr sbr.decant>river");
        Expect.fails(InputException.class, () -> works.run("dynamic", ""), "mpc: sbr is a batch reactor");
    }
}
