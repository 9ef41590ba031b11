package org.floc.tests.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.floc.api.result.Companion;
import org.floc.api.result.Result;
import org.floc.api.study.Overrides;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.engine.Monitor;
import org.floc.report.Report;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tank's effluent holds half of the sewer's A, and the other half with all of the sewer's B. */
class SensitivityTest {
    private static final String FACTORS = "factors=sewer.A: 40..160; sewer.B: 0..30; tank.mixingPower: ±50% ";

    @TempDir
    Path folder;

    @Test
    void morrisGivesTheChangeOverEachRangeInTheColumnsThatScriptsRead() throws IOException {
        Request request = new DecayTank(folder).request("morris", FACTORS + "metrics=effluent.B trajectories=3", 2);
        Result result = StudyRunner.run(request, Monitor.NONE);
        Expect.near(12, result, "runs", 0);
        Expect.near(60, result, "muStar.effluent.B.sewer.A", 1e-3);
        Expect.near(30, result, "muStar.effluent.B.sewer.B", 1e-3);
        Expect.near(0, result, "muStar.effluent.B.tank.mixingPower", 0);
        new Report(request, result, List.of("floc")).writeTo(folder.resolve("out"));
        List<String> lines = Files.readAllLines(folder.resolve("out/sensitivity.csv"));
        assertTrue(lines.getFirst().contains("parameter,output,muStar,sigma"), lines.getFirst());
        assertTrue(lines.get(1).startsWith("sewer.A,effluent.B,"), lines.get(1));
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains(">sewer.B</text>"));
    }

    @Test
    void sobolSplitsTheVarianceOfASumByTheSquaresOfItsRanges() {
        Result result = new DecayTank(folder).run("sobol",
                "factors=sewer.A: 40..160; sewer.B: 0..30 metrics=effluent.B samples=32");
        assertEquals(0.8, Expect.metric(result, "total.effluent.B.sewer.A"), 0.1);
        assertEquals(0.2, Expect.metric(result, "total.effluent.B.sewer.B"), 0.1);
    }

    /** From an empty tank, A rises as A_in (1 - exp(-2 t)) / 2. */
    @Test
    void monteCarloGivesTheBandOfAUniformLoad() {
        TimeSeries bands = new DecayTank(folder, "dynamic", "days=1 tolerance=1e-6").run("monte-carlo",
                "factors=sewer.A: 0..200 metrics=effluent.A samples=40 curves=tank.A").series().get("bands");
        for (int row = 1; row < bands.size(); row++) {
            double reached = (1 - Math.exp(-2 * bands.time(row))) / 2;
            // A stratum is 5 wide, and each percentile is the mean of the two beside it.
            assertEquals(10, bands.value(bands.indexOf(Companion.LOW.of("tank.A")), row) / reached, 2.5);
            assertEquals(100, bands.value(bands.indexOf("tank.A"), row) / reached, 2.5);
            assertEquals(190, bands.value(bands.indexOf(Companion.HIGH.of("tank.A")), row) / reached, 2.5);
        }
        assertEquals(97, bands.size());
    }

    /** Wilson's interval for 5 of 20 is 11.19 to 46.87 %. */
    @Test
    void theChanceOfBreakingThePermitIsTheShareOfTheRangeThatDoes() {
        DecayTank tank = new DecayTank(folder);
        Overrides.apply(tank.draft().plant(), folder, Map.of("permit.A", "75", "permit.B", "1000"));
        Result result = tank.run("monte-carlo", "factors=sewer.A: 0..200 metrics=effluent.A samples=20");
        Expect.near(25, result, "chance.permit", 0);
        Expect.near(25, result, "chance.A", 0);
        Expect.near(0, result, "chance.B", 0);
        assertArrayEquals(new double[] {25, 11.19, 46.87}, result.tables().get("permit").rows().getFirst().stream()
                .skip(1).mapToDouble(Double.class::cast).toArray(), 0.01);
    }

    @Test
    void varyingAnInfluentThatADataFileOverrulesIsWarnedOf() {
        DecayTank tank = new DecayTank(folder, "dynamic", "days=0.1");
        Path file = folder.resolve(tank.draft().file("load.csv", "time [d],A\n0,10\n1,20\n"));
        Result result = tank.run("morris", "factors=sewer.A: 0..9 metrics=effluent.A trajectories=2 weather=" + file);
        Expect.warns(result, "read from a data file");
        Expect.warns(result, "no factor moves it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"morris|levels=4|nothing to vary", "morris|levels=3|even",
        "sobol|factors=sewer.A: 0..1 log|above 0", "sobol|factors=sewer.A: 0..1 metrics=efluent.A|effluent.A",
        "sobol|factors=sewer.A: 0..1 metrics=effluent.A samples=999999|at most",
        "monte-carlo|factors=sewer.A: 0..1 metrics=effluent.A curves=tnk.A|tank.A",
        "monte-carlo|factors=sewer.A: 0..1 days=3|inner"})
    void aWrongStudyIsRefusedBeforeItsBatchRuns(String solver, String settings, String part) {
        Expect.fails(InputException.class, () -> new DecayTank(folder).run(solver, settings), part);
    }
}
