package org.floc.tests.control;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.Arrays;

import org.floc.api.result.Result;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstrumentsTest {
    @TempDir
    Path folder;

    /** A pump that a timer takes from 0 to 1000 m³/d at minute 60, with a flow meter. */
    private Draft step(String sensor, String actuator) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "supply=onDemand A=1")
                .add("Pump", "pump", "flow=0").add("ContinuousReactor", "tank", "").add("Outfall", "out", "")
                .add("Sensor", "meter", "quantity=flow maximum=2000 noise=0 " + sensor)
                .add("Controller", "clock", "type=timer start=60 onTime=1e5 offTime=60 on=1000")
                .add("Actuator", "drive", actuator)
                .link("in>pump pump>tank tank>out pump.probe>meter clock>drive drive>pump.control");
    }

    private static double shown(Draft draft, double minutesAfterStep) {
        return Expect.metric(draft.run("dynamic", "study.tolerance=1e-7 study.days=" + (60 + minutesAfterStep) / 1440),
                "final.meter.value");
    }

    private static double[] readings(Result result) {
        return Arrays.stream(Expect.probe(result, "meter.value")).skip(100).toArray();
    }

    @ParameterizedTest
    @CsvSource({"kind=a, 1", "kind=b0, 10", "kind=b1, 10", "kind=c0, 20", "kind=c1, 20",
        "kind=custom responseTime=7, 7", "kind=custom responseTime=7 delay=4, 11"})
    void aSensorShowsNineTenthsOfAStepAfterItsResponseTime(String sensor, double minutes) {
        assertEquals(900, shown(step(sensor, ""), minutes), 1e-2);
    }

    @Test
    void aLagOfFirstOrderTrailsARampByItsTimeConstant() {
        Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=500")
                .add("StorageTank", "store", "volume=1000 initialLevel=10").add("Pump", "pump", "flow=0")
                .add("Outfall", "out", "").add("Outfall", "spill", "kind=overflow")
                .add("Sensor", "gauge", "quantity=level kind=custom maximum=100 noise=0 responseTime=60")
                .link("in>store store>pump pump>out store.overflow>spill store.probe>gauge")
                .run("dynamic", "study.days=1");
        Expect.near(60 - 50 / (24 * Math.log(10)), result, "final.gauge.value", 1e-9);
    }

    @Test
    void aSampleIsHeldUntilTheNextIsShown() {
        assertEquals(shown(step("kind=b0", ""), 5), shown(step("kind=b1", ""), 9.5), 1e-6);
        assertEquals(0, shown(step("kind=d", ""), 29.5));
        assertEquals(1000, shown(step("kind=d", ""), 30.5), 1e-9);
    }

    @Test
    void aSensorKeepsToItsRangeAndItsSteps() {
        assertEquals(800, shown(step("kind=a maximum=800", ""), 30));
        assertEquals(1500.0 * 5 / 7, shown(step("kind=a maximum=1500 bits=3", ""), 30), 1e-9);
    }

    @Test
    void noiseHasItsStatedSizeAndComesFromTheSeed() {
        Draft draft = step("kind=a noise=2.5", "");
        String settings = "study.days=3 study.interval=1";
        double[] readings = readings(draft.run("dynamic", settings));
        assertEquals(1000, Arrays.stream(readings).average().orElseThrow(), 4 * 50 / Math.sqrt(readings.length));
        assertEquals(50, Math.sqrt(Arrays.stream(readings).map(x -> (x - 1000) * (x - 1000)).average().orElseThrow()),
                4 * 50 / Math.sqrt(2.0 * readings.length));
        assertArrayEquals(readings, readings(draft.run("dynamic", settings + " study.tolerance=1e-6")), 1e-9);
        assertNotEquals(readings[0], readings(
                StudyRunner.run(new Request(draft.toCase(), "", Draft.pairs(settings), 2, 1), Monitor.NONE))[0]);
    }

    @Test
    void anActuatorKeepsItsLimitsItsRateAndItsLag() {
        assertEquals(700, shown(step("", "maximum=700"), 5));
        assertEquals(200, shown(step("", "minimum=200"), -5));
        assertEquals(6 * 30, shown(step("", "rate=30"), 5.5), 1e-9);
        assertEquals(900, shown(step("", "responseTime=4"), 4), 1e-2);
    }

    @Test
    void emptyRangesAreRefused() {
        Expect.fails(InputException.class, () -> shown(step("kind=a minimum=3000", ""), 1), "meter", "maximum");
        Expect.fails(InputException.class, () -> shown(step("", "minimum=9 maximum=8"), 1), "drive", "maximum");
    }
}
