package org.floc.tests.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.result.Chart;
import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tank's A knows nothing of its oxygen, but the air decides which steps the integrator takes. */
class SolverNoiseTest {
    private static final String AIR = "tank.kla: 1..300";

    @TempDir
    Path folder;

    private DecayTank filling(String tolerance) {
        return new DecayTank(folder, "dynamic", "days=1 interval=1440 tolerance=" + tolerance);
    }

    @ParameterizedTest
    @CsvSource({"sobol, samples=8, 1e-3", "morris, trajectories=3, 1e-3", "morris, trajectories=3, 0.05",
        "monte-carlo, samples=10, 1e-3"})
    void anOutputThatOnlyTheStepsMoveIsNotMoved(String solver, String size, String tolerance) {
        Result result = filling(tolerance).run(solver, size + " metrics=effluent.A, mean.tank.A factors=" + AIR);
        Expect.warns(result, "effluent.A: no factor moves it. Its values differ by no more than the error");
        Expect.warns(result, "mean.tank.A: no factor moves it");
    }

    @Test
    void whatDoesNotDecayIsNotMovedAtRestNorIsABalance() {
        Result result = new DecayTank(folder).run("sobol",
                "samples=8 metrics=effluent.COD, balance.COD factors=sewer.flow: 80..120; kinetics.k: 0.4..0.6");
        Expect.warns(result, "effluent.COD: no factor moves it");
        Expect.warns(result, "balance.COD: no factor moves it");
        assertEquals(0, Expect.metric(result, "total.effluent.COD.sewer.flow"));
    }

    @Test
    void whatHasWashedOutIsNotMoved() {
        DecayTank tank = new DecayTank(folder, "dynamic", "days=30");
        Result result = tank.run("morris", "trajectories=2 metrics=final.tank.X factors=tank.initial.X: 10..1000");
        Expect.warns(result, "final.tank.X: no factor moves it");
    }

    /** From an empty tank, the first day's effluent holds (1 - (1 - exp(-2)) / 2) / 2 of the sewer's A. */
    @Test
    void aRealEffectFarBelowTheToleranceSurvivesBesideANoisyOne() {
        Result result = filling("1e-2").run("morris",
                "trajectories=4 metrics=effluent.A factors=sewer.A: 100..100.001; " + AIR);
        Expect.near(0.001 * (1 + Math.exp(-2)) / 4, result, "muStar.effluent.A.sewer.A", 0.02);
        assertEquals(0, Expect.metric(result, "muStar.effluent.A.tank.kla"));
    }

    @Test
    void aSweepDrawsNoiseAsALevelLine() {
        Result result = filling("1e-2").run("sweep",
                "metrics=effluent.A values=tank.kla: 1, 30, 300; sewer.A: 50, 100");
        List<Chart> charts = result.charts("sweep");
        assertEquals(List.of(true, false), charts.stream().map(chart -> chart.title().contains("not moved")).toList());
        ((Chart.Lines) charts.getFirst()).curves().values()
                .forEach(curve -> assertEquals(1, curve.stream().distinct().count()));
        Expect.warns(filling("1e-2").run("sweep", "metrics=effluent.A values=tank.kla: 1, 30, 300"), "no factor moves");
        assertEquals(List.of(), filling("1e-2").run("sweep", "metrics=effluent.A values=study.tolerance: 1e-2, 1e-4")
                .warnings());
    }

    @Test
    void eachKindOfWarningOfTheRunsIsCounted() {
        DecayTank tank = new DecayTank(folder, "dynamic", "");
        Path file = folder.resolve(tank.draft().file("load.csv", "time [d],A\n0,10\n1,20\n"));
        Result result = tank.run("sweep", "metrics=effluent.A values=study.days: 1, 3, 4; study.warmUpDays: 0, 5"
                + " weather=" + file + " warmUp=" + file);
        assertTrue(result.warnings().stream().anyMatch(
                warning -> warning.startsWith("In 4 of 6 runs") && warning.contains("but the run lasts 3")));
        assertTrue(result.warnings().stream().anyMatch(
                warning -> warning.startsWith("In 3 of 6 runs") && warning.contains("but the warm-up lasts 5")));
    }

    @Test
    void aTotalThatTheModelLacksIsNamed() {
        Expect.warns(new DecayTank(folder).run("sweep", "metrics=effluent.TP, effluent.A values=tank.kla: 1, 2"),
                "carries no TP");
        for (String settings : List.of("metrics=effluent.TP", "metrics=effluent.A curves=river.TP")) {
            Expect.fails(InputException.class, () -> new DecayTank(folder)
                    .run("monte-carlo", settings + " factors=" + AIR),
                    "carries no TP");
        }
    }
}
