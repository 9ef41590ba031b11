package org.floc.tests.optimisation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.floc.api.result.ParetoSet;
import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.FlocFactory;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tank in which A decays at 1/d, fed 1000 m³/d with 100 g/m³: it lets out 100 / (1 + V / 1000). */
class OptimiseTest {
    @TempDir
    Path folder;

    private Result optimise(Map<String, String> settings) {
        Draft draft = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=1000 A=100 temperature=20")
                .add("ContinuousReactor", "tank", "volume=1000 aeration=kla kla=0 mixingPower=0.01 A=0")
                .add("Outfall", "out", "").link("in>tank tank>out");
        for (String solver : List.of("optimise", "steady")) {
            Study study = FlocFactory.eINSTANCE.createStudy();
            study.setName(solver);
            study.setSolver(solver);
            draft.plant().getStudies().add(study);
        }
        Map<String, String> overrides = new HashMap<>(Map.of("kinetics.k", "1", "study.population", "12",
                "study.evaluations", "100", "study.variables", "tank.volume: 500..9000"));
        overrides.putAll(settings);
        return StudyRunner.run(Request.of(draft.toCase(), "optimise").with(overrides), Monitor.NONE);
    }

    @Test
    void theSmallestTankThatKeepsThePermitIsFound() {
        Result result = optimise(Map.of("study.objectives", "energy", "permit.A", "20", "study.population", "24",
                "study.evaluations", "300"));
        Expect.near(4000, result, "picked.tank.volume", 0.01);
        Expect.near(20, result, "effluent.A", 0.01);
        Expect.near(240, result, "present.energy", 1e-6);
        assertEquals(Expect.metric(result, "picked.tank.volume"), Double.valueOf(result.changes().get("tank.volume")));
    }

    @ParameterizedTest
    @CsvSource({"permit.A.load.daily.p95,20", "permit.A.removal,80"})
    void aLimitOfAnotherFormIsHeldToo(String path, String number) {
        Result result = optimise(Map.of("study.objectives", "energy", path, number, "study.population", "24",
                "study.evaluations", "300"));
        Expect.near(4000, result, "picked.tank.volume", 0.01);
        assertEquals(Verdict.Status.MET, result.verdict().status());
    }

    @Test
    void aLimitThatIsNotJudgedIsNotTakenForMet() {
        Result result = optimise(Map.of("study.objectives", "energy", "permit.A", "90", "permit.TP", "1"));
        assertEquals(Verdict.Status.PARTLY_JUDGED, result.verdict().status());
        assertTrue(result.metrics().stream().noneMatch(metric -> metric.key().endsWith(".TP")));
    }

    /** Nitrifying 30 g/m³ of ammonium takes 4.3 mol/m³ of alkalinity, so the least that is bought would be spent. */
    @Test
    void theSearchDoesNotEscapeALimitByLeavingItUnjudged() {
        Draft draft = new Draft(folder, "asm1").add("Influent", "in", "flow=100 cod=400 tn=50 S_ALK=9")
                .add("ContinuousReactor", "tank", "volume=1000 aeration=ideal").add("Outfall", "out", "")
                .link("in>tank tank>out");
        Plant plant = draft.toCase().withStudy("optimise", Map.of("variables", "in.S_ALK: 0..9", "objectives",
                "effluent.S_ALK", "population", "8", "evaluations", "20")).plant();
        plant.getStudies().addAll(draft.toCase().withStudy("steady", Map.of()).plant().getStudies());
        plant.getStudies().getLast().setName("rest");
        Result result = StudyRunner.run(Request.of(PlantCase.of(plant, folder), "").with(Map.of("permit.S_NH", "5")),
                Monitor.NONE);
        assertEquals(Verdict.Status.MET, result.verdict().status());
        assertTrue(Expect.metric(result, "unjudgedCandidates") > 0);
        assertTrue(Expect.metric(result, "picked.effluent.S_ALK") >= 0);
    }

    @Test
    void theFrontFollowsTheClosedFormAndAnObjectiveCanBeHigh() {
        ParetoSet front = optimise(Map.of("study.objectives", "energy, max effluent.B")).fronts().get("front");
        assertEquals(List.of("energy", "minus effluent.B"), front.objectives());
        assertTrue(front.points().rows().size() > 15);
        for (List<Object> row : front.points().rows()) {
            assertEquals(100 / (1 + (Double) row.get(0) / 1000) - 100, (Double) row.get(2), 0.01);
        }
        assertEquals(1000.0, front.present().orElseThrow().getFirst());
    }

    @Test
    void aCandidateThatFailsIsCountedAndSkipped() {
        Result result = optimise(Map.of("study.objectives", "effluent.A", "study.variables", "kinetics.k: -3..3"));
        assertTrue(Expect.metric(result, "failures") > 0);
        Expect.warns(result, "were skipped");
        Expect.near(25, result, "picked.effluent.A", 0.02);
        Expect.fails(SimulationException.class, () -> optimise(Map.of("study.variables", "kinetics.k: -3..-2",
                "study.evaluations", "1")), "Nothing is feasible", "20 of 20");
    }

    @Test
    void nothingToVaryIsRefused() {
        Expect.fails(InputException.class, () -> optimise(Map.of("study.variables", "")), "nothing to vary");
    }
}
