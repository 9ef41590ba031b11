package org.floc.kinetics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private static String manual() throws IOException {
        return Files.readString(Path.of(System.getProperty("floc.root"), "docs", "kinetics.md"));
    }

    @Test
    void itsExamplesLoadAndNitrify() throws IOException {
        List<Biology> examples = Pattern.compile("(?s)```ini(.*?)```").matcher(manual()).results()
                .map(block -> KineticModel.parse(block.group(1), "kinetics.md").with(Map.of())).toList();
        Map<String, Double> water = Map.of("S_O", 0.5, "S_NH", 1.0, "S_ALK", 0.5, "X_A", 24.0);
        assertArrayEquals(new double[] {0.9 * 100 / 4, 0.7 * 100 / 8 * 200 / 201},
                examples.stream().mapToDouble(each -> new Beaker(each, 20).formation("S_NO", water)).toArray(), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("org.floc.kinetics.Beaker#shippedIds")
    void itListsEveryShippedModelWithItsSize(String id) throws IOException {
        Biology biology = Beaker.shipped(id).with(Map.of());
        String size = "| " + biology.components().size() + " | " + biology.model().reactions().size() + " |";
        assertTrue(manual().lines().anyMatch(line -> line.startsWith("| `" + id + "` |") && line.contains(size)), size);
    }
}
