package org.floc.tests.optimisation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.api.result.Verdict.Status;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.engine.SimulationException;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a search for cycles makes of each form of limit, and of what its model does not carry. */
class CycleVerdictTest {
    private static final String FEW = "study.population=6 study.evaluations=1 study.judged=first ";

    @TempDir
    Path folder;

    /** Equal reactors on ASM1 behind a store. */
    private Draft reactors(String... names) {
        Draft draft = new Draft(folder, "asm1").add("Influent", "sewer", "flow=1000 cod=400 tn=35")
                .add("StorageTank", "store", "volume=2000").add("Outfall", "spill", "kind=overflow")
                .add("Outfall", "river", "").add("Outfall", "sludge", "kind=sludge")
                .link("sewer>store store.overflow>spill");
        for (String name : names) {
            draft.add("BatchReactor", name, "volume=1000 aeration=ideal initialLevel=50").phases("fill level=100",
                    "mix duration=2", "aerate duration=6", "waste share=1", "settle duration=1", "decant level=50")
                    .link("store>" + name + " " + name + ".decant>river " + name + ".waste>sludge");
        }
        return draft;
    }

    @ParameterizedTest
    @ValueSource(strings = {"cycle-front", "cycle-best"})
    void whatTheModelLacksIsNeitherAColumnNorAKeptLimit(String solver) {
        Result plain = reactors("a").run(solver, FEW + "permit.TN=35");
        assertEquals(Status.MET, plain.verdict().status());
        assertEquals(List.of(), plain.warnings());
        assertTrue(plain.metrics().stream().noneMatch(metric -> metric.key().endsWith("TP")));
        assertTrue(plain.fronts().get("front").points().columns().stream().map(Column::name).noneMatch("TP"::equals));
        Result limited = reactors("a").run(solver, FEW + "permit.TN=35 permit.TP=1");
        assertEquals(Status.PARTLY_JUDGED, limited.verdict().status());
        Expect.warns(limited, "TP is not judged");
    }

    @Test
    void anObjectiveOrAConstraintOnWhatTheModelLacksIsNamed() {
        Result result = reactors("a").run("cycle-front",
                FEW + "permit.TN=35 study.objectives=TP,oxygen study.weights=1,2 study.constraints=TP<=1");
        assertEquals(List.of("oxygen"), result.fronts().get("front").objectives());
        Expect.warns(result, "The objective TP is left out");
        assertEquals(Status.PARTLY_JUDGED, result.verdict().status());
        Expect.fails(InputException.class, () -> reactors("a").run("cycle-front", FEW + "study.objectives=TP"),
                "carries no TP");
    }

    @Test
    void aLoadThatNobodyGaveIsNotJudgedOnTheReactorAloneEither() {
        Result result = reactors("a").run("cycle-front", FEW + "kinetics.model=asm2d permit.TP=100");
        assertEquals(Status.NOT_JUDGED, result.verdict().status());
        Expect.warns(result, "the influent's phosphorus is not given");
    }

    @Test
    void aLoadIsThatOfAllReactors() {
        Result result = reactors("a", "b").run("cycle-front", FEW + "permit.TN.load=1000");
        double own = Expect.metric(result, "effluent.TN") * Expect.metric(result, "effluent.flow") / 1000;
        assertEquals(2 * own, result.limits().getFirst().value(), 1e-9);
        Expect.near(2 * own, result, "picked.TN load", 1e-9);
    }

    @Test
    void aLeastRemovalIsHeldFromBelow() {
        assertEquals(Status.MET, reactors("a").run("cycle-front", FEW + "permit.COD.removal=50").verdict().status());
        Expect.fails(SimulationException.class, () -> reactors("a").run("cycle-front", FEW + "permit.COD.removal=99.9"),
                "COD removal is", "must be at least 99.9");
    }

    @Test
    void oneCycleDoesNotVouchForEveryDay() {
        Result kept = reactors("a").run("cycle-front", FEW + "permit.TN.daily=35");
        assertEquals(Status.NOT_JUDGED, kept.verdict().status());
        assertEquals(Status.BROKEN,
                reactors("a").run("cycle-front", FEW + "permit.TN.daily=0.1 study.permit=off").verdict().status());
    }

    @Test
    void theVerdictIsThatOfTheWorstCondition() {
        Result result = reactors("a").run("cycle-front", FEW + "permit.TN=100 study.loads=50,150");
        Expect.near(result.limits().getFirst().value(), result, "picked.TN", 1e-6);
        assertTrue(result.limits().getFirst().value() > Expect.metric(result, "effluent.TN"));
    }

    /** Three minutes cannot clear the water, which the ideal settling of the search does not know. */
    @Test
    void aCycleThatFailsItsConfirmationIsNotMet() {
        String hasty = FEW + "a.settling=layered a.Settle.duration=0.05 a.decantFlow=100000 ";
        Result result = reactors("a").run("cycle-front", hasty + "permit.COD=100");
        assertTrue(Expect.metric(result, "picked.COD") <= 100);
        assertEquals("The permit is broken for COD.", result.verdict().headline());
        Expect.near(1, result, "violations", 0);
        assertEquals(Status.BROKEN,
                reactors("a").run("cycle-front", hasty + "study.constraints=COD<=100").verdict().status());
    }
}
