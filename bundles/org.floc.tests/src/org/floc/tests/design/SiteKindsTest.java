package org.floc.tests.design;

import static org.floc.tests.design.Sites.step;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.design.Brief;
import org.floc.design.SiteComparison;
import org.floc.design.SiteDesign;
import org.floc.design.SiteKind;
import org.floc.design.YearlyCost;
import org.floc.engine.Monitor;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The three kinds of site for one brief. */
class SiteKindsTest {
    private static SiteComparison all;

    @BeforeAll
    static void compare() {
        all = SiteComparison.of(Brief.of(Draft.pairs("flow=200 cod=600 tn=55 tp=9 tss=330 vss=250 temperature=20 "
                + "stormFactor=3 compare=yes interest=5 price.energy=0.3")), Monitor.NONE);
    }

    private static SiteDesign design(SiteKind kind) {
        return all.design(kind).orElseThrow();
    }

    @ParameterizedTest
    @EnumSource
    void mineralsGatherByTheSludgeAge(SiteKind kind) {
        Result proof = design(kind).proof();
        assertEquals(0.2 * (330 - 250), step(design(kind), "Minerals"), 1e-9);
        double kilograms = 2 * Expect.metric(proof, "final.sbr1.X_ISS") * Expect.metric(proof, "final.sbr1.volume")
                / 1000;
        double daily = 0.2 * Expect.metric(proof, "final.influent.X_ISS");
        assertEquals(1, kilograms / (daily * step(design(kind), "Sludge age")), 0.06);
    }

    @ParameterizedTest
    @EnumSource
    void itTakesItsStormAndSpillsInALargerOne(SiteKind kind) {
        SiteDesign design = design(kind);
        assertTrue(design.holds(), design.verdict());
        Result storm = design.scenarios().getLast();
        assertTrue(Expect.metric(storm, "mean.sbr1.storm") > 0.05);
        assertEquals(0, Expect.metric(storm, "overflow"), 1e-3);
        Result flood = StudyRunner.run(Request.of(design.plant(), "storm")
                .with(Map.of("influent.weather.stormFactor", "8")), Monitor.NONE);
        assertTrue(Expect.metric(flood, "overflow") > 50);
        Expect.balanced(flood);
    }

    @ParameterizedTest
    @EnumSource
    void theYearlyCostPaysOffTheSiteAndItsRunning(SiteKind kind) {
        SiteDesign design = design(kind);
        YearlyCost cost = design.outline().cost();
        assertEquals(600 * design.outline().reactors() + 400 * design.outline().store(), step(design, "Tanks"), 1e-6);
        assertEquals(step(design, "Tanks") / presentValue(30) + step(design, "Machines") / presentValue(15),
                cost.capital(), 1e-6);
        // Lifting 200 m³/d by 4 m takes 2.18 kWh/d without losses.
        double daily = Expect.metric(design.scenarios().getFirst(), "energyPerDay")
                + (kind == SiteKind.STORE ? 2.18 / 0.6 : 0);
        assertEquals(1, cost.electricity() / (365 * 0.3 * daily), 1e-3);
    }

    /** Of 1 at the end of each of so many years, at 5 %. */
    private static double presentValue(int years) {
        return IntStream.rangeClosed(1, years).mapToDouble(year -> Math.pow(1.05, -year)).sum();
    }

    @Test
    void theKindsAreRankedByCostAndTheReportHasThem() {
        List<Double> costs = all.ranking().stream().map(kind -> design(kind).outline().cost().total()).toList();
        assertEquals(3, costs.size());
        assertEquals(costs.stream().sorted().toList(), costs);
        Result proof = StudyRunner.run(Request.of(design(SiteKind.CONTINUOUS).plant(), "")
                .with(Map.of("study.cycles", "1")), Monitor.NONE);
        assertEquals(all.table(), proof.tables().get("kinds"));
    }

    @ParameterizedTest
    @EnumSource(names = {"ALTERNATING", "CONTINUOUS"})
    void theReactorThatIsLeftInAnOverhaulGetsAllTheWater(SiteKind kind) {
        Result overhaul = design(kind).scenarios().get(3);
        assertEquals(Expect.metric(overhaul, "final.sbr2.level"), Expect.metric(overhaul, "mean.sbr2.level"), 1e-3);
        assertTrue(Expect.metric(overhaul, "effluent.flow") > 150);
    }
}
