package org.floc.tests.control;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicalControlTest {
    /** In 1/d: the tank's water is renewed so often, which takes its oxygen away. */
    private static final double WASH = 24;
    private static final double SATURATION = 9;

    @TempDir
    Path folder;

    private Draft tank(String sensor, String controller) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=24000 temperature=20 A=2.5")
                .add("ContinuousReactor", "tank", "oxygenSaturation=9").add("Outfall", "out", "")
                .add("Sensor", "probe", "quantity=S_O " + sensor).add("Controller", "loop", controller)
                .link("in>tank tank>out tank.probe>probe probe>loop loop>tank.control");
    }

    /** A decays at 12 a day from 100, and the reactor neither fills nor draws. */
    private Draft batch(String... phases) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "supply=onDemand temperature=20")
                .add("Outfall", "out", "").add("BatchReactor", "sbr", "A=100 kla=100").phases(phases)
                .link("in>sbr sbr.decant>out");
    }

    @Test
    void aControllerHoldsWhatItsSensorShowsAndNotTheTruth() {
        // Three bits over 7 g/m³ show whole numbers, so 2.2 is met only on average, by dithering about 2.5.
        Result result = tank("kind=custom maximum=7 noise=0 bits=3", "setPoint=2.2 gain=2 integralTime=30")
                .run("dynamic", "study.days=4 study.judgedDays=2 study.interval=1");
        Expect.near(2.2, result, "mean.probe.value", 0.01);
        Expect.near(2.5, result, "mean.tank.S_O", 0.01);
    }

    @Test
    void theIntegralDoesNotWindUpAtALimit() {
        Draft draft = tank("", "gain=20 integralTime=30 maximum=20")
                .add("Controller", "master", "type=timer onTime=1440 offTime=1440 on=8 off=2")
                .link("master>loop.control");
        Expect.near(SATURATION * 20 / (20 + WASH), draft.run("dynamic", "study.days=1"), "final.tank.S_O", 1e-3);
        // A wound-up integral would hold the air at its limit for about two more days.
        Expect.near(2, draft.run("dynamic", "study.days=1.25"), "final.tank.S_O", 0.01);
    }

    @Test
    void eachOutputGetsItsShareOfTheMove() {
        Draft draft = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=24000 temperature=20")
                .add("ContinuousReactor", "tank", "oxygenSaturation=9").add("ContinuousReactor", "last", "")
                .add("Outfall", "out", "").add("Sensor", "probe", "quantity=S_O")
                .add("Controller", "loop", "setPoint=3 gain=20 integralTime=30 shares=last.kla: 0.5")
                .link("in>tank tank>last last>out tank.probe>probe probe>loop loop>last.control loop>tank.control");
        Result result = draft.run("steady", "");
        Expect.near(WASH * 3 / (SATURATION - 3), result, "final.tank.kla", 1e-3);
        Expect.near(WASH * 3 / (SATURATION - 3) / 2, result, "final.last.kla", 1e-3);
        Expect.fails(InputException.class, () -> draft.run("steady", "loop.shares=lost.kla: 2"), "loop", "last.kla");
    }

    @Test
    void theDerivativeAddsTheSlopeOfARamp() {
        Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=500")
                .add("StorageTank", "store", "volume=1000 initialLevel=10").add("Pump", "pump", "flow=0")
                .add("Outfall", "out", "").add("Outfall", "spill", "kind=overflow")
                .add("Influent", "other", "supply=onDemand").add("Pump", "moved", "flow=0")
                .add("Sensor", "gauge", "quantity=level")
                .add("Controller", "loop", "type=pid setPoint=0 gain=-2 integralTime=1e12 derivativeTime=144")
                .link("in>store store>pump pump>out store.overflow>spill other>moved moved>out store.probe>gauge "
                        + "gauge>loop loop>moved.control").run("dynamic", "study.days=" + 1440.5 / 1440);
        Expect.near(2 * (60 + 0.1 * 50), result, "final.moved.flow", 1e-6);
    }

    @Test
    void onOffControlSwingsThroughItsBandInTheTimeThatTheTankTakes() {
        Result result = tank("", "type=on-off setPoint=3 hysteresis=2 below=48 period=0.1")
                .run("dynamic", "study.days=2 study.judgedDays=1.9 study.interval=0.5 study.tolerance=1e-6");
        double[] oxygen = Arrays.stream(Expect.probe(result, "tank.S_O")).skip(200).sorted().toArray();
        assertEquals(2, oxygen[0], 0.01);
        assertEquals(4, oxygen[oxygen.length - 1], 0.02);
        double on = Math.log((6.0 - 2) / (6 - 4)) / (48 + WASH);
        double off = Math.log(4.0 / 2) / WASH;
        Expect.near(48 * on / (on + off), result, "mean.tank.kla", 0.02);
    }

    @Test
    void aTimerKeepsItsShareOfTheDay() {
        Result result = tank("", "type=timer onTime=20 offTime=70 on=90").run("dynamic", "study.days=1");
        Expect.near(20, result, "mean.tank.kla", 1e-9);
        Expect.near(20 * 1000 * SATURATION / 1800, result, "CI", 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0.5", "2.5, 1.5", "9, 2.5"})
    void theCascadeRaisesTheOxygenWithTheAmmonia(double ammonia, double oxygen) {
        Result result = tank("", "gain=20 integralTime=30").add("Sensor", "ammonia", "quantity=A")
                .add("Controller", "master", "type=ammonia-cascade")
                .link("tank.probe>ammonia ammonia>master master>loop.control").run("steady", "in.A=" + ammonia);
        Expect.near(oxygen, result, "final.tank.S_O", 1e-4);
        Expect.near(WASH * oxygen / (SATURATION - oxygen), result, "final.tank.kla", 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"modulating, 0", "fixed, 24"})
    void theCostIndexHasTheBlowersThatFollowACascade(String mode, double hoursLeftOut) {
        Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=24000 temperature=20 A=2.5")
                .add("ContinuousReactor", "tank", "aeration=equipment").add("Outfall", "out", "")
                .add("Blower", "lead", "mode=modulating airFlow=2000").add("Diffuser", "grid", "")
                .add("Blower", "other", "airFlow=20 mode=" + mode).add("Sensor", "ammonia", "quantity=A")
                .add("Controller", "master", "type=ammonia-cascade")
                .link("in>tank tank>out lead>grid other>grid grid>tank.air tank.probe>ammonia ammonia>master "
                        + "master>tank.control").run("dynamic", "study.days=1");
        double leftOut = hoursLeftOut * Expect.metric(result, "final.other.power");
        Expect.near(Expect.metric(result, "energy.aeration") - leftOut, result, "CI", 1e-6);
    }

    @Test
    void theErrorIntegralsAreThoseOfTheTrueValue() {
        // The output is pinned, so the oxygen rises as 4.5 (1 - exp(-48 t)).
        Result result = tank("kind=d", "setPoint=4.5 minimum=24 maximum=24")
                .run("dynamic", "study.days=1 study.tolerance=1e-7");
        Expect.near(4.5 / 48, result, "IAE.loop", 1e-4);
        Expect.near(4.5 * 4.5 / 96, result, "ISE.loop", 1e-4);
    }

    @Test
    void aerationEndsWhenTheAmmoniaIsUsedUpButNotBeforeItsLeastTime() {
        Result result = batch("aerate duration=9", "mix duration=1", "aerate duration=9", "settle duration=1")
                .add("Sensor", "ammonia", "quantity=A").add("Controller", "end", "type=phase-end setPoint=10")
                .link("sbr.probe>ammonia ammonia>end end>sbr.end")
                .run("dynamic", "study.cycles=1 study.tolerance=1e-7 kinetics.k=12");
        assertArrayEquals(new double[] {Math.ceil(1440 * Math.log(10) / 12), 60, 15, 60}, result.schedules()
                .get(Result.PHASES).slots().stream().mapToDouble(slot -> 1440 * (slot.end() - slot.start())).toArray(),
                1e-3);
    }

    @Test
    void aControllerOfABlowerTakesThePhasesSetPointAndSleepsWithoutAir() {
        Result result = batch("mix duration=2", "aerate duration=6 oxygenSetPoint=3")
                .add("Blower", "blower", "airFlow=0").add("Diffuser", "grid", "").add("Sensor", "probe", "quantity=S_O")
                .add("Controller", "loop", "gain=300 integralTime=1e9")
                .link("blower>grid grid>sbr.air sbr.probe>probe probe>loop loop>blower.control")
                .run("dynamic", "study.cycles=1 sbr.aeration=equipment");
        Expect.near(3, result, "final.sbr.S_O", 1e-3);
        assertEquals(0, Expect.probe(result, "loop.blower.airFlow")[4]);
    }

    @Test
    void aSteadyStateLetsATimerWork() {
        Result result = tank("", "type=timer").run("steady", "tank.kla=48");
        Expect.near(240 / 2, result, "mean.tank.kla", 1e-9);
        Expect.warns(result, "loop: it keeps switching");
    }

    @Test
    void aControllerThatStandsStillIsNotSaidToKeepSwitching() {
        Result result = tank("", "type=on-off setPoint=8.9").run("steady", "");
        Expect.near(240, result, "mean.tank.kla", 1e-9);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void airThatWindsUpTowardsASetPointAboveSaturationIsWarnedOf() {
        Expect.warns(tank("", "setPoint=12").run("dynamic", "study.days=0.25"), "its kLa is above 1200 /d");
        assertEquals(List.of(), tank("", "setPoint=8").run("dynamic", "study.days=0.25").warnings());
    }

    @Test
    void wrongWiringIsExplained() {
        Expect.fails(InputException.class, () -> tank("", "").run("steady", ""), "loop", "no set point");
        Expect.fails(InputException.class, () -> tank("", "setPoint=2").add("Controller", "clock", "type=timer")
                .link("clock>tank.control").run("steady", ""), "tank", "loop and clock at once");
        Expect.fails(InputException.class, () -> tank("", "").add("Controller", "other", "")
                .link("probe>other other>loop.control loop>other.control").run("steady", ""), "in a ring");
        Expect.fails(InputException.class, () -> tank("", "type=phase-end setPoint=1").run("steady", ""), "\"end\"");
        Expect.fails(InputException.class, () -> tank("", "type=ammonia-cascade").run("steady", ""), "tank.kla");
    }

    @Test
    void aComparisonHasTheFiguresOfEachStudy() {
        String shorter = "study.studies=steady,open-loop study.metrics=EQI,effluent.S_N*";
        Result result = Draft.runExample("bsm1", "controllers", shorter);
        assertEquals(Expect.metric(Draft.runExample("bsm1", "steady", ""), "EQI"), Expect.metric(result, "steady.EQI"));
        assertEquals(List.of("study", "EQI", "effluent.S_NO", "effluent.S_NH", "effluent.S_ND", "permit"),
                result.tables().get("comparison").columns().stream().map(Column::name).toList());
        Expect.fails(InputException.class, () -> Draft.runExample("bsm1", "controllers", "study.studies=controllers"),
                "no study \"controllers\" to compare");
    }

    @ParameterizedTest
    @CsvSource({"dry, 6123.02, 16382.40", "rain, 8184.73, 15984.55", "storm, 7220.72, 17253.57"})
    void realSensorsGiveTheIndicesOfJeppsson(String weather, double eqi, double oci) {
        Result result = Draft.runShipped("bsm1", "real-sensors", "study.warmUp=" + Expect.shared("data/bsm1/dry.csv")
                + " study.weather=" + Expect.shared("data/bsm1/" + weather + ".csv"));
        Expect.near(eqi, result, "EQI", 0.01);
        Expect.near(oci, result, "OCI", 0.01);
        Expect.balanced(result);
    }
}
