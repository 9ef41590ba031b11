package org.floc.tests.plantwide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.api.Catalog;
import org.floc.api.result.Result;
import org.floc.kinetics.Biology;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReducedModelTest {
    @TempDir
    Path folder;

    private static void assertRow(Biology biology, int process, Map<String, Double> expected) {
        assertArrayEquals(biology.concentrations(expected),
                IntStream.range(0, 7).mapToDouble(k -> biology.coefficient(process, k)).toArray(), 1e-12);
    }

    /** Protoulis (2023), section 3.2.2, at other parameters than the file's. */
    @Test
    void itHasThePublishedCoefficients() {
        double yh = 0.61;
        double ya = 0.21;
        double fp = 0.11;
        double ixb = 0.086;
        Biology model = Catalog.KINETIC_MODELS.get("asm1-reduced").create()
                .with(Map.of("Y_H", yh, "Y_A", ya, "f_P", fp, "i_XB", ixb));
        assertRow(model, 0, Map.of("S_S", -1 / yh, "X_BH", 1.0, "S_O", -(1 - yh) / yh, "S_NH", -ixb));
        assertRow(model, 1, Map.of("S_S", -1 / yh, "X_BH", 1.0, "S_NO", -(1 - yh) / (2.86 * yh), "S_NH", -ixb));
        assertRow(model, 2, Map.of("X_BA", 1.0, "S_O", -(4.57 - ya) / ya, "S_NO", 1 / ya, "S_NH", -ixb - 1 / ya));
        assertRow(model, 3, Map.of("X_BH", -1.0, "X_S", 1 - fp));
        assertRow(model, 4, Map.of("X_BA", -1.0, "X_S", 1 - fp));
        assertRow(model, 5, Map.of("S_NH", 1.0));
        assertRow(model, 6, Map.of("X_S", -1.0, "S_S", 1.0));
    }

    /** Section 3.3: the ratio is (Q + Qr - V / sludge age) / Qr. */
    @Test
    void aSeparatorThickensByTheCompactionRatio() {
        Result result = StepFeedPlant.of(folder, "asm1-reduced", "Separator").run("steady", "");
        double solids = Expect.metric(result, "final.second.TSS");
        double lost = StepFeedPlant.WASTE * Expect.metric(result, "final.sludge.TSS");
        double sludgeAge = StepFeedPlant.VOLUME * solids / lost;
        Expect.near((2 * StepFeedPlant.FLOW - StepFeedPlant.VOLUME / sludgeAge) / StepFeedPlant.FLOW * solids, result,
                "final.back.TSS", 1e-6);
        Expect.balanced(result);
    }

    @Test
    void itComesToRestNearTheFullModel() {
        Result full = StepFeedPlant.of(folder, "asm1", "Separator").run("steady", "");
        Result reduced = StepFeedPlant.of(folder, "asm1-reduced", "Separator").run("steady", "");
        for (String component : List.of("S_NH", "S_O", "X_BH", "X_BA")) {
            String key = "final.second." + component;
            Expect.near(Expect.metric(full, key), reduced, key, 0.1);
        }
    }
}
