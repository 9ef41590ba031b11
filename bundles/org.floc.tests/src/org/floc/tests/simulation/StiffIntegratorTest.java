package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.floc.api.Catalog;
import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Tolerance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StiffIntegratorTest {
    /** Robertson's reaction, with time as the first state. It counts how often it is evaluated. */
    private static final class Robertson implements OdeSystem {
        int evaluations;

        @Override
        public int dimension() {
            return 4;
        }

        @Override
        public int controlled() {
            return 4;
        }

        @Override
        public void derivatives(double[] y, double[] slopes) {
            evaluations++;
            slopes[0] = 1;
            slopes[1] = -0.04 * y[1] + 1e4 * y[2] * y[3];
            slopes[3] = 3e7 * y[2] * y[2];
            slopes[2] = -slopes[1] - slopes[3];
        }

        @Override
        public int[] rowStarts() {
            return new int[] {0, 0, 3, 6, 7};
        }

        @Override
        public int[] columns() {
            return new int[] {1, 2, 3, 1, 2, 3, 2};
        }

        @Override
        public void jacobian(double[] y, double[] entries) {
            double[] all = {-0.04, 1e4 * y[3], 1e4 * y[2], 0.04, -1e4 * y[3] - 6e7 * y[2], -1e4 * y[2], 6e7 * y[2]};
            System.arraycopy(all, 0, entries, 0, all.length);
        }

        @Override
        public void diagonal(double[] y, double[] values) {
            values[1] = -0.04;
            values[2] = -1e4 * y[3] - 6e7 * y[2];
        }
    }

    /** The values at t = 40 are those of Hairer and Wanner (1996). An explicit method needs over 100,000 calls. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "rosenbrock"})
    void robertsonsReactionIsSolvedWithFewEvaluations(String id) {
        Robertson system = new Robertson();
        double[] state = {0, 1, 0, 0};
        assertTrue(Catalog.INTEGRATORS.get(id).create().start(system, new Tolerance(1e-6, 1e-11))
                .advance(state, 40, accepted -> assertEquals(1, accepted[1] + accepted[2] + accepted[3], 1e-12)));
        assertEquals(0.7158270687, state[1], 2e-5);
        assertEquals(9.185534765e-6, state[2], 1e-9);
        assertTrue(system.evaluations < 5000, () -> system.evaluations + " evaluations");
    }
}
