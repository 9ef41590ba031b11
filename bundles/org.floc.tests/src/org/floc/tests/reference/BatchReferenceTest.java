package org.floc.tests.reference;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.study.PlantCase;
import org.floc.examples.Examples;
import org.floc.tests.reference.HandCodedReactor.Inputs;
import org.floc.tests.reference.HandCodedReactor.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchReferenceTest {
    private static final List<String> KEYS = List.of("effluent.S_NH", "effluent.S_NO", "effluent.S_PO4", "effluent.TN",
            "final.sbr.X_TSS", "final.sbr.X_PAO", "final.sbr.X_A", "oxygen");
    /** By the number of cycles, from a third program under LSODA at a tolerance of 1e-9. */
    private static final Map<Integer, List<Double>> TABLE = Map.of(
            1, List.of(0.5602, 4.4911, 0.01512, 5.3594, 4410.2, 660.21, 101.68, 953.43),
            10, List.of(2.9554, 2.9766, 0.00816, 6.2434, 5742.7, 1441.42, 113.28, 1030.05));

    private static Map<String, Double> product(Map<String, String> overrides) {
        return Agreement.metrics(PlantCase.load(Examples.named("sbr-reference").file()), "cycles", overrides);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10})
    void handCodedReactorGivesTheReferenceTable(int cycles) {
        Map<String, Double> row = KEYS.stream()
                .collect(Collectors.toMap(key -> key, key -> TABLE.get(cycles).get(KEYS.indexOf(key))));
        Agreement.assertWithin(1e-3, row, new HandCodedReactor(Inputs.REFERENCE).run(cycles));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void productAgreesWithTheHandCodedReactorOnAChangedPlant(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double cod = random.nextDouble(300, 800);
        Inputs inputs = new Inputs(random.nextDouble(2000, 8000), random.nextDouble(4000, 20_000), cod,
                cod * random.nextDouble(0.06, 0.11), cod * random.nextDouble(0.012, 0.025), random.nextDouble(9, 25),
                random.nextDouble(0.6, 1.3), Stream.generate(() -> new Round(random.nextDouble(1, 3),
                        random.nextDouble(1, 4), random.nextDouble(0.5, 3))).limit(3).toList());
        int cycles = random.nextInt(1, 6);
        Map<String, String> overrides = overrides(inputs);
        overrides.put("study.cycles", Integer.toString(cycles));
        Agreement.assertWithin(5e-3, new HandCodedReactor(inputs).run(cycles), product(overrides));
    }

    @Test
    void asm3eWithoutItsLagIsTheReferenceModel() {
        Agreement.assertWithin(5e-3, new HandCodedReactor(Inputs.REFERENCE).run(3),
                product(Map.of("kinetics.model", "asm3e", "kinetics.lag", "0", "study.cycles", "3")));
    }

    @Test
    void theLagLeavesMoreAmmonium() {
        double lagging = product(Map.of("kinetics.model", "asm3e", "sbr.initial.X_EH", "1500",
                "sbr.initial.X_EA", "100")).get("effluent.S_NH");
        assertTrue(lagging > 1.05 * TABLE.get(10).getFirst(), () -> "S_NH is " + lagging);
    }

    private static Map<String, String> overrides(Inputs inputs) {
        Map<String, String> overrides = new HashMap<>();
        Map.of("sbr.volume", inputs.volume(), "sbr.fillFlow", inputs.fillFlow(), "influent.cod", inputs.cod(),
                "influent.tn", inputs.tn(), "influent.tp", inputs.tp(), "influent.temperature", inputs.temperature(),
                "kinetics.mu_A", inputs.nitrifierGrowth())
                .forEach((path, value) -> overrides.put(path, Double.toString(value)));
        for (int i = 1; i <= inputs.rounds().size(); i++) {
            Round round = inputs.rounds().get(i - 1);
            overrides.put("sbr.aerate" + i + ".oxygenSetPoint", Double.toString(round.setPoint()));
            overrides.put("sbr.aerate" + i + ".duration", Double.toString(round.aerated()));
            overrides.put("sbr.mix" + i + ".duration", Double.toString(round.mixed()));
        }
        return overrides;
    }
}
