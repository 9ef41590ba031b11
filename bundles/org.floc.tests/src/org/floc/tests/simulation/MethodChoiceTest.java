package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.floc.api.Catalog;
import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Tolerance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default integrator on linear equations with a closed form: exact enough, and by a method that suits them. */
class MethodChoiceTest {
    /** Two states after the time, whose slopes are a matrix times them, plus a constant for the second. */
    private static final class Linear implements OdeSystem {
        final double[] matrix;
        final double supply;
        int evaluations;

        Linear(double supply, double... matrix) {
            this.matrix = matrix;
            this.supply = supply;
        }

        double[] solve(double days, double tolerance, double first, double second) {
            double[] state = {0, first, second};
            assertTrue(Catalog.INTEGRATORS.get("auto").create().start(this, Tolerance.of(tolerance))
                    .advance(state, days, accepted -> assertTrue(evaluations < 20_000)));
            return state;
        }

        @Override
        public int dimension() {
            return 3;
        }

        @Override
        public int controlled() {
            return 3;
        }

        @Override
        public void derivatives(double[] y, double[] slopes) {
            evaluations++;
            slopes[0] = 1;
            slopes[1] = matrix[0] * y[1] + matrix[1] * y[2];
            slopes[2] = matrix[2] * y[1] + matrix[3] * y[2] + supply;
        }

        @Override
        public int[] rowStarts() {
            return new int[] {0, 0, 2, 4};
        }

        @Override
        public int[] columns() {
            return new int[] {1, 2, 1, 2};
        }

        @Override
        public void jacobian(double[] y, double[] entries) {
            System.arraycopy(matrix, 0, entries, 0, matrix.length);
        }

        @Override
        public void diagonal(double[] y, double[] values) {
            values[1] = matrix[0];
            values[2] = matrix[3];
        }
    }

    @Test
    void aSmoothDecayIsFollowedAtHighOrder() {
        Linear chain = new Linear(0, -2, 0, 2, -1);
        double[] state = chain.solve(2, 1e-8, 1, 0);
        assertEquals(Math.exp(-4), state[1], 1e-9);
        assertEquals(2 * (Math.exp(-2) - Math.exp(-4)), state[2], 1e-8);
        assertTrue(chain.evaluations < 600, () -> chain.evaluations + " evaluations");
    }

    /** It decays at twice the rate on its diagonal. */
    @ParameterizedTest
    @ValueSource(doubles = {1e2, 1e4, 1e6, 1e8})
    void aFastExchangeEvensOut(double rate) {
        double[] state = new Linear(0, -rate, rate, rate, -rate).solve(50, 1e-4, 10, 2);
        assertEquals(6, state[1], 1e-3);
        assertEquals(12, state[1] + state[2], 1e-6);
    }

    /** A fast, damped swing about (1, 1), whose diagonal shows under a quarter of its frequency. */
    @Test
    void stiffnessThatTheDiagonalHidesIsFoundOut() {
        double[] hidden = new Linear(2.1e6, -1e5, 1e5, -2e6, -1e5).solve(50, 1e-4, 1.01, 1);
        assertEquals(1, hidden[1], 1e-4);
    }
}
