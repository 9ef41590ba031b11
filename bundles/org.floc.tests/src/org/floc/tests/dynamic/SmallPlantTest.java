package org.floc.tests.dynamic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;

/** The figures are those of Fikar's (2001) plant with its equations corrected, from a separate program. */
class SmallPlantTest {
    private static Result run(String study, String overrides) {
        return Draft.runExample("small-plant", study, overrides);
    }

    private static double peakNitrogen(Result result) {
        return Arrays.stream(Expect.probe(result, "effluent.TN")).max().orElseThrow();
    }

    /** The switches fill the day within their bounds, and are the aeration that the engine saw. */
    private static void assertSwitches(Result result, int cycles) {
        List<List<Object>> rows = result.tables().get("switches").rows();
        assertEquals(cycles, rows.size());
        double[] sums = new double[2];
        for (List<Object> row : rows) {
            for (int part = 0; part < 2; part++) {
                assertEquals(67.5, (Double) row.get(2 + part), 52.5 + 1e-6);
                sums[part] += (Double) row.get(2 + part);
            }
        }
        assertEquals(1440, sums[0] + sums[1], 1e-6);
        Expect.near(sums[0] / 1440, result, "aerationShare", 1e-6);
        Expect.near(30 * sums[0] / 60, result, "energy", 1e-6);
        Expect.balanced(result);
    }

    @Test
    void anHourOnAndAnHourOffBreaksTheLimitOnNitrogen() {
        Result result = run("timer", "study.interval=0.25");
        assertEquals(10.285, peakNitrogen(result), 1e-3);
        Expect.near(1.6353, result, "final.tank.S_NH", 1e-4);
        Expect.near(43.228, result, "final.tank.X_S", 1e-4);
        Expect.near(0.5, result, "aerationShare", 1e-9);
    }

    @Test
    void fifteenEqualCyclesBorrowFromTomorrow() {
        Result result = run("optimal-day", "study.equalCycles=true study.repeats=60 study.tolerance=1e-6");
        assertSwitches(result, 15);
        assertEquals(0.28125, Expect.metric(result, "aerationShare"), 1e-5);
        assertTrue(peakNitrogen(result) < 10.001);
        assertEquals(288, Expect.metric(result, "final.tank.X_S"), 1);
        assertEquals(27, Expect.metric(result, "repeated.peak.effluent.TN"), 1);
        Expect.warns(result, "Set periodic");
    }

    @Test
    void twentyNineFreeCyclesAreAllAsShortAsTheyMayBe() {
        Result result = Draft.runShipped("small-plant", "optimal-day", "study.cycles=29");
        assertSwitches(result, 29);
        Expect.near(29 * 15 / 1440.0, result, "aerationShare", 1e-6);
        assertTrue(peakNitrogen(result) < 10.001);
    }

    /** Whatever its time on, a first cycle of two hours peaks at 10.0126 or more. */
    @Test
    void twelveEqualCyclesMissTheLimitByAsLittleAsTheyCanAndSaySo() {
        Result result = Draft.runShipped("small-plant", "optimal-day", "study.cycles=12 study.equalCycles=true");
        assertSwitches(result, 12);
        assertTrue(Expect.metric(result, "aerationShare") < 0.3175);
        Expect.warns(result, "peak.effluent.TN <= 10");
        double least = Expect.metric(result, "peak.effluent.TN");
        for (int on : new int[] {15, 16, 17, 18, 30, 105}) {
            assertTrue(least < peakNitrogen(run("timer", "study.days=0.08333333 study.interval=0.2 timer.onTime=" + on
                    + " timer.offTime=" + (120 - on))));
        }
        Expect.fails(SimulationException.class, () -> run("optimal-day",
                "study.cycles=1 study.days=0.08333333 study.allowance=0.1"), "peak.effluent.TN <= 10", "10.013");
    }

    @Test
    void aTimerThatLastsNeedsAThirdOfTheDay() {
        Result result = run("optimal-periodic", "study.equalOnTimes=true study.repeats=0 study.tolerance=1e-6");
        assertEquals(0.335, Expect.metric(result, "aerationShare"), 5e-4);
    }

    @Test
    void thePeriodicOptimumBeatsTheTimerAndStillHoldsAfterTwoHundredDays() {
        Result result = run("optimal-periodic", "study.tolerance=1e-5 study.leastGain=0.5");
        assertSwitches(result, 15);
        assertTrue(Expect.metric(result, "aerationShare") < 0.3345);
        assertEquals(10, Expect.metric(result, "repeated.peak.effluent.TN"), 0.01);
    }

    @Test
    void gradientsBySwitchingTimesAgreeWithDifferences() {
        Result result = run("optimal-day", "study.days=0.2 study.cycles=3 study.checkGradients=true");
        assertEquals(0, Expect.metric(result, "gradientError"), 1e-5);
    }

    @Test
    void theSearchOverTheNumberOfCyclesFindsTheBestOfAll() {
        String quick = "study.days=0.2 study.equalCycles=true study.tolerance=1e-5 study.allowance=100 study.cycles=";
        double best = IntStream.rangeClosed(2, 9).mapToObj(count -> run("optimal-day", quick + count))
                .filter(each -> each.warnings().isEmpty()).mapToDouble(each -> Expect.metric(each, "onShare")).min()
                .orElseThrow();
        Expect.near(best, run("optimal-day", quick + 0), "onShare", 1e-9);
    }

    @Test
    void cyclesThatCannotFillTheDayAreRefused() {
        Expect.fails(InputException.class, () -> run("optimal-day", "study.cycles=5"), "between 6 and 48");
        Expect.fails(InputException.class, () -> run("optimal-day", "study.shortestOn=200"), "longestOn");
    }

    @Test
    void aCancelledSearchLeavesItsBestPlanSoFar() {
        List<Result> shown = new ArrayList<>();
        assertThrows(CancellationException.class, () -> StudyRunner.run(Draft.example("small-plant", "optimal-day", ""),
                new Monitor() {
                    @Override
                    public boolean isCancelled() {
                        return !shown.isEmpty();
                    }
                }, shown::add));
        assertEquals(15, shown.getLast().tables().get("switches").rows().size());
    }
}
