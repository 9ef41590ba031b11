package org.floc.tests.oxygen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.engine.Monitor;
import org.floc.report.Report;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OxygenStudyTest {
    private static final String IDEAL = "oxygen4.kind=ideal study.tolerance=1e-4 study.experiment=";

    private static Result run(String overrides) {
        return Draft.runExample("swarzewo", "do-control", overrides);
    }

    @Test
    void nmpcBeatsTheTunedPiWithNoMoreAir() {
        Result result = Draft.runShipped("swarzewo", "do-control", "");
        assertTrue(Expect.metric(result, "ISE.nmpc") < Expect.metric(result, "ISE.pi"));
        assertTrue(Expect.metric(result, "air.nmpc") <= Expect.metric(result, "air.pi"));
        assertTrue(Expect.metric(result, "ISE.pi") < Expect.metric(result, "ISE.onOff"));
        assertEquals(List.of(), result.warnings());
        Expect.balanced(result);

        TimeSeries supervised = result.series().get("supervised");
        double aerated = IntStream.range(1, supervised.size()).filter(row -> supervised.value(1, row) > 0)
                .mapToDouble(row -> supervised.time(row) - supervised.time(row - 1)).sum();
        assertEquals(321 + 270 + 293, 1440 * aerated, 3, "the aerobic minutes of Table 1");
        assertEquals(2072, 1440 * supervised.time(supervised.size() - 1), 20,
                "all of its minutes, and the wasting");
    }

    @Test
    void eachPhaseEndsOnTheSetPointThoughRespirationIsMisjudged() {
        for (int error : new int[] {-40, 40}) {
            Result result = run(IDEAL + "alone nmpc4.respirationError=" + error);
            TimeSeries series = result.series().get(Result.PROBES);
            double[] ends = result.schedules().get(Result.PHASES).slots().stream()
                    .filter(slot -> "aerate".equals(slot.kind()))
                    .mapToDouble(slot -> series.interpolate(series.indexOf("sbr4.S_O"), slot.end() - 1e-3)).toArray();
            assertArrayEquals(new double[] {2, 2, 2}, ends, 0.005);
        }
    }

    @Test
    void theWeightsAreSweptAndDrawnAsTriangles() {
        Request request = Draft.example("swarzewo", "do-weights", "study.tolerance=1e-3");
        Result result = StudyRunner.run(request, Monitor.NONE);
        Table table = result.tables().get("weights");
        assertEquals(66, table.rows().stream().map(row -> row.subList(0, 3)).distinct().count());
        assertEquals(0, Expect.column(result, "weights", "air")[10], "energy alone");
        assertEquals(List.of(), result.warnings());
        assertTrue(new Report(request, result, List.of()).html()
                .contains("<title>tracking 0.7, energyWeight 0.1, smoothness 0.2, ISE "));
    }

    @Test
    void theVariantOf2021FollowsTheTrendsOfItsPaper() {
        double[] air = Expect.column(run(IDEAL + "respiration"), "respiration-2021", "air");
        assertTrue(IntStream.range(1, air.length).allMatch(row -> air[row] > air[row - 1]), "Table 6");
        double[] error = Expect.column(run(IDEAL + "sampling"), "sampling", "IAE");
        assertTrue(error[0] < error[3] && error[3] < error[5], "Table 5");
        double[] loaded = Expect.column(run(IDEAL + "load"), "load", "air");
        assertTrue(loaded[4] > 1.3 * loaded[1] && loaded[7] > 1.3 * loaded[4], "Table 7");
        assertEquals(loaded[3], loaded[5], 0.05 * loaded[4], "Table 7");
    }

    @Test
    void aReactorWithoutInstrumentsIsGivenIdealOnes(@TempDir Path folder) {
        Result result = new Draft(folder, "asm3-biop").add("Influent", "in", "supply=onDemand cod=400 tn=40 tp=6")
                .add("BatchReactor", "sbr", "volume=500 initialLevel=60 aeration=equipment oxygenSetPoint=1.5")
                .phases("fill level=90", "aerate duration=2", "settle duration=1", "decant level=60")
                .add("Blower", "blower", "airFlow=1500").add("Diffuser", "grid", "").add("Outfall", "out", "")
                .link("in>sbr sbr.decant>out blower>grid grid>sbr.air")
                .run("oxygen-control", "study.tuningRuns=1 study.tolerance=1e-3");
        TimeSeries series = result.series().get("oxygen");
        assertEquals(6, result.tables().get("comparison").rows().size());
        double end = result.schedules().get(Result.PHASES).slots().get(1).end();
        assertEquals(1.5, series.interpolate(series.indexOf("nmpc"), end - 1e-3), 0.02);
    }

    @Test
    void aSweepIsTheSameOnOneThreadAndOnTwo() {
        Request request = Draft.example("swarzewo", "do-control", IDEAL + "horizon study.tolerance=1e-3");
        IntFunction<Table> sweep = threads -> StudyRunner.run(
                new Request(request.plant(), "do-control", request.overrides(), 1, threads), Monitor.NONE)
                .tables().get("horizon");
        assertEquals(sweep.apply(1), sweep.apply(2));
    }

    @Test
    void switchingOnIsEnoughInTheWholePlant() {
        String days = "study.days=1 ";
        Result result = Draft.runExample("swarzewo", "fortnight", days + "nmpc1.enabled=yes");
        Expect.near(Expect.metric(Draft.runExample("swarzewo", "fortnight", days), "air"), result, "air", 0.01);
        assertTrue(Expect.metric(result, "mean.nmpc1.blower1.airFlow") > 0);
        Expect.fails(InputException.class, () -> run("study.reactor=tank"), "\"tank\" is no batch reactor");
    }
}
