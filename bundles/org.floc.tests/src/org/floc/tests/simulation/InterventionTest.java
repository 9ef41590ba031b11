package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.Catalog;
import org.floc.data.InputException;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.Recipe;
import org.floc.engine.Simulation;
import org.floc.engine.ode.Tolerance;
import org.floc.model.BatchReactor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a solver does to a run between two stretches takes effect, or is refused. */
class InterventionTest {
    @TempDir
    Path folder;

    private Draft batch(String reactor) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "supply=onDemand A=1").add("Outfall", "out", "")
                .add("BatchReactor", "sbr", "initialLevel=40 " + reactor)
                .phases("fill level=70 flow=2400", "settle duration=1", "decant level=40 flow=2400")
                .link("in>sbr sbr.decant>out");
    }

    private Draft split(int share) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "A=1").add("Splitter", "weir", "share=" + share)
                .add("ContinuousReactor", "a", "").add("ContinuousReactor", "b", "").add("Outfall", "out", "")
                .link("in>weir weir>a weir.branch>b a>b b>out");
    }

    private static Flowsheet compiled(Draft draft) {
        return draft.toCase().flowsheet(warning -> { });
    }

    private static Simulation start(Draft draft) {
        return compiled(draft).start(Catalog.INTEGRATORS.get("auto").create(), Tolerance.of(1e-4), null, 1,
                Monitor.NONE);
    }

    @Test
    void aReactorThatIsGivenALaterBatchAsItsCycleEndsStopsDecantingAndWaits() {
        Draft draft = batch("volume=1000");
        Simulation simulation = start(draft);
        simulation.advanceCycle();
        Recipe recipe = Recipe.of((BatchReactor) draft.plant().getElements().getLast());
        simulation.follow("sbr", List.of(new Recipe.Batch(simulation.day() + 0.1, recipe)));
        simulation.advance(0.1);
        assertEquals(40, simulation.levels()[0], 1e-6);
        simulation.advance(0.05);
        assertEquals(40 + 100 * 0.05 * 2400 / 1000, simulation.levels()[0], 1e-6);
    }

    @Test
    void noOneWaitsForACycleThatWillNeverCome() {
        Simulation simulation = start(batch("volume=1000"));
        simulation.follow("sbr", List.of());
        Expect.fails(IllegalStateException.class, simulation::advanceCycle, "sbr has no batch left");
    }

    @Test
    void aFillEndsAtItsLevelThoughTheStateIsReplacedMeanwhile() {
        Simulation simulation = start(batch("volume=1000"));
        simulation.advance(0.01);
        double[] state = simulation.state();
        // The level comes first.
        state[0] += 10;
        simulation.setState(state);
        simulation.advance(0.1);
        assertEquals(70, simulation.levels()[0], 1e-6);
    }

    @Test
    void aBatchReactorCanBeGivenAnotherKlaButNoOtherVolume() {
        Simulation simulation = start(batch("volume=1000 kla=100"));
        simulation.retune(compiled(batch("volume=1000 kla=200")));
        Expect.fails(InputException.class, () -> simulation.retune(compiled(batch("volume=500 kla=200"))), "volume");
    }

    @Test
    void aVariantThatDiffersInAConstantIsRefused() {
        Expect.fails(InputException.class, () -> start(split(0)).retune(compiled(split(100))), "form of the equations");
    }
}
