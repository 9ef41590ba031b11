package org.floc.tests.answers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;

import org.floc.api.result.Result;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What cannot be is warned of, and what happens every night stops no run. */
class OrdinaryAndImpossibleTest {
    @TempDir
    Path folder;

    /** 1000 m³/d arrive for half a day, and then 100. */
    private Draft night() {
        Draft draft = new Draft(folder, Draft.SIMPLE);
        return draft.add("Influent", "sewer", "A=10 interpolation=hold series="
                + draft.file("flow.csv", "day,Q\n0,1000\n0.5,100\n")).add("Splitter", "tee", "")
                .add("Outfall", "river", "").add("Outfall", "other", "").link("sewer>tee");
    }

    @Test
    void aWastePumpRestsWhileTheInflowStops() {
        Draft draft = FirstPlants.continuous(folder, "interpolation=hold series=flow.csv", "aeration=ideal", "Settler",
                "area=100");
        draft.file("flow.csv", "time [h],Q\n0,1000\n3,0\n4,1000\n24,1000\n");
        Result result = draft.run("dynamic", "study.days=1");
        Expect.near(20 * 23 / 24.0, result, "mean.waste.flow", 1e-9);
        Expect.warns(result, "waste: it finds too little water on day 0.12");
        Expect.balanced(result);
    }

    @Test
    void pumpsOnOnePipeShareWhatThereIs() {
        Result result = night().add("Splitter", "fork", "").add("Pump", "small", "flow=100")
                .add("Pump", "large", "flow=300")
                .link("tee>river tee.branch>fork fork>small fork.branch>large small>other large>other")
                .run("dynamic", "");
        Expect.near(25, result, "final.small.flow", 1e-9);
        Expect.near(75, result, "final.large.flow", 1e-9);
    }

    @Test
    void thePumpUpstreamIsServedFirst() {
        Result result = night().add("Splitter", "next", "").add("Pump", "second", "flow=300")
                .add("Pump", "first", "flow=80")
                .link("tee.branch>first first>other tee>next next.branch>second second>other next>river")
                .run("dynamic", "");
        Expect.near(80, result, "final.first.flow", 1e-9);
        Expect.near(20, result, "final.second.flow", 1e-9);
        assertTrue(result.warnings().stream().noneMatch(text -> text.startsWith("first")), result.warnings()::toString);
    }

    @Test
    void aFillTakesWhatThereIs() {
        Result result = night().add("BatchReactor", "tank", "volume=2000 initialLevel=50 fillFlow=600")
                .phases("fill level=100", "decant level=50").link("tee>river tee.branch>tank tank.decant>other")
                .run("dynamic", "");
        Expect.near(1000 + 300 + 50, result, "final.tank.volume", 1e-9);
    }

    /** Saturation is 6.95 g/m³ at 35 °C (Benson and Krause 1984). */
    @Test
    void oxygenBeyondSaturationIsWarnedOfOnce() {
        Draft draft = FirstPlants.chemostat(folder, "asm1", "cod=400 tn=50 temperature=35", "");
        Result result = draft.run("steady", "tank.oxygenSetPoint=8");
        Expect.warns(result, "tank: oxygen saturation is 6.95 g/m³ at 35 °C");
        assertEquals(1, result.warnings().size());
        Expect.warns(draft.run("steady", "sewer.S_O=9"), "sewer: S_O is 9 g/m³, but its water is saturated");
        FirstPlants.expectNoWarning(draft.run("steady", "tank.oxygenSetPoint=5"));
        Expect.warns(FirstPlants.batch(folder, "", "aerate duration=4 oxygenSetPoint=12", "waste share=2")
                .run("dynamic", "study.cycles=1"), "phase \"Aerate\": oxygen saturation is 10.1");
    }

    @Test
    void soIsASetPointThatWarmWeatherPutsBeyondIt() {
        Draft draft = FirstPlants.chemostat(folder, "asm1", "cod=400 tn=50 interpolation=hold series=warm.csv", "");
        draft.file("warm.csv", "day,temperature\n0,10\n9,35\n10,35\n");
        Expect.warns(draft.run("dynamic", "tank.oxygenSetPoint=7"), "tank: on day 9");
    }

    @Test
    void idealAerationThatTakesOxygenOutIsWarnedOf() {
        Expect.warns(FirstPlants.chemostat(folder, "asm1", "cod=400 tn=50 S_O=6", "oxygenSetPoint=0").run("steady", ""),
                "tank: its water arrives with more oxygen than its set point");
    }

    @Test
    void sludgeThatCountsAsEffluentIsWarnedOf() {
        Expect.warns(FirstPlants.continuous(folder, "", "aeration=ideal", "Separator", "")
                .run("steady", "sludge.kind=effluent"), "sludge: it takes nothing but sludge");
    }

    @Test
    void aSludgeAgeThatOneWastingACycleCannotKeepIsWarnedOf() {
        Expect.warns(FirstPlants.batch(folder, "", "aerate duration=20", "waste sludgeAge=1")
                .run("dynamic", "study.cycles=3"), "would have to waste over half of the solids");
    }

    @Test
    void sludgeWithNowhereToGoIsWarnedOf() {
        Result full = FirstPlants.continuous(folder, "", "aeration=ideal", "Settler", "area=100")
                .run("steady", "waste.flow=0");
        Expect.warns(full, "clarifier: no sludge is wasted from it");
        Expect.warns(full, "clarifier: it loses sludge over its weir");
        Draft ideal = FirstPlants.continuous(folder, "", "aeration=ideal", "Separator", "");
        Expect.warns(ideal.run("dynamic", "back.flow=0 waste.flow=0.5"), "its underflow is too small for its solids");
        Expect.warns(ideal.run("steady", "waste.flow=1"), "tank: its solids are above 30000 g/m³");
        Expect.warns(FirstPlants.batch(folder, "", "aerate duration=4").run("dynamic", "study.days=1"),
                "tank: no sludge is wasted from it");
    }

    @Test
    void aWarningOfASteadyStateNamesNoDay() {
        Draft soft = FirstPlants.chemostat(folder, "asm1", "cod=400 tn=50 S_ALK=1", "");
        Expect.warns(soft.run("steady", ""), "tank: its alkalinity runs out in this state.");
        Expect.warns(soft.run("dynamic", "study.start=steady study.days=1"), "tank: its alkalinity runs out by day 0.");
    }

    @Test
    void aSteadyPlantThatWastesNothingProducesNoSludge() {
        Result result = FirstPlants.chemostat(folder, "asm1", "cod=400 tn=50", "").run("steady", "");
        assertEquals(0, Expect.metric(result, "sludgeProduction"));
    }
}
