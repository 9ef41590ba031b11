package org.floc.kinetics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private static String manual(String page) throws IOException {
        return Files.readString(Path.of(System.getProperty("floc.root"), "docs", page));
    }

    @Test
    void itsExamplesLoadAndNitrify() throws IOException {
        List<Biology> examples = Pattern.compile("(?s)```ini(.*?)```").matcher(manual("kinetics.md")).results()
                .map(block -> KineticModel.parse(block.group(1), "kinetics.md").with(Map.of())).toList();
        Map<String, Double> water = Map.of("S_O", 0.5, "S_NH", 1.0, "S_ALK", 0.5, "X_A", 24.0, "X_BA", 24.0);
        double ions = Math.sqrt(0.25e-3 * 0.25e-3 + Math.pow(10, -6.35) * 0.5e-3 + 1e-14) - 0.25e-3;
        double slowed = 0.5 * Math.exp(5 * 0.1021651) * 100 / 2 * 5 / 9 / (1 + ions * Math.pow(10, 6.5));
        assertArrayEquals(new double[] {0.9 * 100 / 4, slowed, 0.7 * 100 / 8 * 200 / 201},
                examples.stream().mapToDouble(each -> new Beaker(each, 20).formation("S_NO", water)).toArray(), 1e-9);
    }

    @Test
    void theExampleOfAConverterFitsItsModel() throws IOException {
        List<String> blocks = Pattern.compile("(?s)```ini(.*?)```").matcher(manual("converters.md")).results()
                .map(block -> block.group(1)).toList();
        Biology from = KineticModel.parse(blocks.getFirst(), "converters.md").with(Map.of());
        Biology to = Beaker.shipped("adm1").with(Map.of());
        Graph graph = new Graph();
        Expr[] water = Arrays.stream(from.concentrations(Map.of("X_fat", 1000.0, "S_NH", 20.0)))
                .mapToObj(graph::constant).toArray(Expr[]::new);
        double[] made = ConvertedWater.of(ModelConverter.parse(blocks.getLast(), "converters.md").between(from, to)
                .apply(water, name -> null)).water();
        assertArrayEquals(new double[] {0.9, 0.1, 0.001},
                Stream.of("X_li", "X_I", "S_IN").mapToDouble(name -> to.measure(name, made)).toArray(), 1e-12);
    }

    @ParameterizedTest
    @MethodSource("org.floc.kinetics.Beaker#shippedIds")
    void itListsEveryShippedModelWithItsSize(String id) throws IOException {
        Biology biology = Beaker.shipped(id).with(Map.of());
        String size = "| " + biology.components().size() + " | " + biology.model().reactions().size() + " |";
        assertTrue(manual("kinetics.md").lines()
                .anyMatch(line -> line.startsWith("| `" + id + "` |") && line.contains(size)), size);
    }
}
