package org.floc.kinetics.symbolic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExcerptTest {
    private final Graph graph = new Graph();

    private static double value(Expr expression, double[] state, double[] parameters) {
        Excerpt excerpt = Excerpt.of(List.of(expression));
        double[] out = new double[1];
        excerpt.program().bind(Arrays.stream(excerpt.parameters()).mapToDouble(i -> parameters[i]).toArray())
                .evaluate(Arrays.stream(excerpt.states()).mapToDouble(i -> state[i]).toArray(), out);
        return out[0];
    }

    private Expr uptake(int substrate, int biomass) {
        return graph.state(substrate).over(graph.state(substrate).plus(graph.parameter(substrate)))
                .times(graph.state(biomass));
    }

    @Test
    void equalTermsOfOtherStatesShareTheirCodeAndKeepTheirValues() {
        Expr first = uptake(1, 2);
        Expr second = uptake(3, 5);
        assertSame(Excerpt.of(List.of(first)).program(), Excerpt.of(List.of(second)).program());
        assertEquals(9.0 / (9 + 3) * 20, value(second, new double[] {0, 1, 2, 9, 4, 20}, graph.parameterValues()));
    }

    @Test
    void whatASwitchTurnsOffIsNoLongerRead() {
        Expr on = graph.parameter(1);
        List<Expr> blend = List.of(on.over(graph.state(4)).times(uptake(1, 2))
                .plus(on.complement().times(graph.state(3))));
        assertArrayEquals(new int[] {3}, Excerpt.statesOf(Substitution.fix(Map.of(0, 0.0), blend)).toArray());
        assertArrayEquals(new int[] {1, 2, 4}, Excerpt.statesOf(Substitution.fix(Map.of(0, 1.0), blend)).toArray());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theTermsOfAnExpressionAddUpToItAndEachKeepsToItsRegion(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] state = random.doubles(8, 0.5, 1).toArray();
        Expr sum = graph.zero();
        for (int i = 0; i < 30; i++) {
            Expr term = graph.state(random.nextInt(8));
            sum = switch (random.nextInt(4)) {
                case 0 -> sum.plus(term.exp());
                case 1 -> term.minus(sum);
                case 2 -> sum.times(graph.state(random.nextInt(2)));
                default -> sum.minus(term.times(graph.state(random.nextInt(8))));
            };
        }
        Map<Integer, Expr> terms = new Regions(index -> index / 2).terms(sum);
        assertTrue(terms.size() > 2);
        assertEquals(value(sum, state, state),
                terms.values().stream().mapToDouble(term -> value(term, state, state)).sum(), 1e-12);
        terms.forEach((region, term) -> assertTrue(region == Regions.SHARED
                || Excerpt.statesOf(List.of(term)).allMatch(index -> index < 2 || index / 2 == region)));
    }
}
