package org.floc.tests.dynamic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.examples.Examples;
import org.floc.model.FlocFactory;
import org.floc.model.TariffPeriod;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTest {
    /** Fikar's appendix: A turns into B at the rate u, and B into C at c u^(5/3). */
    private static final String CONSECUTIVE = """
            [model]
            name = Consecutive
            [parameters]
            u = 0.1707 [1/d]
            [components]
            A = soluble, COD 1
            B = soluble, COD 1
            C = soluble, COD 1
            [process First]
            rate = u * A
            A = -1
            B = 1
            [process Second]
            rate = 0.461e18 * (u / 0.535e11) ^ (30000 / 18000) * B
            B = -1
            C = 1
            """;

    @TempDir
    Path folder;

    private Draft tank(String model, String influent, String tank) {
        return new Draft(folder, model).add("Influent", "influent", influent)
                .add("ContinuousReactor", "tank", "volume=100 aeration=kla " + tank).add("Outfall", "river", "")
                .link("influent>tank tank>river");
    }

    /** Water without oxygen passes twice a day, so a steady tank holds 8 kLa / (kLa + 2). */
    private Draft aerated() {
        return tank(Draft.SIMPLE, "flow=200 temperature=20 A=10",
                "kla=10 oxygenSaturation=8 referenceTemperature=20 mixingPower=0 S_O=4");
    }

    private static double[] profile(Result result, String column) {
        return Expect.column(result, "profile", column);
    }

    @ParameterizedTest
    @ValueSource(strings = {"adjoint", "differences"})
    void theBatchReactorOfFikarsAppendixReachesItsPrintedOptimum(String gradients) {
        Result result = tank(CONSECUTIVE, "flow=0", "kla=0 A=0.53 B=0.43").run("optimal-control",
                "study.controls=kinetics.u:0..1 study.days=8 study.intervals=6 study.freeTimes=true study.leastGain=0 "
                        + "study.objective=final.tank.B study.maximise=true study.tolerance=1e-11 "
                        + "study.integrator=dormand-prince-853 study.gradients=" + gradients);
        assertEquals(0.67941937, Expect.metric(result, "final.tank.B"), 1e-8);
        assertArrayEquals(new double[] {0.728117, 0.901525, 1.113705, 1.378094, 1.715868, 2.162691},
                profile(result, "duration"), 0.02);
        assertArrayEquals(new double[] {0.174175, 0.161004, 0.150012, 0.140766, 0.132952, 0.126334},
                profile(result, "kinetics.u"), 5e-4);
    }

    @Test
    void theLeastAirThatHoldsOxygenIsThatOfTheSteadyState() {
        Result result = aerated().run("optimal-control", "study.intervals=4 study.constraints=lowest.tank.S_O>=4");
        assertArrayEquals(new double[] {2, 2, 2, 2}, profile(result, "tank.kla"), 1e-4);
    }

    private Draft cheapUntilSeven() {
        Draft draft = aerated();
        TariffPeriod night = FlocFactory.eINSTANCE.createTariffPeriod();
        night.setStart(0);
        night.setEnd(7);
        night.setPrice(0.1);
        draft.plant().getTariff().getPeriods().add(night);
        return draft;
    }

    @Test
    void theAirGoesIntoTheCheapHours() {
        Result result = cheapUntilSeven().run("optimal-control", "tariff.price=0.3 study.objective=cost "
                + "study.intervals=4 study.constraints=mean.tank.kla>=4 study.checkGradients=true");
        assertArrayEquals(new double[] {10, 6, 0, 0}, profile(result, "tank.kla"), 1e-6);
        assertEquals(0, Expect.metric(result, "gradientError"), 1e-5);
    }

    /** Every other run of half a day starts at noon, so its first 7 h cost (0.1 + 0.3) / 2, and the rest 0.3. */
    @Test
    void aPlanThatRepeatsPaysThePricesOfAllItsStarts() {
        Result result = cheapUntilSeven().run("optimal-control", "tariff.price=0.3 study.objective=cost "
                + "study.intervals=1 study.days=0.5 study.periodic=true study.constraints=mean.tank.kla>=4");
        double cost = Expect.metric(result, "energy") * (7 * 0.2 + 5 * 0.3) / 12;
        Expect.near(cost, result, "cost", 1e-6);
        double[] searched = Expect.column(result, "convergence", "objective");
        assertEquals(cost, searched[searched.length - 1], 1e-4 * cost);
    }

    @Test
    void anEqualityAtTheEndIsMet() {
        // With kLa = 6, oxygen goes from 4 towards 6 at the rate 8.
        Result result = aerated().run("optimal-control",
                "study.intervals=1 study.days=0.25 study.constraints=final.tank.S_O=" + (6 - 2 * Math.exp(-2)));
        assertEquals(6, profile(result, "tank.kla")[0], 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"permit.A=2", "permit.A.load=0.4", "permit.A.removal=80", "permit.A=2 permit.TP=1"})
    void theSmallestVolumeThatKeepsALimitForEverIsFound(String permit) {
        // A steady tank leaves 10 / (1 + 3 V / 200) of A, which is 2 at 800 / 3 m³. Its air costs by the m³.
        Result result = tank(Draft.SIMPLE.replace("k = 0", "k = 3"), "flow=200 temperature=20 A=10", "kla=10 A=1")
                .run("optimal-control", "study.controls=tank.kla:5..10 study.parameters=tank.volume:50..1000 "
                        + "study.objective=energy.aeration study.intervals=2 study.periodic=true " + permit);
        Expect.near(800.0 / 3, result, "best.tank.volume", 1e-4);
        assertEquals(Set.of("tank.volume"), result.changes().keySet());
    }

    @Test
    void aPeriodicPlanEmptiesAStoreAsFastAsItFills() {
        // What comes in a day must leave in a day, so no more than the mean flow means the mean flow throughout.
        Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "influent", "flow=200 A=10")
                .add("StorageTank", "store", "volume=400 initialLevel=50").add("Pump", "pump", "flow=190")
                .add("ContinuousReactor", "tank", "volume=100 aeration=ideal").add("Outfall", "river", "")
                .add("Outfall", "spill", "kind=overflow")
                .link("influent>store store>pump pump>tank tank>river store.overflow>spill").run("optimal-control",
                        "study.controls=pump.flow:0..500;tank.oxygenSetPoint:1..3 study.intervals=3 "
                                + "study.periodic=true study.objective=mean.tank.S_O study.maximise=true "
                                + "study.constraints=peak.pump.flow<=200;peak.store.level<=80;final.tank.S_O<=2");
        assertArrayEquals(new double[] {200, 200, 200}, profile(result, "pump.flow"), 0.01);
        assertArrayEquals(new double[] {3, 3, 2}, profile(result, "tank.oxygenSetPoint"), 1e-6);
    }

    @Test
    void adjointGradientsOfEveryKindAgreeWithDifferences() {
        // No window ends on a row of the influent, where the sludge has a kink and no derivative.
        Result result = StudyRunner.run(Request.of(PlantCase.load(Examples.named("small-plant").file())
                .withStudy("optimal-control", Map.of("controls", "tank.kla: 10..150; return.flow: 4000..9000",
                        "parameters", "kinetics.mu_A: ±20%; tank.volume: ±20%", "intervals", "3", "freeTimes", "true",
                        "days", "0.061", "objective", "oxygen", "checkGradients", "true", "permit", "false",
                        "constraints", "mean.tank.S_NH <= 9; final.tank.X_S <= 90; peak.sludge.TSS <= 5000; "
                                + "peak.tank.TN <= 400")), ""), Monitor.NONE);
        assertEquals(0, Expect.metric(result, "gradientError"), 1e-5);
        assertEquals(10, Expect.column(result, "gradients", "adjoint").length);
    }

    @Test
    void aLimitThatCannotBeKeptIsNamed() {
        Expect.fails(SimulationException.class, () -> aerated().run("optimal-control",
                "study.intervals=2 study.constraints=final.tank.S_O>=7"), "final.tank.S_O >= 7", "6.6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"controls=tank.klaa | tank.kla", "controls=tank.kla:5..1 | lower bound",
        "controls=influent.flow | not the plant's to choose", "objective=mean.tank.SO | mean.tank.S_O",
        "objective=peak.tank.A | no objective", "objective=onShare | optimal-switching",
        "constraints=tank.A | is no constraint", "constraints=peak.tank.A>=1 | takes only <=",
        "constraints=mean.tank.A<=much | much", "parameters=tank.kla | twice", "tank.kla=0 | no tank has a kLa",
        "freeTimes=true study.intervals=100 | do not fit"})
    void aWrongSettingIsExplained(String setting, String part) {
        Expect.fails(InputException.class, () -> aerated().run("optimal-control",
                setting.startsWith("tank.") ? setting : "study." + setting), part);
    }

    @Test
    void aBatchPlantIsRefused() {
        Expect.fails(InputException.class, () -> StudyRunner.run(Request.of(PlantCase.load(
                Examples.named("sbr-reference").file()).withStudy("optimal-control", Map.of()), ""), Monitor.NONE),
                "sbr is a batch reactor");
    }
}
