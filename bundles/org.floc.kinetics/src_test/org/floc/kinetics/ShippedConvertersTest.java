package org.floc.kinetics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShippedConvertersTest {
    /** The digester's feed and outflow at the published steady state of BSM2, in both models. */
    private static final String FEED = """
            S_I 28.0665 S_S 48.9526 X_I 10361.7101 X_S 20375.0176 X_BH 10210.0698 X_BA 553.2808 X_P 3204.6601
            S_O 0.25225 S_NO 1.6871 S_NH 28.9098 S_ND 4.6834 X_ND 906.0933 S_ALK 7.1549
            """;
    private static final String CONVERTED_FEED = """
            S_su 0 S_aa 0.04388 S_fa 0 S_va 0 S_bu 0 S_pro 0 S_ac 0 S_h2 0 S_ch4 0 S_IC 0.0079326 S_IN 0.0019721
            S_I 0.028067 X_c 0 X_ch 3.7236 X_pr 15.9235 X_li 8.047 X_su 0 X_aa 0 X_fa 0 X_c4 0 X_pro 0 X_ac 0 X_h2 0
            X_I 17.0106 S_cat 0 S_an 0.0052101
            """;
    private static final String DIGESTED = """
            S_su 0.012394 S_aa 0.0055432 S_fa 0.10741 S_va 0.012333 S_bu 0.014003 S_pro 0.017584 S_ac 0.089315
            S_h2 2.5055e-07 S_ch4 0.05549 S_IC 0.095149 S_IN 0.094468 S_I 0.13087 X_c 0.10792 X_ch 0.020517
            X_pr 0.08422 X_li 0.043629 X_su 0.31222 X_aa 0.93167 X_fa 0.33839 X_c4 0.33577 X_pro 0.10112 X_ac 0.67724
            X_h2 0.28484 X_I 17.2162 S_cat 0 S_an 0.0052101
            """;
    private static final String CONVERTED_DIGESTED = """
            S_I 130.867 S_S 258.5789 X_I 17216.2434 X_S 2611.4843 X_BH 0 X_BA 0 X_P 626.0652 S_O 0 S_NO 0
            S_NH 1442.7882 S_ND 0.54323 X_ND 100.8668 S_ALK 97.8459
            """;

    private final Graph graph = new Graph();
    private final Biology adm1 = biology("adm1");

    private static Biology biology(String id) {
        return KineticModel.shipped(id).orElseThrow().with(Map.of());
    }

    private static double[] water(Biology biology, String table) {
        String[] words = table.strip().split("\\s+");
        return biology.concentrations(IntStream.range(0, words.length / 2).boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> Double.valueOf(words[2 * i + 1]))));
    }

    private Expr[] constants(double[] water) {
        return Arrays.stream(water).mapToObj(graph::constant).toArray(Expr[]::new);
    }

    private Function<String, Expr> digester(double[] contents) {
        return new Rates(adm1, graph.constant(35)).terms(constants(contents), new Expr[0])::get;
    }

    private ConvertedWater convert(Biology from, Biology to, double[] water, Function<String, Expr> vessel) {
        return ConvertedWater.of(ModelConverter.shipped(from, to).orElseThrow().between(from, to)
                .apply(constants(water), vessel));
    }

    /** The tables have five digits. */
    private static void assertPublished(Biology biology, String table, ConvertedWater sample) {
        double[] published = water(biology, table);
        for (int k = 0; k < published.length; k++) {
            assertEquals(published[k], sample.water()[k], 5e-5 * published[k] + 1e-12, biology.componentNames().get(k));
        }
        assertEquals(List.of(), sample.alarms());
    }

    @Test
    void theInterfacesOfBsm2GiveThePublishedStreams() {
        Biology asm1 = biology("asm1");
        Function<String, Expr> vessel = digester(water(adm1, DIGESTED));
        ConvertedWater feed = convert(asm1, adm1, water(asm1, FEED), vessel);
        assertPublished(adm1, CONVERTED_FEED, feed);
        assertEquals(1.6871, feed.released().get(Content.NITROGEN), 1e-9);
        ConvertedWater digested = convert(adm1, asm1, water(adm1, DIGESTED), vessel);
        assertPublished(asm1, CONVERTED_DIGESTED, digested);
        assertEquals(55.49025, digested.released().get(Content.COD), 1e-5);
    }

    static Stream<Arguments> pairs() {
        return Stream.concat(Stream.of("asm1", "asm1-reduced", "asm2d", "asm3", "asm3-biop", "asm3e")
                .map(id -> List.of(id, "adm1")), Stream.of(List.of("asm1", "asm3")))
                .flatMap(pair -> Stream.of(pair, pair.reversed())).map(pair -> Arguments.of(pair.toArray()));
    }

    private static Biology varied(String id, SplittableRandom random) {
        KineticModel model = KineticModel.shipped(id).orElseThrow();
        return model.with(model.parameters().stream().filter(each -> each.name().matches("(i|N)_.*"))
                .collect(Collectors.toMap(Parameter::name, each -> each.value() * random.nextDouble(0.5, 1.5))));
    }

    private static double total(Biology biology, Content content, double[] water) {
        return IntStream.range(0, water.length).mapToDouble(k -> biology.content(content, k) * water[k]).sum();
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void anyStreamIsConservedAndStaysAboveZeroAtAnyContents(String source, String target) {
        SplittableRandom random = new SplittableRandom(1);
        Function<String, Expr> vessel = digester(water(adm1, DIGESTED));
        for (int trial = 0; trial < 3; trial++) {
            Biology from = trial == 0 ? biology(source) : varied(source, random);
            Biology to = trial == 0 ? biology(target) : varied(target, random);
            int size = from.components().size();
            Function<double[], ConvertedWater> compiled = ConvertedWater.compile(ModelConverter.shipped(from, to)
                    .orElseThrow().between(from, to)
                    .apply(IntStream.range(0, size).mapToObj(graph::state).toArray(Expr[]::new), vessel));
            for (int stream = 0; stream < 300; stream++) {
                double[] water = IntStream.range(0, size).mapToDouble(k -> random.nextInt(4) == 0
                        ? -1e-4 * random.nextInt(2) : from.scale(k) * Math.pow(10, random.nextDouble(-2, 4))).toArray();
                ConvertedWater sample = compiled.apply(water);
                assertTrue(Arrays.stream(sample.water()).allMatch(each -> each >= 0 && Double.isFinite(each)));
                for (Content content : Content.LOADS) {
                    assertEquals(total(from, content, water),
                            total(to, content, sample.water()) + sample.released().get(content), 1e-8, content.word());
                }
            }
        }
    }

    /** Thickened sludge, there and back. */
    @ParameterizedTest
    @ValueSource(strings = {"asm2d", "asm3", "asm3-biop", "asm3e"})
    void sludgeKeepsItsInertSolidsPhosphorusAndChargeWithoutAnAlarm(String id) {
        Biology own = biology(id);
        Map<String, Double> thick = new HashMap<>(own.model().seed());
        thick.replaceAll((name, value) -> name.startsWith("X_") ? 10 * value : value);
        thick.putAll(Map.of("X_MeP", 900.0, "X_MeOH", 400.0, "S_ALK", 60.0, "S_O", 0.0, "S_NO", 0.0));
        double[] sludge = own.concentrations(thick);
        ConvertedWater fed = convert(own, adm1, sludge, name -> null);
        Function<String, Expr> vessel = digester(fed.water());
        assertEquals(7, ConvertedWater.value(vessel.apply("pH")), 1e-6);
        ConvertedWater back = convert(adm1, own, fed.water(), vessel);
        assertEquals(List.of(), Stream.concat(fed.alarms().stream(), back.alarms().stream()).toList());
        double biomass = Stream.of("X_H", "X_A", "X_PAO").mapToDouble(name -> thick.getOrDefault(name, 0.0)).sum();
        assertEquals(thick.get("X_I") + 0.32 * biomass, own.measure("X_I", back.water()), 1e-8);
        for (Content content : Content.CONSERVED) {
            assertEquals(total(own, content, sludge), total(own, content, back.water()), 1e-4, content.word());
        }
        if (own.carries("X_MeP")) {
            assertEquals(1300, own.measure("X_MeP", back.water()) + own.measure("X_MeOH", back.water()), 1e-9);
        }
    }

    @Test
    void aDemandThatCannotBeMetAndPhosphorusWithoutAPlaceRaiseAlarms() {
        Biology asm1 = biology("asm1");
        assertTrue(convert(asm1, adm1, water(asm1, "S_NO 10 S_S 20"), name -> null).alarms().getFirst()
                .matches("Some S_NO cannot be converted from ASM1 to ADM1.*\\(S_S, X_S, X_BH, X_BA\\).*"));
        double[] rich = water(adm1, "S_IP 0.001");
        ConvertedWater sample = convert(adm1, asm1, rich, digester(rich));
        assertTrue(sample.alarms().getFirst().startsWith("Some S_IP cannot be converted"));
        assertEquals(31, sample.released().get(Content.PHOSPHORUS), 1e-12);
    }

    @Test
    void aModelThatExtendsAShippedOneFindsItsConverterAndMineralsPass() {
        String text = "[model]\nextends = asm1\n[components]\nX_ash = particulate, TSS 1\n";
        Biology mine = KineticModel.parse(text, "mine").with(Map.of());
        Biology digester = KineticModel.parse(text.replace("asm1", "adm1").replace(", TSS 1", " [kg/m3], TSS 1000"),
                "digester").with(Map.of());
        assertEquals(0.7, digester.measure("X_ash", convert(mine, digester, water(mine, "X_ash 700"), name -> null)
                .water()), 1e-15);
        assertFalse(convert(mine, adm1, water(mine, "X_ash 700"), name -> null).alarms().isEmpty());
        Biology richer = KineticModel.parse(text.replace("TSS", "COD"), "richer").with(Map.of());
        assertTrue(assertThrows(InputException.class, () -> convert(richer, adm1, new double[0], name -> null))
                .getMessage().contains("asm1-to-adm1.converter: no step takes X_ash"));
        assertTrue(ModelConverter.shipped(KineticModel.parse(ModelReaderTest.TEXT, "tiny").with(Map.of()), adm1)
                .isEmpty());
    }
}
