package org.floc.solver.control.oxygen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;

import org.floc.model.meta.Range;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.junit.jupiter.api.Test;

class PredictionTest {
    private static final double MINUTE = 1.0 / 1440;

    @Test
    void theFirstGuessIsThatOfTheThesis() {
        // Table 5.1 at 2 g/m³. It prints 64,220 m³/d.
        double kla = 24 * 0.8 * 16 * (5.985 - 0.5) / (8.63736 * 4948);
        assertEquals(64_220, 24 * new OxygenModel(kla, 8.63736, 0, MINUTE).airAtRest(2, 700), 0.001 * 64_220);
    }

    @Test
    void aStepFollowsTheExponential() {
        double rest = 9 - 700 / (0.03 * 3000);
        assertEquals(rest + (4 - rest) * Math.exp(-0.03 * 3000 * MINUTE),
                new OxygenModel(0.03, 9, 0, MINUTE).step(4, 3000, 700).oxygen(), 1e-4);
    }

    @Test
    void thePlanIsTheMinimumOfTheThesisCost() {
        Random random = new Random(2);
        OxygenModel model = new OxygenModel(0.03, 9, 0, MINUTE);
        for (int trial = 0; trial < 20; trial++) {
            double[] weights = random.doubles(3, 0.05, 1).toArray();
            double start = random.nextDouble(1, 3);
            double last = random.nextDouble();
            MultivariateFunction cost = shares -> {
                double sum = weights[2] * (Math.pow(shares[0] - last, 2) + Math.pow(shares[1] - shares[0], 2));
                double oxygen = start;
                for (int step = 0; step < 12; step++) {
                    double share = shares[step < 2 ? 0 : 1];
                    oxygen = model.step(oxygen, 5000 * share, 500).oxygen() + 0.01;
                    sum += weights[0] * Math.pow(2 - oxygen, 2) + weights[1] * share * share;
                }
                return sum;
            };
            double[] best = new BOBYQAOptimizer(5, 0.2, 1e-7).optimize(new MaxEval(1000), new ObjectiveFunction(cost),
                    GoalType.MINIMIZE, new InitialGuess(new double[] {0.5, 0.5}),
                    new SimpleBounds(new double[2], new double[] {1, 1})).getPoint();
            AirPlanner planner = new AirPlanner(
                    new Tuning(weights[0], weights[1], weights[2], 12, List.of(2, 3), Range.ANY, 1e5, false), 5000);
            assertEquals(5000 * best[0], planner.firstMove(new AirPlanner.Outlook(model, start, 2, 500, 0.01),
                    new AirPlanner.Leeway(0, 5000, 5000 * last, Double.POSITIVE_INFINITY)).orElseThrow(), 2);
        }
    }

    @Test
    void theFilterFindsTheRespirationBehindNoise() {
        Random random = new Random(4);
        OxygenFilter observer = new OxygenFilter(2, 0.1, new OxygenFilter.Walk(200, 1000, 1),
                new OxygenFilter.Walk(1, 0, 0));
        double air = 900 * 2 / 2.2 / (0.03 * (9 - 2));
        for (int step = 0; step < 100; step++) {
            observer.update(new OxygenModel(0.03, 9, 0.2, 2 * MINUTE), air, 0, random.nextGaussian(2, 0.1));
        }
        assertEquals(900, observer.respiration(0), 18);
    }
}
