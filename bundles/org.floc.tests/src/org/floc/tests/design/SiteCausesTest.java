package org.floc.tests.design;

import static org.floc.tests.design.Sites.design;
import static org.floc.tests.design.Sites.step;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.floc.design.SiteDesign;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;

/** A design names what holds its sludge back, and treats that. */
class SiteCausesTest {
    private static void assertSays(SiteDesign design, String... parts) {
        for (String part : parts) {
            assertTrue(design.verdict().contains(part), part + " is not in " + design.verdict());
        }
    }

    private static void assertTextbookVolume(SiteDesign design) {
        assertTrue(design.holds(), design.verdict());
        assertEquals(step(design, "Textbook volume"), step(design, "Volume"));
        assertSays(design, "no larger than the textbook sizing");
    }

    @Test
    void nitrifiersThatBioPStarvesGetPhosphateAndNotVolume() {
        SiteDesign design = design("flow=7570 cod=485 tn=35 tp=6 temperature=12 reactors=2 svi=150 permit.S_NH=1");
        assertTextbookVolume(design);
        assertSays(design, "bio-P takes the phosphate down", "cuts the nitrifiers' growth",
                "The sludge decides the volume");
        assertFalse(design.verdict().contains("iron"), design.verdict());
        assertEquals(List.of(), design.warnings());
        Expect.near(step(design, "Sludge age"), design.proof(), "sludgeAge", 0.02);
        Expect.near(24 * step(design, "Volume") / 7570, design.proof(), "retentionTime", 0.02);
    }

    @Test
    void lostNitrifiersAreTreatedAlsoWhereThePermitWouldHideThem() {
        SiteDesign design = design("flow=200 cod=485 tn=35 tp=6 temperature=12 permit.S_NH=50 permit.TN=50");
        assertTextbookVolume(design);
        assertSays(design, "bio-P takes the phosphate down", "asks for no nitrification");
        assertTrue(Expect.metric(design.proof(), "effluent.S_NH") < 5);
    }

    @Test
    void sewageThatIsPoorInPhosphorusGetsItAsANutrient() {
        SiteDesign design = design("flow=100 cod=485 tn=18 tp=2.6 temperature=10 permit.S_NH=3");
        assertTextbookVolume(design);
        assertSays(design, "of phosphorus as a nutrient");
        assertFalse(design.verdict().contains("iron"), design.verdict());
    }

    @Test
    void softWaterGetsAlkaliAndNotVolume() {
        SiteDesign design = design("flow=200 cod=450 tn=50 tp=5 temperature=20 alkalinity=1");
        assertTextbookVolume(design);
        assertSays(design, "of alkali as CaCO₃, because otherwise nitrification spends all the alkalinity");
        // Nitrogen that is denitrified takes 1 mol for each 14 g, and over half of the 50 g/m³ comes as ammonium.
        double mol = step(design, "Alkali") / 50 / 0.2;
        assertTrue(mol > 25.0 / 14 + 1.5 - 1 && mol < 2 * 50.0 / 14, mol + " mol/m³");
        assertTrue(Expect.metric(design.proof(), "effluent.S_ALK") > 1.4);
    }

    @Test
    void nitrateThatLacksCarbonGetsCarbonAndTheVolumeForItsSludge() {
        SiteDesign design = design("flow=200 cod=280 tn=65 tp=3 temperature=20 alkalinity=10 permit.TP=5 svi=160");
        assertTrue(design.holds(), design.verdict());
        assertSays(design, "COD as a carbon source, because otherwise denitrification lacks carbon",
                "above the textbook sizing", "for the sludge from the carbon");
    }

    @Test
    void aScenarioThatBreaksThePermitHeadsTheVerdict() {
        SiteDesign design = design("flow=200 cod=600 tn=55 tp=9 temperature=20 permit.S_NH=2");
        assertTrue(design.holds());
        assertFalse(design.holdsAlways());
        assertTrue(design.verdict().startsWith("In the scenario "), design.verdict());
        assertSays(design, "one-reactor-out, for which the site is not sized, the permit is not met");
    }
}
