package org.floc.kinetics.symbolic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;

class RootTest {
    private final Graph graph = new Graph();
    private final Expr a = graph.state(0);
    private final Expr b = graph.state(1);

    private static Expr squareRoot(Expr of) {
        return of.graph().root(x -> x.times(x).minus(of), of.graph().zero(), of.graph().constant(100));
    }

    private double[] run(Program program, double... state) {
        double[] out = new double[program.size()];
        program.bind(graph.parameterValues()).evaluate(state, out);
        return out;
    }

    private void assertValueAndSlopes(Expr root, double[] state, double value, double... slopes) {
        assertEquals(value, run(Program.of(List.of(root)), state)[0], 1e-14);
        assertArrayEquals(slopes, run(Jacobian.of(List.of(root)).program(), state), 1e-14);
    }

    /** A strong acid in water: H - Kw / H = a. */
    @Test
    void aRootOverFourteenDecadesIsExactWhateverCameBefore() {
        Expr root = graph.root(h -> h.minus(graph.constant(1e-14).over(h)).minus(a), graph.constant(1e-14),
                graph.one());
        Program.Evaluator evaluator = Program.of(List.of(root)).bind(new double[0]);
        SplittableRandom random = new SplittableRandom(1);
        double[] out = new double[1];
        double acid = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            acid = trial % 4 == 0 ? Math.pow(10, random.nextDouble(-9, -1)) * (random.nextBoolean() ? 1 : -1)
                    : acid * (1 + Math.pow(10, random.nextDouble(-12, 0)));
            evaluator.evaluate(new double[] {trial % 999 == 0 ? Double.NaN : acid}, out);
            double larger = (Math.abs(acid) + Math.sqrt(acid * acid + 4e-14)) / 2;
            double exact = trial % 999 == 0 ? Double.NaN : acid > 0 ? larger : 1e-14 / larger;
            assertEquals(exact, out[0], Double.isNaN(exact) ? 0 : 2e-15 * exact);
        }
    }

    @Test
    void residualsThatDefeatNewtonAreSolved() {
        Expr low = graph.constant(-500);
        Expr high = graph.constant(300);
        Program.Evaluator evaluator = Program.of(List.of(
                graph.root(x -> x.minus(a).exp().plus(1).reciprocal().plus(-0.5), low, high),
                graph.root(x -> x.minus(a).step().plus(-0.5), low, high),
                graph.root(x -> x.minus(a).exp().plus(-1), low, high),
                graph.root(x -> x.minus(a).min(graph.one()).max(graph.constant(-1)), low, high))).bind(new double[0]);
        double[] out = new double[4];
        for (double root : new double[] {3, -40, 0, 0, 1e-5, 150, -0.25}) {
            evaluator.evaluate(new double[] {root}, out);
            assertArrayEquals(new double[] {root, root, root, root}, out, 1e-12);
        }
    }

    @Test
    void slopesAreThoseOfTheImplicitFunction() {
        assertValueAndSlopes(squareRoot(a.times(b)), new double[] {2, 8}, 4, 1, 0.25);
    }

    @Test
    void withoutACrossingItRestsOnTheNearerBoundAndMovesWithIt() {
        Expr root = graph.root(x -> a.minus(x), b, b.times(2));
        assertValueAndSlopes(root, new double[] {1, 3}, 3, 0, 1);
        assertValueAndSlopes(root, new double[] {4, 3}, 4, 1, 0);
        assertValueAndSlopes(root, new double[] {9, 3}, 6, 0, 2);
        assertValueAndSlopes(squareRoot(a), new double[] {-1}, 0, 0);
    }

    @Test
    void aRootMayUseAnEarlierOneOrHoldOneInItsResidual() {
        assertValueAndSlopes(squareRoot(squareRoot(a)), new double[] {16}, 2, 1.0 / 32);
        Expr nested = graph.root(x -> squareRoot(x.times(b)).minus(a), graph.constant(0.1), graph.constant(50));
        assertValueAndSlopes(nested, new double[] {4, 8}, 2, 1, -0.25);
    }

    @Test
    void constantsFoldAndParametersAreFollowed() {
        assertEquals(Math.sqrt(2), squareRoot(graph.constant(2)).number(), 1e-15);
        List<Expr> outputs = List.of(squareRoot(graph.parameter(9)), squareRoot(graph.slot(0)).times(a));
        assertEquals(5, Substitution.fix(Map.of(0, 25.0), outputs).getFirst().number(), 1e-15);
        double[] parameters = graph.parameterValues();
        Program.Evaluator evaluator = Program.of(outputs).bind(parameters);
        double[] out = new double[2];
        evaluator.evaluate(new double[] {2}, out);
        assertArrayEquals(new double[] {3, 6}, out, 1e-14);
        parameters[0] = 49;
        evaluator.parametersChanged();
        evaluator.evaluate(new double[] {2}, out);
        assertArrayEquals(new double[] {7, 14}, out, 1e-14);
    }

    @Test
    void equalRootsShareTheirNodeAndCodeAndOthersDoNot() {
        assertSame(squareRoot(a), squareRoot(a));
        assertSame(squareRoot(b), Substitution.apply(Map.of(a, b), List.of(squareRoot(a))).getFirst());
        assertSame(Excerpt.of(List.of(squareRoot(a))).program(), Excerpt.of(List.of(squareRoot(b))).program());
        assertEquals(3, run(Excerpt.of(List.of(squareRoot(b))).program(), 9)[0], 1e-15);
        Graph other = new Graph();
        Expr cubic = other.root(x -> x.times(x).times(x).minus(other.state(0)), other.zero(), other.constant(100));
        assertFalse(ShapeCache.haveOneShape(List.of(squareRoot(a)), List.of(cubic)));
        assertTrue(ShapeCache.haveOneShape(List.of(squareRoot(a)), List.of(squareRoot(other.state(0)))));
    }

    @Test
    void aRootBelongsToTheRegionsOfItsArguments() {
        Regions regions = new Regions(state -> state + 1);
        assertEquals(2, regions.of(squareRoot(b)));
        assertEquals(Regions.SHARED, regions.of(graph.root(x -> x.minus(a), graph.zero(), b)));
    }
}
