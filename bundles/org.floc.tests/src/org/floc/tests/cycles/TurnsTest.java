package org.floc.tests.cycles;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reactors that take one stream in turn, by the clock, by their levels, and in a storm. */
class TurnsTest {
    private static final String CYCLE = "fill duration=2; settle duration=1; decant level=50";

    @TempDir
    Path folder;

    private static void assertNoneFalter(Result result) {
        assertEquals(List.of(), result.warnings().stream().filter(text -> !text.contains("no sludge")).toList());
    }

    @Test
    void onAClockEachTakesHalfOfTheWater() {
        Result result = Basins.inTurn(folder, "", "cycleTime=4", "startDelay=2", CYCLE)
                .run("dynamic", "study.days=0.5");
        assertArrayEquals(new double[] {4, 8, 12}, Basins.endHours(result, "two", "Fill"), 1e-6);
        Expect.near(1200, result, "mean.one.flow", 1e-6);
        Expect.near(70, result, "final.two.level", 1e-6);
        assertNoneFalter(result);
        Expect.balanced(result);
    }

    @Test
    void severalThatFillShareTheWaterAndWithNoneItOverflows() {
        Draft draft = Basins.inTurn(folder, "", "cycleTime=4", "startDelay=1", CYCLE);
        Result shared = draft.run("dynamic", "study.days=0.5");
        Expect.warns(shared, "valves: from day 0.125 none of its reactors fills");
        Expect.balanced(shared);
        Result result = draft.add("Outfall", "spill", "kind=overflow").link("valves.overflow>spill")
                .run("dynamic", "study.days=0.5");
        Expect.near(3 * 100, result, "overflow", 1e-6);
        Expect.near(2400 * 1.5 / 4, result, "mean.one.flow", 1e-6);
        Expect.balanced(result);
    }

    @Test
    void byTheirLevelsOneStartsAsTheOtherIsFull() {
        Result result = Basins.inTurn(folder, "", "", "",
                "idle until=turn; fill level=80; settle duration=1; decant level=50").run("dynamic", "study.days=0.52");
        assertArrayEquals(new double[] {6, 12}, Basins.endHours(result, "two", "Fill"), 1e-5);
        assertNoneFalter(result);
    }

    /** The flow doubles from hour 3 to hour 9, in which the clocks run twice as fast, and then for the hold. */
    @Test
    void aStormCycleTakesOverAndHandsBackWithTheTurnsKept() {
        Draft draft = Basins.inTurn(folder, "", "cycleTime=4 stormCycleTime=2 stormSensor=meter stormAbove=3000",
                "startDelay=2", "fill duration=2 stormDuration=1; settle duration=1 stormDuration=0.5; "
                        + "decant level=50 stormFlow=20000");
        String file = draft.file("storm.csv", "time [h],Q [m3/d]\n0,2400\n3,4800\n9,2400\n24,2400\n");
        Result result = draft.add("Sensor", "meter", "quantity=flow").link("in.probe>meter")
                .run("dynamic", "study.days=0.75 in.interpolation=hold in.series=" + folder.resolve(file));
        assertArrayEquals(new double[] {3.5, 5.5, 7.5, 9.5}, Basins.endHours(result, "two", "Fill (storm)"), 1e-6);
        assertArrayEquals(new double[] {2, 11, 15}, Arrays.copyOf(Basins.endHours(result, "one", "Fill"), 3), 1e-6);
        Expect.near(7.0 / 18, result, "mean.one.storm", 1e-6);
        assertNoneFalter(result);
    }

    @Test
    void theirPeriodicStateGivesOutWhatComesIn() {
        Draft draft = Basins.inTurn(folder, "X=100", "cycleTime=4", "startDelay=2",
                "fill duration=2; waste share=2; settle duration=1; decant level=50");
        Result result = draft.add("Outfall", "sludge", "kind=sludge").link("one.waste>sludge two.waste>sludge")
                .run("periodic", "");
        // Each cycle brings 20 kg, and wastes 14 of its 700 m³.
        Expect.near(20_000 / 14.0, result, "final.sludge.X", 1e-3);
        Expect.near(100, result, "effluent.A", 1e-4);
    }

    @Test
    void aSharedMembraneTankReturnsSludgeToTheReactorThatItDrawsFrom() {
        Draft draft = Basins.site(folder, "supply=onDemand").add("Distributor", "back", "serves=drawingLiquor")
                .add("ContinuousReactor", "tank", "volume=10 X=2000")
                .add("Membrane", "membrane", "area=1e4 retention=100")
                .add("Pump", "permeate", "flow=1200").add("Splitter", "tee", "");
        for (String name : List.of("one", "two")) {
            int delay = "one".equals(name) ? 0 : 1;
            Basins.add(draft, name, "intake=drawn fillFlow=2400 liquorFlow=6000 startDelay=" + delay,
                    "fill duration=0.5; mix duration=0.5; aerate duration=1 liquor=true")
                    .link(name + ".liquor>tank back>" + name + ".side");
        }
        Result result = draft.link("in>tee tee>one tee.branch>two tank>membrane membrane.permeate>permeate "
                + "permeate>out membrane.retentate>back").run("dynamic", "study.days=0.25");
        Expect.near(50, result, "final.one.level", 1e-6);
        Expect.near(55, result, "final.two.level", 1e-6);
        Expect.near(1000, result, "final.one.sludge", 0.01);
        Expect.balanced(result);
    }
}
