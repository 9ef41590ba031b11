package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.Arrays;

import org.floc.api.Catalog;
import org.floc.engine.Flowsheet;
import org.floc.engine.Judge;
import org.floc.engine.Monitor;
import org.floc.engine.Simulation;
import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.engine.ode.Tolerance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default integrator is exact enough, and takes a method that suits the equations. */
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

    /** BSM1's oxygen decays at about 8000 /d in two tanks, so explicit steps of two minutes need five stages. */
    @Test
    void aFewFastStatesCostTwoEvaluationsAStep() {
        int[] counts = new int[2];
        Flowsheet flowsheet = Draft.example("bsm1", "fortnight", "").plant().flowsheet(warning -> { });
        Simulation simulation = flowsheet.start((system, tolerance) -> {
            OdeSystem counting = (OdeSystem) Proxy.newProxyInstance(OdeSystem.class.getClassLoader(),
                    new Class<?>[] {OdeSystem.class}, (proxy, method, arguments) -> {
                        counts[0] += "derivatives".equals(method.getName()) ? 1 : 0;
                        return method.invoke(system, arguments);
                    });
            Stepper stepper = Catalog.INTEGRATORS.get("auto").create().start(counting, tolerance);
            return (state, until, accepted) -> stepper.advance(state, until, accepted.andThen(next -> counts[1]++));
        }, Tolerance.of(1e-3), null, 1, Monitor.NONE);
        simulation.restart(flowsheet.meanFeeds());
        simulation.advance(50);
        simulation.record(2.0 / 1440);
        Judge judge = simulation.judge();
        Arrays.fill(counts, 0);
        simulation.advance(1);
        // Each of these steps also follows a stop, which takes one more.
        assertTrue(counts[0] < 3.5 * counts[1], () -> Arrays.toString(counts));
        judge.judgement().balances().forEach(balance -> assertEquals(0, balance.error(), 1e-10));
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
