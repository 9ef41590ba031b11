package org.floc.kinetics.symbolic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProgramTest {
    private static final int STATES = 6;
    private static final int PARAMETERS = 3;

    /**
     * Random expressions, each beside its value in plain arithmetic. The same seed draws the same expressions at any
     * point. Every one stays between -1 and 1, so that none drowns the others.
     */
    private static final class Sample {
        final List<Expr> expressions = new ArrayList<>();
        final List<Double> values = new ArrayList<>();
        final Graph graph = new Graph();

        Sample(long seed, int size, double[] state, double[] parameters) {
            IntStream.range(0, STATES).forEach(i -> add(graph.state(i), state[i]));
            Arrays.stream(parameters).forEach(value -> add(graph.parameter(value), value));
            DoubleStream.of(0, 1, -1, 0.25).forEach(value -> add(graph.constant(value), value));
            SplittableRandom random = new SplittableRandom(seed);
            while (values.size() < size) {
                grow(random.nextInt(12), random.nextInt(values.size()), random.nextInt(values.size()));
            }
        }

        private void grow(int kind, int i, int j) {
            Expr x = expressions.get(i);
            Expr y = expressions.get(j);
            double a = values.get(i);
            double b = values.get(j);
            switch (kind) {
                case 0 -> add(x.plus(y).times(0.5), (a + b) / 2);
                case 1 -> add(x.minus(y).times(0.5), (a - b) / 2);
                case 2 -> add(x.times(y), a * b);
                case 3 -> add(x.over(y.plus(2)), a / (b + 2));
                case 4 -> add(x.plus(2).power(y).times(0.3), 0.3 * Math.pow(a + 2, b));
                case 5 -> add(x.min(y), Math.min(a, b));
                case 6 -> add(x.max(y), Math.max(a, b));
                case 7 -> add(x.negate(), -a);
                case 8 -> add(x.plus(-1).exp(), Math.exp(a - 1));
                case 9 -> add(x.plus(1.5).log(), Math.log(a + 1.5));
                case 10 -> add(x.positive().complement(), 1 - Math.max(a, 0));
                default -> add(x.plus(0.123).step().times(y), a >= -0.123 ? b : 0);
            }
        }

        private void add(Expr expression, double value) {
            expressions.add(expression);
            values.add(value);
        }

        double[] values(int[] chosen) {
            return Arrays.stream(chosen).mapToDouble(values::get).toArray();
        }

        List<Expr> expressions(int[] chosen) {
            return Arrays.stream(chosen).mapToObj(expressions::get).toList();
        }
    }

    /** From a handful of nodes to some dozen chunks. */
    static Stream<Arguments> sizes() {
        return LongStream.range(0, 24).mapToObj(seed -> Arguments.of(seed, seed < 21 ? 20 + 20 * (int) seed : 6000));
    }

    private static double[] evaluate(Program program, double[] parameters, double[] state) {
        double[] out = new double[program.size()];
        Arrays.fill(out, Double.NaN);
        program.bind(parameters).evaluate(state, out);
        return out;
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void compiledCodeGivesWhatPlainArithmeticGives(long seed, int size) {
        SplittableRandom random = new SplittableRandom(-seed);
        // Drawn with repeats, from leaves, from what depends on parameters only, and from the rest.
        int[] chosen = random.ints(size / 2, 0, size).toArray();
        double[] parameters = new double[PARAMETERS];
        Program.Evaluator evaluator = Program.of(new Sample(seed, size, new double[STATES], parameters)
                .expressions(chosen)).bind(parameters);
        for (int round = 0; round < 4; round++) {
            if (round == 2) {
                Arrays.setAll(parameters, i -> random.nextDouble(-1, 1));
                evaluator.parametersChanged();
            }
            double[] state = random.doubles(STATES, -1, 1).toArray();
            double[] out = new double[chosen.length];
            evaluator.evaluate(state, out);
            assertArrayEquals(new Sample(seed, size, state, parameters).values(chosen), out, 1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void jacobianAgreesWithCentralDifferences(long seed, int size) {
        SplittableRandom random = new SplittableRandom(-seed);
        int[] chosen = random.ints(size / 2, 0, size).toArray();
        double[] state = random.doubles(STATES, -1, 1).toArray();
        double[] parameters = random.doubles(PARAMETERS, -1, 1).toArray();
        Jacobian jacobian = Jacobian.of(new Sample(seed, size, state, parameters).expressions(chosen));
        double[] entries = evaluate(jacobian.program(), parameters, state);
        int[] starts = jacobian.rowStarts();
        int[] columns = jacobian.columns();
        double[][] slopes = new double[STATES][chosen.length];
        for (int row = 0; row < chosen.length; row++) {
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                assertTrue(at == starts[row] || columns[at] > columns[at - 1]);
                slopes[columns[at]][row] = entries[at];
            }
        }
        double step = 1e-7;
        for (int column = 0; column < STATES; column++) {
            double[] moved = state.clone();
            moved[column] += step;
            double[] above = new Sample(seed, size, moved, parameters).values(chosen);
            moved[column] -= 2 * step;
            double[] below = new Sample(seed, size, moved, parameters).values(chosen);
            assertArrayEquals(IntStream.range(0, chosen.length).mapToDouble(i -> (above[i] - below[i]) / (2 * step))
                    .toArray(), slopes[column], 1e-6);
        }
    }

    @Test
    void aSumOfFiftyThousandStatesNeedsNoDeepStack() {
        Graph graph = new Graph();
        int count = 50_000;
        Program program = Program.of(List.of(graph.sum(IntStream.range(0, count).mapToObj(graph::state))));
        assertArrayEquals(new double[] {count * (count - 1.0) / 2},
                evaluate(program, new double[0], IntStream.range(0, count).asDoubleStream().toArray()));
    }

    @Test
    void programsThatDifferInParametersOnlyShareTheirCode() {
        BiFunction<Double, Double, Program> line = (parameter, constant) -> {
            Graph graph = new Graph();
            return Program.of(List.of(graph.state(0).times(graph.parameter(parameter)).plus(constant)));
        };
        assertSame(line.apply(2.0, 5.0), line.apply(3.0, 5.0));
        assertArrayEquals(new double[] {3 * 10 + 7}, evaluate(line.apply(3.0, 7.0), new double[] {3},
                new double[] {10}));
    }

    @Test
    void termsThatAreBuiltAlikeAreOneNode() {
        Graph graph = new Graph();
        assertSame(graph.state(0).times(graph.state(1)).exp(), graph.state(1).times(graph.state(0)).exp());
        assertNotSame(graph.state(0).minus(graph.state(1)), graph.state(1).minus(graph.state(0)));
    }
}
