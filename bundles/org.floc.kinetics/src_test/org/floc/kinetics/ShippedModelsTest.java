package org.floc.kinetics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShippedModelsTest {
    private static final String IDS = "org.floc.kinetics.Beaker#shippedIds";

    private static void assertRow(Biology biology, int process, Map<String, Double> expected) {
        assertArrayEquals(biology.concentrations(expected), IntStream.range(0, biology.components().size())
                .mapToDouble(k -> biology.coefficient(process, k)).toArray(), 1e-12,
                biology.model().reactions().get(process).name());
    }

    @Test
    void everyModelFileIsRegistered() throws IOException {
        try (Stream<Path> files = Files.list(Beaker.file("").getParent())) {
            assertEquals(files.filter(Files::isRegularFile).collect(Collectors.toSet()),
                    Beaker.shippedIds().stream().map(Beaker::file).collect(Collectors.toSet()));
        }
    }

    /** Henze et al. (1987), at other parameters than the file's. */
    @Test
    void asm1HasThePublishedCoefficients() {
        double yh = 0.61;
        double ya = 0.21;
        double fp = 0.11;
        double ixb = 0.086;
        double ixp = 0.05;
        Biology asm1 = Beaker.shipped("asm1").with(Map.of("Y_H", yh, "Y_A", ya, "f_P", fp, "i_XB", ixb, "i_XP", ixp));
        assertRow(asm1, 0, Map.of("S_S", -1 / yh, "X_BH", 1.0, "S_O", -(1 - yh) / yh, "S_NH", -ixb,
                "S_ALK", -ixb / 14));
        assertRow(asm1, 1, Map.of("S_S", -1 / yh, "X_BH", 1.0, "S_NO", -(1 - yh) / (2.86 * yh), "S_NH", -ixb,
                "S_ALK", (1 - yh) / (14 * 2.86 * yh) - ixb / 14));
        assertRow(asm1, 2, Map.of("X_BA", 1.0, "S_O", -(4.57 - ya) / ya, "S_NO", 1 / ya, "S_NH", -ixb - 1 / ya,
                "S_ALK", -ixb / 14 - 1 / (7 * ya)));
        assertRow(asm1, 3, Map.of("X_BH", -1.0, "X_S", 1 - fp, "X_P", fp, "X_ND", ixb - fp * ixp));
        assertRow(asm1, 4, Map.of("X_BA", -1.0, "X_S", 1 - fp, "X_P", fp, "X_ND", ixb - fp * ixp));
        assertRow(asm1, 5, Map.of("S_ND", -1.0, "S_NH", 1.0, "S_ALK", 1.0 / 14));
        assertRow(asm1, 6, Map.of("X_S", -1.0, "S_S", 1.0));
        assertRow(asm1, 7, Map.of("X_ND", -1.0, "S_ND", 1.0));
    }

    @ParameterizedTest
    @MethodSource(IDS)
    void reactionsConserveCodNitrogenPhosphorusCarbonAndCharge(String id) {
        SplittableRandom random = new SplittableRandom(1);
        KineticModel model = Beaker.shipped(id);
        for (int trial = 0; trial < 10; trial++) {
            Biology biology = model.with(model.parameters().stream().collect(
                    Collectors.toMap(Parameter::name, each -> each.value() * random.nextDouble(0.8, 1.2))));
            double[] formed = new Beaker(biology, random.nextDouble(5, 30))
                    .formation(random.doubles(biology.components().size(), 0, 50).toArray());
            for (Content content : Content.CONSERVED_WITH_CARBON) {
                double[] parts = IntStream.range(0, formed.length)
                        .mapToDouble(k -> biology.content(content, k) * formed[k]).toArray();
                assertEquals(0, Arrays.stream(parts).sum(), 1e-13 * Arrays.stream(parts).map(Math::abs).sum(),
                        content.symbol());
            }
        }
    }

    @ParameterizedTest
    @MethodSource(IDS)
    void whatIsAbsentIsNeverConsumedAndAllStaysFinite(String id) {
        SplittableRandom random = new SplittableRandom(2);
        Beaker beaker = new Beaker(Beaker.shipped(id).with(Map.of()), 15);
        double[] scarce = {0, -0.0, -1e-12, -1e-3, 1e-300, 1e-12};
        for (int trial = 0; trial < 300; trial++) {
            double share = trial == 0 ? 1 : random.nextDouble();
            double[] water = DoubleStream.generate(() -> random.nextDouble() < share
                    ? scarce[random.nextInt(scarce.length)] : Math.pow(10, random.nextDouble(-2, 4)))
                    .limit(beaker.biology.components().size()).toArray();
            double[] formed = beaker.formation(water);
            assertTrue(DoubleStream.concat(Arrays.stream(formed), Arrays.stream(beaker.slopes(water)))
                    .allMatch(Double::isFinite), () -> Arrays.toString(water));
            for (int k = 0; k < water.length; k++) {
                assertTrue(water[k] > 0 || formed[k] >= 0, beaker.biology.componentNames().get(k) + " is formed at "
                        + formed[k] + " in " + Arrays.toString(water));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(IDS)
    void everyModelIsExplainedAndReadyToRun(String id) {
        KineticModel model = Beaker.shipped(id);
        Biology biology = model.with(Map.of());
        model.parameters().forEach(parameter -> assertFalse(parameter.help().isBlank(), parameter.name()));
        model.components().forEach(component -> assertFalse(component.help().isBlank(), component.name()));
        int substrate = biology.index(KineticModel.Role.SUBSTRATE).orElseThrow();
        double grams = biology.components().get(substrate).unit().startsWith("kg") ? 1000 : 1;
        assertEquals(1, biology.measure("COD", biology.concentrations(model.fractions())) / grams, 1e-12);
        assertTrue(biology.measure("TSS", biology.concentrations(model.seed())) > 2000);
        assertEquals(grams, biology.content(Content.COD, substrate));
    }

    /** The typical values of Gujer et al. (1999) and Henze et al. (1999) at 10 °C; ASM2d's at 15 °C are rounded. */
    @ParameterizedTest
    @CsvSource({"asm3, k_H, 2", "asm3, k_STO, 2.5", "asm3, mu_H, 1", "asm3, b_H, 0.1", "asm3, mu_A, 0.35",
        "asm3, b_A, 0.05", "asm3, b_A_NO, 0.02", "asm2d, mu_H, 3", "asm2d, q_PHA, 2", "asm2d, mu_PAO, 0.67",
        "asm2d, mu_A, 0.35", "asm2d, b_A, 0.05"})
    void ratesFallToThePublishedValuesInTheCold(String id, String name, double cold) {
        KineticModel model = Beaker.shipped(id);
        Parameter rate = model.parameter(name).orElseThrow();
        assertEquals(cold, rate.value() * Math.exp(rate.theta() * (10 - model.temperature())),
                cold * ("asm3".equals(id) ? 1e-6 : 0.04));
    }

    /** Fe(OH)3 + PO4 = FePO4, with 106.9 and 150.8 g a mole and 31 g of phosphorus. */
    @ParameterizedTest
    @ValueSource(strings = {"asm2d", "asm3e"})
    void metalHydroxideBindsPhosphateMoleForMole(String id) {
        Beaker beaker = new Beaker(Beaker.shipped(id).with(Map.of()), 20);
        Map<String, Double> water = Map.of("S_PO4", 2.0, "S_ALK", 5.0,
                beaker.biology.model().roles().get(KineticModel.Role.PRECIPITANT), 10.0);
        assertEquals(-20, beaker.formation("S_PO4", water), 1e-12);
        assertEquals(-106.9 / 31, beaker.formation("X_MeOH", water) / 20, 0.01);
        assertEquals(150.8 / 31, beaker.formation("X_MeP", water) / 20, 0.01);
        assertEquals(0.6 * 0.5 * 100, beaker.formation("S_PO4", Map.of("X_MeP", 100.0, "S_ALK", 0.5)), 1e-9);
    }
}
