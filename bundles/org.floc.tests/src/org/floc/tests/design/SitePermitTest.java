package org.floc.tests.design;

import static org.floc.tests.design.Sites.design;
import static org.floc.tests.design.Sites.step;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;

import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.design.Brief;
import org.floc.design.SiteDesign;
import org.floc.engine.Judgement;
import org.floc.engine.Monitor;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;

/** What the verdict on a new site rests on. */
class SitePermitTest {
    private static double value(Result result, String label) {
        return result.limits().stream().filter(limit -> limit.label().equals(label)).findFirst().orElseThrow().value();
    }

    @Test
    void limitsOfEveryFormAreDesignedForAndProved() {
        SiteDesign design = SiteDesign.of(Brief.of(Map.of("flow", "200", "temperature", "20", "permit.S_NH.daily",
                "0.8",
                "permit.TN.p95", "12", "otherLimits", "TP.monthly=1.5; COD.load=12 kg/d; BOD5.removal=95")),
                Monitor.NONE);
        assertTrue(design.holds(), design.verdict());
        for (Result run : List.of(design.proof(), design.scenarios().getFirst())) {
            assertEquals(11, run.limits().stream().filter(Judgement.Verdict::isMet).count());
            assertTrue(value(run, "S_NH (worst day)") > 1.05 * value(run, "S_NH"), "The days must differ");
            assertEquals(value(run, "COD") * Expect.metric(run, "effluent.flow") / 1000, value(run, "COD load"), 0.01);
        }

        Result stricter = StudyRunner.run(Request.of(design.plant(), "").with(Map.of("permit.S_NH.daily",
                Double.toString(1.02 * value(design.proof(), "S_NH")))), Monitor.NONE);
        assertEquals(Verdict.Status.BROKEN, stricter.verdict().status());
        assertEquals(1, Expect.metric(stricter, "violations"));
    }

    @Test
    void aLoadOrARemovalSizesLikeTheConcentrationThatItAllows() {
        // 200 m³/d at 8 g/m³ are 1.6 kg/d, and a fifth of the 40 g/m³ that come.
        for (String limit : List.of("permit.TN.load=1.6", "permit.TN.removal=80")) {
            SiteDesign design = design("flow=200 cod=500 tn=40 tp=8 temperature=20 " + limit);
            assertEquals(0.8 * 8 - 3, step(design, "Nitrate allowed"), 1e-9);
            assertTrue(design.holds(), design.verdict());
        }
    }

    @Test
    void aLimitThatNoSiteIsDesignedForIsRefused() {
        Map.of("permit.TN.weekly", "5", "permit.TKN", "5", "permit.TN.p120", "5", "permit.TN.removal", "120",
                "permit.TP.daily", "-1", "permit.TN", "lots").forEach((path, text) -> Expect.fails(InputException.class,
                        () -> Brief.of(Map.of(path, text)), "setting " + path));
        Expect.fails(InputException.class, () -> Brief.of(Map.of("permit.TN", "9", "otherLimits", "TN=8")), "twice");
    }

    @Test
    void whatIsAssumedIsNamedWithItsValue() {
        SiteDesign design = design("flow=200 cod=500 temperature=30");
        assertEquals(1, design.warnings().size());
        assertTrue(design.warnings().getFirst().contains("1000 people: tn 55 g/m³, tp 9 g/m³."), design.verdict());
        assertTrue(design.verdict().contains("alkalinity 7 mol/m³"), design.verdict());
        assertFalse(design.verdict().contains("temperature 30"), design.verdict());
        // Benson and Krause's table for fresh water at 30 °C.
        assertEquals(7.56, step(design, "Oxygen saturation"), 0.05);
    }

    @Test
    void aReactorThatComesToNoPeriodicStateProvesNothing() {
        SiteDesign design = design("flow=200 temperature=20 reactors=1");
        Result unwasted = StudyRunner.run(Request.of(design.plant(), "").with(Map.of("sbr1.waste.sludgeAge", "900",
                "sbr1.carryOver", "0", "sbr1.settling", "ideal", "influent.cod", "100", "permit.TN", "100",
                "permit.TP", "100", "study.cycles", "2", "sbr1.waste.duration", "0")), Monitor.NONE);
        assertEquals(Verdict.Status.PARTLY_JUDGED, unwasted.verdict().status(), unwasted.verdict().toString());
        assertTrue(unwasted.verdict().toString().contains("no cycle was found that repeats"));
    }
}
