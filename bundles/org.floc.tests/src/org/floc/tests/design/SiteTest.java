package org.floc.tests.design;

import static org.floc.tests.design.Sites.design;
import static org.floc.tests.design.Sites.step;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.design.Brief;
import org.floc.design.SiteDesign;
import org.floc.engine.Monitor;
import org.floc.model.Placement;
import org.floc.model.Plant;
import org.floc.model.Vessel;
import org.floc.model.io.PlantFiles;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteTest {
    @ParameterizedTest
    @CsvSource({"200, 8, store", "5000, 15, store", "30000, 8, store", "200, 8, alternating", "1000, 20, continuous"})
    void aSiteIsValidLaidOutAndWithinItsPermit(double flow, double celsius, String kind) {
        SiteDesign design = design("cod=600 tn=55 tp=9 flow=" + flow + " temperature=" + celsius + " kind=" + kind);
        Plant plant = PlantFiles.parse(PlantFiles.text(design.plant().plant()), "site.floc");
        assertEquals(List.of(), PlantCheck.check(plant, Path.of("")));
        assertLaidOut(plant);

        Result proof = design.proof();
        assertTrue(design.holds(), design.verdict());
        assertEquals(plant.getStudies().getFirst().getName(), proof.provenance().study());
        assertEquals(List.of(), design.warnings());
        Map.of("COD", 125, "BOD5", 25, "TSS", 35, "TN", 15, "S_NH", 5, "TP", 2).forEach(
                (quantity, limit) -> assertTrue(Expect.metric(proof, "effluent." + quantity) <= limit, quantity));
        Expect.near(flow, proof, "effluent.flow", 0.03);
        Expect.balanced(proof);
        // At a periodic state, what is wasted in a day is what the reactors hold over the sludge age.
        Expect.near(step(design, "Reactors") * Expect.metric(proof, "mean.sbr1.sludge") / step(design, "Sludge age"),
                proof, "sludgeProduction", 0.1);
        Expect.near(step(design, "MLSS by the balances"), proof, "MLSS", 0.1);
        assertEquals(1, step(design, "Sludge produced in the proof") / step(design, "Sludge produced"), 0.1);
    }

    /** No symbol is larger than a batch reactor's 120 by 100, and none but a vessel's than 60 by 40. */
    private static void assertLaidOut(Plant plant) {
        List<Placement> places = plant.getDiagram().getPlacements();
        assertEquals(plant.getElements(), places.stream().map(Placement::getElement).toList());
        for (Placement one : places) {
            for (Placement other : places) {
                assertTrue(one == other || isBefore(one, other) || isBefore(other, one),
                        one.getElement().getName() + " lies over " + other.getElement().getName());
            }
        }
    }

    private static boolean isBefore(Placement one, Placement other) {
        boolean large = one.getElement() instanceof Vessel;
        return one.getX() + (large ? 120 : 60) < other.getX() || one.getY() + (large ? 100 : 40) < other.getY();
    }

    @Test
    void aPlainSimulationFromSeedSludgeEndsWhereTheProofIs() {
        SiteDesign design = design("flow=200 temperature=20");
        Plant plant = design.plant().with(Map.of("influent.weather", "no")).plant();
        plant.getElements().stream().filter(Vessel.class::isInstance)
                .forEach(vessel -> ((Vessel) vessel).getInitial().clear());
        Result plain = StudyRunner.run(Request.of(PlantCase.of(plant, Path.of("")).withStudy("dynamic",
                Map.of("days", "80", "judgedDays", "2", "interval", "1440")), ""), Monitor.NONE);
        for (String key : List.of("effluent.TN", "effluent.COD", "mean.sbr1.sludge")) {
            Expect.near(Expect.metric(plain, key), design.proof(), key, 0.03);
        }

        Result overloaded = StudyRunner.run(Request.of(design.plant(), "").with(Map.of("influent.tn", "120")),
                Monitor.NONE);
        assertTrue(Expect.metric(overloaded, "violations") > 0);
    }

    @Test
    void phosphorusThatNoSludgeCanHoldIsPrecipitated() {
        SiteDesign design = design("flow=200 cod=400 tn=35 tp=20 temperature=18");
        assertTrue(design.holds());
        assertTrue(design.verdict().contains("Biology alone cannot meet the permit"), design.verdict());
        // Sludge holds at most a tenth of its mass as phosphorus, and each further kg takes 1.8 kg of iron.
        double beyondSludge = 0.2 * (20 - 2) - 0.1 * 0.2 * 400 * 0.35;
        assertTrue(step(design, "Iron") > 1.8 * beyondSludge);
    }

    @Test
    void aPopulationGivesTheFlowAndTheLoadsThatAreLeftOut() {
        SiteDesign design = design("population=1000 tp=6 temperature=20 reactors=1");
        assertEquals(200, step(design, "Mean flow"), 1e-9);
        assertEquals(120, step(design, "COD"), 1e-9);
        assertEquals(1.2, step(design, "Phosphorus"), 1e-9);
        assertTrue(design.holds());
    }

    @Test
    void aBriefThatCannotBeIsRefused() {
        Expect.fails(InputException.class, () -> design("flwo=5 temperature=-3"), "Did you mean \"flow\"",
                "temperature");
        Expect.fails(InputException.class, () -> design("flow=10 population=90000"), "does not fit the flow");
        Expect.fails(InputException.class, () -> design("cod=3000 tn=10"), "TN is 10 g/m³", "nutrient dose");
        Expect.fails(InputException.class, () -> design("kind=alternating reactors=1"), "cannot alternate");
        Expect.fails(InputException.class, () -> design("tss=200 vss=250"), "a part of tss");
        Expect.fails(InputException.class, () -> design("currency=a|b"), "setting currency");
    }

    @Test
    void aDesignCanBeCancelled() {
        assertThrows(CancellationException.class, () -> SiteDesign.of(Brief.of(Map.of()), new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        }));
    }
}
