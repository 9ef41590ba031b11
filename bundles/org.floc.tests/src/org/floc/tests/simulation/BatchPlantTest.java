package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;

import org.floc.api.result.Result;
import org.floc.engine.SimulationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchPlantTest {
    @TempDir
    Path folder;

    private Draft reactor(String values, String... phases) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "supply=onDemand A=100").add("Outfall", "out", "")
                .add("Outfall", "sludge", "kind=sludge")
                .add("BatchReactor", "sbr", "initialLevel=40 fillFlow=2400 decantFlow=4800 X=1000 " + values)
                .phases(phases).link("in>sbr sbr.decant>out sbr.waste>sludge");
    }

    private Draft stored(String influent, String store, String fill) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "A=100 " + influent)
                .add("StorageTank", "tank", store).add("Outfall", "out", "").add("Outfall", "spill", "kind=overflow")
                .add("BatchReactor", "sbr", "initialLevel=40 fillFlow=2400 decantFlow=4800 X=1000")
                .phases(fill, "settle duration=3", "decant level=40")
                .link("in>tank tank>sbr tank.overflow>spill sbr.decant>out");
    }

    private static double[] hours(Result result) {
        return result.schedules().get(Result.PHASES).slots().stream()
                .mapToDouble(slot -> 24 * (slot.end() - slot.start())).toArray();
    }

    @Test
    void aPhaseEndsOnTimeOrOnLevelWhicheverComesFirst() {
        Result result = reactor("", "fill duration=2 level=90", "fill duration=9 level=85", "fill level=70",
                "mix duration=0.7", "settle duration=1", "decant level=40").run("dynamic", "study.cycles=1");
        assertArrayEquals(new double[] {2, 2.5, 0.7, 1, 2.25}, hours(result), 1e-6);
        Expect.near(40, result, "final.sbr.level", 1e-8);
    }

    @Test
    void decantingDrawsClearWaterOnly() {
        Result result = reactor("", "fill level=80", "waste share=10", "settle duration=1", "decant level=40")
                .run("dynamic", "study.cycles=1");
        assertEquals(0, Expect.metric(result, "effluent.X"));
        Expect.near(50, result, "effluent.A", 1e-6);
        Expect.near(900, result, "final.sbr.X", 1e-5);
        Expect.balanced(result);
    }

    @Test
    void decantingWithoutSettlingDrawsMixedLiquorAndSaysSo() {
        Result result = reactor("", "fill level=80", "decant level=40").run("dynamic", "study.cycles=1");
        Expect.near(500, result, "effluent.X", 1e-6);
        Expect.warns(result, "draws mixed liquor");
    }

    @Test
    void reactionsStopInPhasesThatSwitchThemOff() {
        Result result = reactor("A=80", "mix duration=6", "settle duration=12 reactions=false")
                .run("dynamic", "study.cycles=1 kinetics.k=4 in.temperature=20 study.tolerance=1e-8");
        Expect.near(80 * Math.exp(-1), result, "final.sbr.A", 1e-5);
    }

    @Test
    void idealOxygenIsHeldWhileTheReactorFills() {
        Result result = reactor("aeration=ideal", "aeratedFill level=80 oxygenSetPoint=3", "settle duration=1",
                "decant level=40").run("dynamic", "study.cycles=1");
        Expect.near(3 * 0.8, result, "oxygen", 1e-6);
        Expect.near(3, result, "effluent.S_O", 1e-6);
    }

    @Test
    void aTimedFillStopsAtTheBrim() {
        Result result = reactor("", "fill duration=20", "settle duration=1", "decant level=40")
                .run("dynamic", "study.cycles=1");
        assertEquals(6, hours(result)[0], 1e-6);
        Expect.warns(result, "because the reactor is full");
    }

    @Test
    void thePeriodicStateIsTheSumOfTheGeometricSeries() {
        Result result = reactor("", "fill level=80", "waste share=1", "settle duration=1", "decant level=40")
                .run("periodic", "in.X=30");
        Expect.near(30 * 0.99 / 0.01, result, "final.sbr.X", 1e-3);
        assertTrue(Expect.metric(result, "cycles") < 40);
    }

    @Test
    void sludgeThatIsNeverWastedHasNoPeriodicState() {
        Expect.fails(SimulationException.class, () -> reactor("", "fill level=80", "settle duration=1",
                "decant level=40").run("periodic", "in.X=30"), "sbr", "does not repeat", "wasted");
    }

    @Test
    void aFullStoreSpillsWhatTheReactorCannotTake() {
        Result result = stored("flow=3000", "volume=500", "fill level=100")
                .run("dynamic", "study.days=6 study.judgedDays=2");
        // A cycle takes 6 + 3 + 3 hours and treats 600 m³.
        Expect.near(2 * (3000 - 1200), result, "overflow", 1e-4);
        Expect.warns(result, "tank: it is full");
        Expect.balanced(result);
    }

    @Test
    void anEmptyStoreLetsTheReactorFillNoFasterThanWaterArrives() {
        Result result = stored("flow=480", "volume=500 initialLevel=22", "fill level=100")
                .run("dynamic", "study.cycles=1");
        // The store gives 100 m³, less the minute's inflow that stays in it.
        assertEquals((600 - 100) / 20.0 + 1.0 / 60, hours(result)[0], 1e-3);
        Expect.warns(result, "tank: it runs empty");
        Expect.balanced(result);
    }

    @Test
    void aFillThatCanNeverEndNamesThePhaseAndTheStore() {
        Expect.fails(SimulationException.class,
                () -> stored("flow=0", "volume=500", "fill name=Fill level=100").run("dynamic", "study.cycles=1"),
                "sbr: phase \"Fill\" cannot end, because tank is empty", "Give the phase a longest duration");
    }

    @Test
    void aStartDelayShiftsTheWholeCycle() {
        Result result = reactor("startDelay=5", "fill level=80", "settle duration=1", "decant level=40")
                .run("dynamic", "study.days=1");
        assertEquals(5.0 / 24, result.schedules().get(Result.PHASES).slots().getFirst().start(), 1e-9);
    }
}
