package org.floc.tests.calibration;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;

import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SensorBiasTest {
    private static final String FIT = "study.search=none study.start=initial study.tolerance=1e-7 ";

    @TempDir
    Path folder;

    private Draft basin(String sensor) {
        return Basin.draft(folder).add("Sensor", "probe", "quantity=A kind=custom responseTime=0 " + sensor)
                .link("tank.probe>probe");
    }

    private String log(DoubleUnaryOperator shown) {
        return Basin.log(folder, "time [d],tank.A",
                Basin.days(150, 0.02).mapToObj(day -> new double[] {day, shown.applyAsDouble(day)}));
    }

    @Test
    void aSensorShowsItsBiasAndASteadyStateHasNoDrift() {
        Draft basin = basin("maximum=200 noise=0 gain=1.1 offset=-2 drift=3 driftStart=0.5");
        Expect.near(1.1 * Basin.tracer(1, 2) - 2 + 3 * 1.5, basin.run("dynamic", "study.days=2 study.tolerance=1e-7"),
                "final.probe.value", 1e-3);
        Expect.near(1.1 * Basin.tracer(1, 99) - 2, basin.run("steady", ""), "final.probe.value", 1e-3);
    }

    @Test
    void gainOffsetAndDriftAreFittedWhateverItsNoise() {
        Result result = basin("maximum=200 noise=5 logged=true").run("calibrate",
                log(day -> 0.9 * Basin.tracer(1, day) + 4 + 1.5 * day) + FIT
                        + "study.parameters=probe.gain: 0.5..2; probe.offset: -10..10; probe.drift: -5..5");
        Expect.near(0.9, result, "fitted.probe.gain", 1e-3);
        Expect.near(4, result, "fitted.probe.offset", 0.01);
        Expect.near(1.5, result, "fitted.probe.drift", 0.01);
    }

    @Test
    void itsLagIsFitted() {
        double lag = 0.1;
        double end = Basin.tracer(1, 99);
        Result result = basin("maximum=200 responseTime=100 logged=true").run("calibrate",
                log(day -> end * (1 - (Math.exp(-3 * day) - 3 * lag * Math.exp(-day / lag)) / (1 - 3 * lag))) + FIT
                        + "study.parameters=probe.responseTime: 10..900");
        Expect.near(lag * 1440 * Math.log(10), result, "fitted.probe.responseTime", 0.01);
    }

    @Test
    void aReadingAtTheEndOfItsRangeIsABound() {
        Result result = basin("maximum=50 logged=true").run("calibrate",
                log(day -> Math.min(50, Basin.tracer(0.5, day))) + FIT + "study.parameters=kinetics.k: 0.1..3");
        Expect.near(0.5, result, "fitted.kinetics.k", 2e-3);
    }

    @Test
    void oneColumnHasOneSensor() {
        Expect.fails(InputException.class, () -> basin("logged=true")
                .add("Sensor", "twin", "quantity=A kind=a logged=true").link("tank.probe>twin").run("steady", ""),
                "twin", "probe is logged as tank.A too");
    }
}
