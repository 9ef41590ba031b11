package org.floc.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

import org.floc.api.result.Result;
import org.floc.data.TimeSeries;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fit that goes wrong names the cause. */
class DiagnosisTest {
    @TempDir
    Path folder;

    private Result fit(DoubleUnaryOperator reading, String settings) {
        return Basin.draft(folder).run("calibrate", Basin.log(folder, "time [d],tank.A", Basin.days(20, 0.1)
                .mapToObj(day -> new double[] {day, reading.applyAsDouble(day)})) + "study.search=none " + settings);
    }

    private static void sparesTheReadings(Result result) {
        assertTrue(result.warnings().stream().noneMatch(warning -> warning.startsWith("The readings")),
                result.warnings()::toString);
    }

    @Test
    void aModelThatCannotReachTheReadingsIsTheCause() {
        // The tank holds 200 / (2 + k), which is 64.5 at best.
        Result result = fit(day -> 5, "study.parameters=kinetics.k: 0.9..1.1; tank.kla: 1..50");
        Expect.warns(result, "misses tank.A by 59.5 g/m³ (its mean is 64.5, and 5 was measured)");
        Expect.warns(result, "ends at a bound of kinetics.k,");
        sparesTheReadings(result);
    }

    @Test
    void aParameterThatMovesOnlyTheIntegratorsStepsIsNotFitted() {
        Result result = fit(day -> Basin.tracer(1, day), "study.start=initial study.parameters=tank.kla: 1..500");
        Expect.warns(result, "next to nothing about tank.kla");
        Expect.near(5, result, "fitted.tank.kla", 1e-9);
        Expect.near(499, result, "margin.tank.kla", 1e-9);
    }

    @Test
    void aParameterWithASmallEffectIsFitted() {
        // A hundredth of this rate is far within the tolerance, but its whole range moves the tank by 1 %.
        Result result = fit(day -> 200 / 2.01, "kinetics.k=0.003 study.parameters=kinetics.k: 0..0.02");
        Expect.near(0.01, result, "fitted.kinetics.k", 0.02);
        sparesTheReadings(result);
    }

    /** At rest in a stirred tank, ammonium is K_NH r / (mu_A f - r), with r = 1 / 5 d + b_A and f = 2 / (2 + K_OA). */
    @Test
    void aFitThatStartsInAWashoutFindsItsWayOut() {
        Result result = new Draft(folder, "asm1").add("Influent", "sewer", "flow=100 cod=400 tn=30 temperature=15")
                .add("ContinuousReactor", "tank", "volume=500 aeration=ideal oxygenSetPoint=2")
                .add("Outfall", "river", "").link("sewer>tank tank>river")
                .run("calibrate", Basin.log(folder, "time [d],tank.S_NH", Basin.days(9, 1).mapToObj(
                        day -> new double[] {day, 0.25 / (0.6 / 1.2 - 0.25)}))
                        + "kinetics.mu_A=0.15 study.search=none study.parameters=kinetics.mu_A: 0.1..1");
        Expect.near(0.6, result, "fitted.kinetics.mu_A", 2e-3);
        sparesTheReadings(result);
    }

    @Test
    void theWarningsOfTheFittedRunReachTheResult() {
        Draft draft = new Draft(folder, Draft.SIMPLE).add("Influent", "inlet", "flow=2000 A=100")
                .add("StorageTank", "tank", "volume=100").add("Pump", "pump", "flow=1000").add("Outfall", "river", "")
                .add("Outfall", "ditch", "kind=overflow").link("inlet>tank tank>pump pump>river tank.overflow>ditch");
        String log = Basin.text(folder, "time [d],tank.A\n0.5,90\n0.7,90\n1,90") + "study.start=initial ";
        Expect.warns(draft.run("calibrate", log + "study.search=none study.parameters=inlet.A: 50..150"), "spills");
        Expect.warns(draft.run("estimate", log + "study.unknowns=inlet.A: 50..150"), "spills");
    }

    /** The readings come from a plant that has run for many sludge ages, and so needed no search for its start. */
    @Test
    void aPlantUnderATimerIsFittedFromItsSteadyStart() {
        Draft draft = new Draft(folder, "asm1").add("Influent", "sewer", "flow=1000 cod=500 tn=45")
                .add("ContinuousReactor", "tank", "volume=600 aeration=kla").add("Separator", "clar", "")
                .add("Splitter", "split", "").add("Pump", "ras", "flow=1000").add("Pump", "was", "flow=20")
                .add("Outfall", "river", "").add("Outfall", "sludge", "kind=sludge")
                .add("Controller", "clock", "type=timer period=5 onTime=60 offTime=60 on=240")
                .link("sewer>tank tank>clar clar.overflow>river clar.underflow>split split>was was>sludge "
                        + "split.branch>ras ras>tank clock>tank.control");
        TimeSeries run = draft.run("dynamic", "study.warmUpDays=100 study.days=1").series().get(Result.PROBES);
        Result result = draft.run("calibrate", Basin.log(folder, "time [d],tank.S_NH", Basin.days(12, 7.0 / 96)
                .mapToObj(day -> new double[] {day, run.interpolate(run.indexOf("tank.S_NH"), day)}))
                + "kinetics.mu_A=0.6 study.search=none study.tolerance=1e-3 study.parameters=kinetics.mu_A: 0.3..0.9");
        Expect.near(0.5, result, "fitted.kinetics.mu_A", 0.01);
        assertEquals(List.of(), result.warnings());
    }
}
