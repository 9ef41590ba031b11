package org.floc.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

import org.floc.api.Catalog;
import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.Simulation;
import org.floc.engine.ode.Tolerance;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimetableTest {
    @TempDir
    Path folder;

    private Draft tank(String settings) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=1000 temperature=20 A=2.5")
                .add("ContinuousReactor", "tank", "kla=77").add("Outfall", "out", "").link("in>tank tank>out")
                .add("Controller", "table", "type=timetable " + settings);
    }

    private Draft linked(String settings) {
        return tank(settings).link("table>tank.control");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0: 30, 1.37: 45, 3: 10", "0:30,1.37:45,3:10,", "0: 30; 1.37: 45; 72 h: 10",
        "0: 30\n1.37: 45\n3: 10\n"})
    void eachValueHoldsFromItsDayWhateverThePeriod(String values) {
        Result result = linked("period=1000 values=" + values).run("dynamic", "study.days=4");
        Expect.near((30 * 1.37 + 45 * 1.63 + 10) / 4, result, "mean.tank.kla", 1e-9);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aListThatRepeatsBeginsWithItsLastValue() {
        Result result = linked("values=6 h: 100; 18 h: 20 repeatAfter=1").run("dynamic", "study.days=10.25");
        Expect.near((10 * 60 + 0.25 * 20) / 10.25, result, "mean.tank.kla", 1e-9);
    }

    @Test
    void itsDaysBeginAgainAfterAWarmUp() {
        Result result = linked("values=0: 30, 1: 50").run("dynamic", "study.warmUpDays=3 study.days=2");
        Expect.near(40, result, "mean.tank.kla", 1e-9);
    }

    @Test
    void theRunStopsOnlyOnItsDays() {
        PlantCase plant = linked("values=0: 30, 182: 45").toCase();
        Simulation simulation = plant.flowsheet(warning -> { }).start(Catalog.INTEGRATORS.get("auto").create(),
                Tolerance.of(1e-3), plant.controlLaws(), 1, Monitor.NONE);
        AtomicInteger stops = new AtomicInteger();
        simulation.onProgress(day -> stops.incrementAndGet());
        simulation.advance(364);
        assertTrue(stops.get() <= 4, stops::toString);
    }

    @Test
    void aSlowActuatorIsLedAllTheWay() {
        Result result = tank("values=0: 77, 1: 177").add("Actuator", "valve", "rate=1")
                .link("table>valve valve>tank.control").run("dynamic", "study.days=2 study.judgedDays=1");
        Expect.near(177 - 100.0 * 99 / 2 / 1440, result, "mean.tank.kla", 1e-9);
    }

    @Test
    void aSteadyStateHasTheValueOfDayZeroAndSaysSo() {
        Result result = linked("values=0: 30, 0.5: 45").run("steady", "");
        Expect.near(30, result, "mean.tank.kla", 1e-9);
        Expect.warns(result, "table: a state that repeats has no days, so its timetable stays at the value of day 0");
    }

    @Test
    void aSteadyStartLeavesTheWholeListToTheRun() {
        Result result = linked("values=0: 30, 0.5: 50").run("dynamic", "study.start=steady study.days=1");
        Expect.near(40, result, "mean.tank.kla", 1e-9);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aDailyListWorksOnInASteadyState() {
        Expect.near(25, linked("values=0: 10, 0.75: 70 repeatAfter=1").run("steady", ""), "mean.tank.kla", 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"repeatAfter=1|it is empty", "values=300|no day with a value",
        "values=0: 1, 06:00: 2|no day with a value", "values=0: 1, 5: 2, 4: 3|\"4: 3\" is not later",
        "values=2: 1|Begin it with day 0", "values=0: 1, 7: 2 repeatAfter=7|never comes", "values=0: -1|in \"0: -1\"",
        "values=0: much|in \"0: much\""})
    void aListThatCannotBeFollowedIsRefused(String settings, String message) {
        Expect.fails(InputException.class, () -> linked(settings).toCase().flowsheet(warning -> { }), "table", message);
    }
}
