package org.floc.solver.analysis.sensitivity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.study.Variable;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignsTest {
    private static final double[] A = {0, 1, 4.5, 9, 99, 99};
    private static final double PI4 = Math.pow(Math.PI, 4);

    /** Sobol's g function. */
    private static double g(double[] x) {
        return IntStream.range(0, A.length).mapToDouble(i -> (Math.abs(4 * x[i] - 2) + A[i]) / (1 + A[i]))
                .reduce(1, (a, b) -> a * b);
    }

    /** Ishigami's function with a = 7 and b = 0.1, on the cube from -π to π. */
    private static double ishigami(double[] unit) {
        double[] x = DoubleStream.of(unit).map(share -> Math.PI * (2 * share - 1)).toArray();
        return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2);
    }

    private static <T extends DoubleConsumer> T run(SampleDesign design, ToDoubleFunction<double[]> function,
            T reader) {
        IntStream.range(0, (int) design.size()).mapToObj(design::point).mapToDouble(function).forEach(reader);
        return reader;
    }

    private static double product(double[] values, int without) {
        return IntStream.range(0, values.length).filter(i -> i != without).mapToDouble(i -> values[i])
                .reduce(1, (a, b) -> a * b);
    }

    @Test
    void sobolIndicesOfTheGFunctionAreItsClosedForm() {
        var design = new RadialDesign(A.length, 8192, 1);
        RadialDesign.Indices found = run(design, DesignsTest::g, design.indices());
        double[] squares = DoubleStream.of(A).map(a -> 1 + 1 / (3 * (1 + a) * (1 + a))).toArray();
        double variance = product(squares, -1) - 1;
        for (int i = 0; i < A.length; i++) {
            assertEquals((squares[i] - 1) / variance, found.first(i).share(), 0.005);
            assertEquals((squares[i] - 1) * product(squares, i) / variance, found.total(i).share(), 0.005);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void sobolIndicesOfIshigamisFunctionAreItsClosedFormWhateverItsMean(long seed) {
        var design = new RadialDesign(3, 8192, seed);
        RadialDesign.Indices found = run(design, x -> 1e6 + ishigami(x), design.indices());
        double[] alone = {Math.pow(1 + 0.1 * PI4 / 5, 2) / 2, 49.0 / 8, 0};
        double joint = 0.01 * PI4 * PI4 * 8 / 225;
        double variance = alone[0] + alone[1] + joint;
        for (int i = 0; i < 3; i++) {
            assertEquals(alone[i] / variance, found.first(i).share(), 0.01);
            assertEquals((alone[i] + (i == 1 ? 0 : joint)) / variance, found.total(i).share(), 0.01);
            assertEquals(alone[i] / variance, found.first(i).share(), found.first(i).margin());
            assertTrue(found.first(i).margin() < 0.03);
        }
    }

    /** On four levels |4x - 2| is 2 or 2/3, each half of the time, and a step of 2/3 goes from one to the other. */
    @Test
    void morrisEffectsOfTheGFunctionAreItsClosedForm() {
        var design = new Trajectories(A.length, 10_000, 4, 1);
        Trajectories.Effects found = run(design, DesignsTest::g, design.effects());
        double[] means = DoubleStream.of(A).map(a -> (4.0 / 3 + a) / (1 + a)).toArray();
        double[] squares = DoubleStream.of(A)
                .map(a -> (Math.pow(2 + a, 2) + Math.pow(2.0 / 3 + a, 2)) / 2 / Math.pow(1 + a, 2)).toArray();
        for (int i = 0; i < A.length; i++) {
            double slope = 2 / (1 + A[i]);
            assertEquals(1, found.muStar(i) / (slope * product(means, i)), 0.02);
            assertEquals(1, found.sigma(i) / (slope * Math.sqrt(product(squares, i))), 0.02);
        }
    }

    /** On four levels x is ±π or ±π/3. */
    @Test
    void morrisEffectsOfIshigamisFunctionAreItsClosedForm() {
        var design = new Trajectories(3, 20_000, 4, 1);
        Trajectories.Effects found = run(design, DesignsTest::ishigami, design.effects());
        double sine = Math.sqrt(3) / 2;
        assertEquals(1, found.muStar(0) / (1.5 * sine * (1 + 0.1 * PI4 * 41 / 81)), 0.02);
        assertEquals(1, found.sigma(0) / (1.5 * sine * 0.1 * PI4 * 40 / 81), 0.02);
        assertEquals(1.5 * 7 * 0.75, found.muStar(1), 1e-9);
        assertEquals(1, found.muStar(2) / (1.5 * 0.1 * PI4 * 80 / 81 * sine / 2), 0.02);
    }

    @Test
    void aFailedRunCostsOnlyWhatItTakesPartIn() {
        ToDoubleFunction<double[]> plane = x -> x[0] > 0.9 && x[1] > 0.9 ? Double.NaN : 3 * x[0] - 2 * x[1];
        var walks = new Trajectories(3, 40, 6, 1);
        Trajectories.Effects effects = run(walks, plane, walks.effects());
        assertArrayEquals(new double[] {3, -2, 2, 0, 0}, new double[] {effects.mu(0), effects.mu(1), effects.muStar(1),
            effects.sigma(0), effects.muStar(2)}, 1e-12);
        var radial = new RadialDesign(3, 1024, 1);
        RadialDesign.Indices indices = run(radial, plane, radial.indices());
        assertEquals(9.0 / 13, indices.total(0).share(), 0.02);
        assertEquals(new RadialDesign.Index(0, 0), indices.first(2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 256, 1000})
    void aLatinHypercubeFillsEachStratumOnce(int samples) {
        var design = new LatinHypercube(3, samples, samples);
        double[][] points = IntStream.range(0, samples).mapToObj(design::point).toArray(double[][]::new);
        IntStream.range(0, 3).forEach(factor -> assertArrayEquals(IntStream.range(0, samples).toArray(),
                Stream.of(points).mapToInt(point -> (int) (point[factor] * samples)).sorted().toArray()));
    }

    /** Between independent permutations of n, the square of the correlation has the mean 1 / (n - 1). */
    @Test
    void theFactorsOfALatinHypercubeAreIndependent() {
        var design = new LatinHypercube(60, 50, 1);
        double[][] squares = new PearsonsCorrelation(IntStream.range(0, 50).mapToObj(design::point)
                .toArray(double[][]::new)).getCorrelationMatrix().map(r -> r * r).getData();
        double sum = Stream.of(squares).flatMapToDouble(DoubleStream::of).sum() - 60;
        assertEquals(1, 49 * sum / (60 * 59), 0.1);
    }

    /** The exponential distribution has the quantile -ln(1 - p). */
    @ParameterizedTest
    @ValueSource(ints = {400, 1001, 30_000})
    void percentilesAreThoseOfTheDistributionOnBothSidesOfTheirMemory(int samples) {
        double[] found = run(new LatinHypercube(1, samples, 1), x -> -Math.log(1 - x[0]), new Percentiles()).values();
        assertArrayEquals(new double[] {0.05, 0.5, 0.95}, DoubleStream.of(found).map(y -> 1 - Math.exp(-y)).toArray(),
                0.01);
    }

    @Test
    void eachShapeHasTheQuantilesOfItsDistribution() {
        var variable = new Variable("a.b", "", 1, 100, OptionalDouble.of(10.9));
        assertEquals(25.75, new Factor(variable, Factor.Shape.UNIFORM).quantile(0.25), 1e-9);
        assertEquals(10, new Factor(variable, Factor.Shape.LOG).quantile(0.5), 1e-9);
        assertEquals(10.9, new Factor(variable, Factor.Shape.TRIANGULAR).quantile(0.1), 1e-9);
        assertEquals(50.5 + 16.5, new Factor(variable, Factor.Shape.NORMAL).quantile(0.5 + 0.341345 / 0.9973), 1e-3);
        for (Factor.Shape shape : Factor.Shape.values()) {
            assertEquals(1, new Factor(variable, shape).quantile(0), 1e-9);
            assertEquals(100, new Factor(variable, shape).quantile(1), 1e-9);
        }
    }
}
