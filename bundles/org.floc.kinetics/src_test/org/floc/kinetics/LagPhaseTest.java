package org.floc.kinetics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;

class LagPhaseTest {
    private static final KineticModel MODEL = Beaker.shipped("asm3e");

    private static Map<String, Double> sludge(double oxygen, double readyShare) {
        return Map.of("S_O", oxygen, "S_NH", 10.0, "S_PO4", 3.0, "S_ALK", 5.0, "X_STO", 80.0, "X_H", 1500.0,
                "X_A", 100.0, "X_EH", 1500 * readyShare, "X_EA", 100 * readyShare);
    }

    @Test
    void switchedOffItIsExactlyAsm3WithBioP() {
        Beaker plain = new Beaker(Beaker.shipped("asm3-biop").with(Map.of()), 12);
        Beaker off = new Beaker(MODEL.with(Map.of("lag", 0.0)), 12);
        int shared = plain.biology.components().size();
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50; trial++) {
            double[] water = Arrays.copyOf(random.doubles(shared + 2, 0, 30).toArray(), shared + 4);
            double[] formed = off.formation(water);
            assertArrayEquals(plain.formation(water), Arrays.copyOf(formed, shared), 1e-10);
            assertArrayEquals(new double[2], Arrays.copyOfRange(formed, shared + 2, shared + 4), 0);
        }
    }

    @Test
    void growthGoesWithTheShareOfBiomassThatIsReady() {
        Beaker beaker = new Beaker(MODEL.with(Map.of("b_H", 0.0, "b_A", 0.0)), 20);
        for (String biomass : List.of("X_H", "X_A")) {
            double full = beaker.formation(biomass, sludge(2, 1));
            assertTrue(full > 0);
            assertEquals(0.25 * full, beaker.formation(biomass, sludge(2, 0.25)), 1e-9);
            assertEquals(full, beaker.formation(biomass, sludge(2, 3)), 1e-9);
        }
    }

    @Test
    void enzymesDecayAtFirstOrderWithoutOxygenAndNitrate() {
        Beaker beaker = new Beaker(MODEL.with(Map.of("k_EH_off", 2.0, "k_EA_off", 3.0)), 20);
        assertEquals(-2 * 750, beaker.formation("X_EH", sludge(0, 0.5)), 1e-9);
        assertEquals(-3 * 50, beaker.formation("X_EA", sludge(0, 0.5)), 1e-9);
    }

    @Test
    void underAirEnzymesRecoverAndThenKeepPaceWithTheBiomass() {
        Beaker beaker = new Beaker(MODEL.with(Map.of()), 20);
        assertEquals(48 * 2 / 2.2 * 1500, beaker.formation("X_EH", sludge(2, 0)), 1e-8);
        assertEquals(48 * 2 / 2.5 * 100, beaker.formation("X_EA", sludge(2, 0)), 1e-8);
        assertEquals(beaker.formation("X_H", sludge(1e9, 1)), beaker.formation("X_EH", sludge(1e9, 1)), 1e-6);
        assertEquals(beaker.formation("X_A", sludge(1e9, 1)), beaker.formation("X_EA", sludge(1e9, 1)), 1e-6);
    }

    @Test
    void enzymesSettleButNoLaboratoryFindsThem() {
        Biology biology = MODEL.with(Map.of());
        double[] enzymes = biology.concentrations(Map.of("X_EH", 1.0, "X_EA", 1.0));
        Biology.TOTALS.forEach(total -> assertEquals(0, biology.measure(total, enzymes)));
        assertEquals(2, biology.components().stream()
                .filter(component -> component.name().startsWith("X_E") && component.settles()).count());
    }
}
