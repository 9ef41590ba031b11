package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import org.floc.api.Catalog;
import org.floc.engine.Judge;
import org.floc.engine.Judgement;
import org.floc.engine.Metric;
import org.floc.engine.Monitor;
import org.floc.engine.Simulation;
import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.Tolerance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Batch reactors take steps of their own while they are closed, and no result may tell. */
class ParallelReactorsTest {
    private static final Integrator AUTO = Catalog.INTEGRATORS.get("auto").create();

    @TempDir
    Path folder;

    /** Staggered reactors on one store, each with a real sensor. */
    private Draft plant(int reactors, String reactor, String drain) {
        Draft draft = new Draft(folder, "asm1")
                .add("Influent", "in", "cod=500 tn=45 weather.dailySwing=40 flow=" + 900 * reactors)
                .add("StorageTank", "store", "volume=" + 800 * reactors).add("Outfall", "out", "")
                .add("Outfall", "sludge", "kind=sludge").add("Outfall", "spill", "kind=overflow")
                .link("in>store store.overflow>spill");
        if (!"out".equals(drain)) {
            draft.add(drain, drain, "").link(drain + ">out");
        }
        for (int i = 0; i < reactors; i++) {
            String name = "sbr" + i;
            draft.add("BatchReactor", name, reactor + " volume=1000 startDelay=" + 7.3 * i / reactors)
                    .phases("fill level=70 duration=2", "aerate duration=3", "mix duration=1", "waste share=2",
                            "settle duration=1", "decant level=40")
                    .add("Sensor", "probe" + i, "quantity=S_NH kind=B0 maximum=20 noise=0")
                    .link("store>" + name + " " + name + ".decant>" + drain + " " + name + ".waste>sludge")
                    .link(name + ".probe>probe" + i);
        }
        return draft;
    }

    private static Simulation start(Draft draft, double tolerance, Integrator integrator) {
        return draft.toCase().flowsheet(warning -> { })
                .start(integrator, Tolerance.of(tolerance), null, 1, Monitor.NONE);
    }

    private static Judgement run(Draft draft, boolean together) {
        Simulation simulation = start(draft, 1e-7, AUTO);
        if (together) {
            simulation.onStep(probes -> { });
        }
        Judge judge = simulation.judge();
        simulation.advance(1);
        return judge.judgement();
    }

    private static void expectTheSameApartAndTogether(Draft draft) {
        Judgement apart = run(draft, false);
        apart.balances().forEach(balance -> assertEquals(0, balance.error(), 1e-9, balance::toString));
        for (Metric expected : run(draft, true).metrics()) {
            // Means and sensors take the values as straight between two steps.
            double share = expected.key().matches("mean.*|final.probe.*") ? 2e-3 : 1e-5;
            assertEquals(expected.value(), apart.metric(expected.key()).orElseThrow(),
                    share * (Math.abs(expected.value()) + 0.1), expected.key());
        }
    }

    @ParameterizedTest
    @CsvSource({"kla=200 settling=layered, out", "aeration=ideal, Mixer", "kla=200, ContinuousReactor"})
    void reactorsComeToTheSameApartAsTogether(String reactor, String drain) {
        expectTheSameApartAndTogether(plant(3, reactor, drain));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed", "modulating"})
    void soDoReactorsOfWhichTwoShareABlower(String mode) {
        expectTheSameApartAndTogether(plant(3, "aeration=equipment", "out")
                .add("Blower", "two", "airFlow=900 mode=" + mode).add("Blower", "one", "airFlow=900 mode=" + mode)
                .add("Diffuser", "a", "").add("Diffuser", "b", "").add("Diffuser", "c", "")
                .link("two>a two>b one>c a>sbr0.air b>sbr1.air c>sbr2.air"));
    }

    @Test
    void anExplicitMethodOutlivesAStepThatOverflowsInAHeader() {
        Draft draft = plant(2, "aeration=equipment", "out").add("Header", "main", "pressure=60")
                .add("Blower", "blower", "airFlow=1500").add("Diffuser", "a", "").add("Diffuser", "b", "")
                .link("blower>main main>a main>b a>sbr0.air b>sbr1.air");
        String study = "study.days=0.1 study.tolerance=1e-5 study.integrator=";
        Expect.near(Expect.metric(draft.run("dynamic", study + "rosenbrock"), "oxygen"),
                draft.run("dynamic", study + "dormand-prince-853"), "oxygen", 1e-4);
    }

    @Test
    void onlyTheReactorThatFillsIsIntegratedWithItsStore() {
        List<Integer> sizes = new ArrayList<>();
        start(plant(3, "kla=200", "out"), 1e-3, (system, tolerance) -> {
            sizes.add(system.controlled());
            return AUTO.start(system, tolerance);
        }).advance(0.15);
        // The time, and a level and the 13 components of ASM1 for each of two vessels.
        assertEquals(1 + 2 * 14, Collections.max(sizes));
    }

    @Test
    void aListenerSeesARealSensorAsItIsAfterTheStep() {
        Simulation simulation = start(plant(1, "kla=200", "out"), 1e-3, AUTO);
        List<double[]> seen = new ArrayList<>();
        simulation.onStep(probes -> seen.add(probes.clone()));
        simulation.advance(0.1);
        assertArrayEquals(simulation.probes(), seen.getLast());
    }
}
