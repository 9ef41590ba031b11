package org.floc.tests.cycles;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Renaming;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.Plant;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The further ends of a phase. */
class PhaseEndsTest {
    @TempDir
    Path folder;

    /** A closed reactor in which A = 100 exp(−t / 1 h). */
    private Draft decaying(String values, String cycle) {
        Draft draft = Basins.fed(folder, "supply=onDemand temperature=20", "intake=drawn A=100 " + values, cycle)
                .add("Sensor", "probe", "quantity=A").link("sbr.probe>probe");
        Entries.put(draft.plant().getKinetics().getParameters(), "k", 24.0);
        return draft;
    }

    private double hours(String cycle) {
        return Basins.endHours(decaying("", cycle).run("dynamic", "study.cycles=1 study.tolerance=1e-8"), "sbr",
                "Mix")[0];
    }

    @Test
    void aValueEndsItWhereItIsCrossed() {
        assertEquals(Math.log(10), hours("mix until=valueBelow sensor=probe value=10"), 1e-5);
        assertEquals(3, hours("mix until=valueBelow sensor=probe value=10 after=3"), 1e-6);
        assertEquals(1, hours("mix duration=1 until=valueBelow sensor=probe value=10"), 1e-6);
    }

    @Test
    void anEndIsReachedByItsPathAndFollowsItsSensorsName() {
        Draft draft = decaying("", "mix until=valueBelow sensor=probe value=10");
        Renaming.rename(draft.plant(), Plants.element(draft.plant(), "probe").orElseThrow(), "tracer");
        Expect.near(Math.log(2) / 24, draft.run("dynamic", "study.cycles=1 sbr.Mix.end1.value=50"), "judgedDays", 1e-3);
    }

    /** Over its window of five minutes the slope is that of their middle, and it is read each minute. */
    @Test
    void aSlopeEndsItOnceTheFallHasFlattened() {
        assertEquals(Math.log(20) + 3.0 / 60, hours("mix until=slopeAbove sensor=probe value=-5"), 0.51 / 60);
    }

    @Test
    void theClocksEndItAtTheirHours() {
        assertEquals(2.5, hours("aerate duration=1; mix until=cycleClock time=2.5"), 1e-6);
        Result days = decaying("", "aerate until=timeOfDay time=18; mix until=timeOfDay time=6.5")
                .run("dynamic", "study.cycles=2");
        assertArrayEquals(new double[] {30.5, 54.5}, Basins.endHours(days, "sbr", "Mix"), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"valueBelow sensor=probe value=10", "slopeAbove sensor=probe value=-5", "timeOfDay time=7"})
    void aPeriodicStateIsFoundWithEachKindOfEnd(String end) {
        Draft draft = decaying("fillFlow=1e6 decantFlow=1e6 X=0", "fill level=100; mix until=" + end
                + "; settle duration=1; decant level=50");
        double days = Expect.metric(draft.run("dynamic", "study.cycles=20"), "judgedDays");
        Expect.near(days, draft.run("periodic", ""), "judgedDays", 0.005);
    }

    @Test
    void aFixedClockCutsACycleShortAndNamesWhatIsLeftOut() {
        Result result = decaying("cycleTime=2 fillFlow=100", "fill level=90; settle duration=1; decant level=50")
                .run("dynamic", "study.cycles=2");
        assertArrayEquals(new double[] {2, 4}, Basins.endHours(result, "sbr", "Fill"), 1e-6);
        Expect.warns(result, "phase \"Decant\" is left out on day");
    }

    @Test
    void anEndThatNeverComesEndsTheRun() {
        Expect.fails(SimulationException.class, () -> hours("mix until=valueAbove sensor=probe value=200"),
                "phase \"Mix\" cannot end", "longest duration");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "|mix until=valueBelow sensor=prob|has no sensor \"prob\"",
        "|mix until=valueBelow|names no sensor",
        "|mix until=turn|from no distributor and no store",
        "|mix until=timeOfDay time=25|no time of day",
        "|mix duration=1 liquor=true|port \"liquor\" is open",
        "cycleTime=2|mix until=cycleClock time=3|3 h into a cycle of 2 h",
        "cycleTime=2|mix duration=1; aerate duration=1.5|at least 2.5 h",
        "stormSensor=probe|mix duration=1|Give stormAbove",
        "stormSensor=probe stormAbove=1 stormBelow=2|mix duration=1|stormBelow is above",
        "stormSensor=probe stormAbove=1 cycleTime=2 stormCycleTime=1|mix duration=2|2 h in a storm"})
    void whatCannotWorkIsRefused(String values, String cycle, String message) {
        Draft draft = decaying(values == null ? "" : values, cycle);
        Expect.fails(InputException.class, () -> draft.run("dynamic", "study.cycles=1"), "sbr", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cycle-front", "cycle-best", "schedule"})
    void studiesOfPlainCyclesRefuseOthersByName(String solver) {
        Plant plant = Draft.example("iceas", "", "").plant().plant();
        plant.getStudies().getLast().setSolver(solver);
        Expect.fails(InputException.class, () -> StudyRunner.run(Request.of(PlantCase.of(plant, folder), "periodic"),
                Monitor.NONE), "basin1", "it takes whatever arrives");
    }
}
