package org.floc.tests.cycles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reactors that take water in while they settle or draw. */
class ContinuousFeedTest {
    private static final String FINE = " study.tolerance=1e-8";
    private static final String CYCLE = "aerate duration=2; settle duration=1; decant level=50";

    @TempDir
    Path folder;

    /**
     * While it fills, V (100 − c) is constant. While Q enters and D leaves, 100 − c goes with V to the power of
     * Q / (D − Q), here a third. So each cycle between 500 and 800 m³ leaves (5 / 8) to the power of 4 / 3 of it.
     */
    @Test
    void aTracerFollowsItsClosedForm() {
        Result result = Basins.fed(folder, "", "decantFlow=9600", CYCLE).run("dynamic", "study.cycles=3" + FINE);
        Expect.near(100 * (1 - Math.pow(5.0 / 8, 3 * 4.0 / 3)), result, "final.sbr.A", 1e-6);
        Expect.near(4.0 / 24, result, "judgedDays", 1e-6);
        Expect.near(50, result, "exchangeRatio", 1e-6);
        assertEquals(0, Expect.metric(result, "effluent.X"), 1e-9);
        Expect.balanced(result);
    }

    @Test
    void fillingWhileDecantingWashesOutAsAStirredTankDoes() {
        Result result = Basins.fed(folder, "supply=onDemand", "intake=drawn fillFlow=2400 decantFlow=2400",
                "fill mixing=still decant=true duration=5").run("dynamic", "study.cycles=1" + FINE);
        Expect.near(100 * (1 - Math.exp(-1)), result, "final.sbr.A", 1e-6);
        Expect.near(2000, result, "final.sbr.X", 1e-6);
        Expect.near(50, result, "final.sbr.level", 1e-9);
    }

    @Test
    void feedJoinsTheLayerThatItsInletIsIn() {
        Draft draft = Basins.fed(folder, "", "settling=layered decantFlow=2400 initialLevel=80 X=1000",
                "settle duration=0.5; decant duration=0.5");
        double low = Expect.metric(draft.run("dynamic", "study.cycles=1"), "effluent.A");
        Result high = draft.run("dynamic", "study.cycles=1 sbr.inletLevel=100");
        double mixed = Expect.metric(draft.run("dynamic", "study.cycles=1 sbr.settling=ideal"), "effluent.A");
        assertTrue(low < mixed / 2, () -> "Fed from below: " + low);
        assertTrue(Expect.metric(high, "effluent.A") > mixed, () -> "Mixed through: " + mixed);
        Expect.balanced(high);
    }

    /** The bottom layer of 100 m³ is then a stirred tank, through which 100 m³ pass. */
    @Test
    void feedAtTheFloorWashesTheBottomLayerOut() {
        Draft draft = Basins.site(folder, "").add("Outfall", "sludge", "kind=sludge");
        Basins.add(draft, "sbr", "settling=layered intake=drawn wasteFlow=1", "settle duration=1; waste duration=1e-4")
                .add("Influent", "none", "supply=onDemand")
                .link("none>sbr in>sbr.side sbr.decant>out sbr.waste>sludge");
        Expect.near(100 * (1 - Math.exp(-1)), draft.run("dynamic", "study.cycles=1" + FINE), "final.sludge.A", 1e-3);
    }

    @Test
    void aFillReckonsWithWhatComesInAtTheSide() {
        Draft draft = Basins.site(folder, "");
        Basins.add(draft, "sbr", "intake=drawn fillFlow=4800", "fill level=80; settle duration=1; decant level=50")
                .add("Influent", "sewer", "supply=onDemand").link("sewer>sbr in>sbr.side sbr.decant>out");
        assertEquals(1, Basins.endHours(draft.run("dynamic", "study.cycles=1"), "sbr", "Fill")[0], 1e-6);
    }

    @Test
    void whatRisesOverTheBrimSpillsAsTheWaterOnTopIs() {
        Draft draft = Basins.fed(folder, "", "initialLevel=100", "aerate duration=5; decant duration=0");
        Result stirred = draft.run("dynamic", "study.cycles=1");
        Expect.warns(stirred, "sbr: it is full on day");
        Expect.near(2000 * Math.exp(-0.5), stirred, "final.sbr.X", 0.002);
        Expect.near(100, stirred, "final.sbr.level", 0.002);
        Expect.balanced(stirred);
        Result settled = draft.add("Outfall", "weir", "").link("sbr.overflow>weir")
                .run("dynamic", "study.cycles=1 sbr.Aerate.kind=settle");
        Expect.near(2400, settled, "final.weir.flow", 1e-4);
        assertEquals(0, Expect.metric(settled, "effluent.X"), 1e-9);
        assertTrue(settled.warnings().stream().noneMatch(text -> text.contains("spills")));
    }

    @Test
    void aSelectorGetsSludgeOnlyWhileTheCycleReturnsIt() {
        Draft draft = Basins.site(folder, "").add("ContinuousReactor", "selector", "volume=1 X=0");
        Basins.add(draft, "sbr", "liquorFlow=800", "aerate duration=1 liquor=true; settle duration=1; decant level=50")
                .link("in>selector selector>sbr sbr.liquor>selector sbr.decant>out");
        Result returning = draft.run("dynamic", "study.days=0.04");
        Expect.near(Expect.metric(returning, "final.sbr.X") * 800 / 3200, returning, "final.selector.X", 0.002);
        assertEquals(0, Expect.metric(draft.run("dynamic", "study.days=0.08"), "final.selector.X"), 0.01);
    }

    /** With 100 g/m³ coming in and clear water leaving, the solids that are wasted equal those that are fed. */
    @Test
    void theSludgeAgeIsKeptWhileFeedBringsSolidsAndLiquorTakesThem() {
        Draft draft = Basins.site(folder, "X=100").add("ContinuousReactor", "selector", "volume=0.1")
                .add("Outfall", "sludge", "kind=sludge");
        Basins.add(draft, "sbr", "cycleTime=4 wasteFlow=500",
                "aerate duration=1; waste sludgeAge=10 liquor=true; settle duration=1; decant level=50")
                .link("in>selector selector>sbr sbr.liquor>selector sbr.decant>out sbr.waste>sludge");
        Result result = draft.run("periodic", "");
        Expect.near(10, result, "sludgeAge", 0.01);
        Expect.near(240, result, "sludgeProduction", 1e-3);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void theExampleRunsThroughAStormWithoutAWarning() {
        Result result = Draft.runShipped("iceas", "", "");
        assertEquals(List.of(), result.warnings());
        assertTrue(Expect.metric(result, "mean.basin1.storm") > 0);
        Expect.balanced(result);
    }
}
