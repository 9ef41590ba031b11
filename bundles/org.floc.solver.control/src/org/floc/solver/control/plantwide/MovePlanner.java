package org.floc.solver.control.plantwide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.vector.constrained.ADMMQPOptimizer;
import org.hipparchus.optim.nonlinear.vector.constrained.ADMMQPOption;
import org.hipparchus.optim.nonlinear.vector.constrained.LinearBoundedConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.QuadraticFunction;

/**
 * Improves a plan by a few steps of sequential quadratic programming, with a line search. Each starts from the last
 * plan, so the search goes on from move to move, as in the real-time iteration of Diehl et al. (2005). Hipparchus's
 * ADMM solves the quadratic programs.
 *
 * @param iterations the most quadratic programs for one move
 * @param qpIterations the most iterations that one of them may take
 */
record MovePlanner(Prediction prediction, int iterations, int qpIterations) {
    /** A step that changes no position by more than this ends the search. */
    private static final double SETTLED = 0.002;
    private static final int HALVINGS = 4;
    private static final int MOST_PASSES = 6;
    private static final double QP_TOLERANCE = 1e-3;
    /** This share of the Hessian's largest diagonal entry is added to all, which keeps it definite. */
    private static final double DAMPING = 1e-6;

    /**
     * Empty if the model or a quadratic program cannot be solved.
     *
     * @param forecast the model's inputs so many days from now, with the levers as they are
     */
    Optional<double[]> improve(double[] guess, Observer.Estimate start, DoubleFunction<double[]> forecast) {
        double[] now = forecast.apply(0);
        double[] plan = reachable(guess, now);
        Optional<PlanCost> outcome = prediction.of(plan, start, forecast);
        for (int iteration = 0; iteration < iterations; iteration++) {
            double[] from = plan;
            Optional<RealVector> direction = outcome.flatMap(found -> mindingFences(found, from, now));
            if (direction.isEmpty()) {
                return Optional.empty();
            }
            double cost = outcome.orElseThrow().cost();
            RealVector step = direction.get();
            outcome = Optional.empty();
            for (int halving = 0; outcome.isEmpty(); halving++) {
                plan = reachable(step.add(new ArrayRealVector(from, false)).toArray(), now);
                if (step.getLInfNorm() < SETTLED) {
                    return Optional.of(plan);
                }
                if (halving > HALVINGS) {
                    return Optional.of(from);
                }
                outcome = prediction.of(plan, start, forecast).filter(trial -> trial.cost() <= cost);
                step = step.mapDivide(2);
            }
        }
        return Optional.of(plan);
    }

    /** The plan within the ranges and the rates of the levers. */
    private double[] reachable(double[] wanted, double[] now) {
        double[] plan = new double[wanted.length];
        for (int j = 0; j < plan.length; j++) {
            double before = before(plan, j, now);
            plan[j] = Math.clamp(wanted[j], Math.max(0, before - reach(j)), Math.min(1, before + reach(j)));
        }
        return plan;
    }

    private double before(double[] plan, int j, double[] now) {
        List<MovedInput> levers = prediction.levers();
        return j < levers.size() ? levers.get(j).position(now[j]) : plan[j - levers.size()];
    }

    private double reach(int j) {
        List<MovedInput> levers = prediction.levers();
        return levers.get(j % levers.size()).rate() * prediction.horizon().length(Math.max(0, j / levers.size() - 1));
    }

    /** Solves again with the soft limits that the step would cross, until those stay the same. */
    private Optional<RealVector> mindingFences(PlanCost outcome, double[] plan, double[] now) {
        List<PlanCost.Fence> minded = List.of();
        for (int pass = 1;; pass++) {
            Optional<RealVector> step = direction(outcome.across(minded), plan, now);
            List<PlanCost.Fence> crossed = step.map(outcome::crossedBy).orElse(minded);
            if (crossed.equals(minded) || pass == MOST_PASSES) {
                return step;
            }
            minded = crossed;
        }
    }

    /** The best step of the quadratic model. Its variables are scaled to a curvature of 1, which ADMM needs. */
    private Optional<RealVector> direction(PlanCost outcome, double[] plan, double[] now) {
        int size = plan.length;
        int count = prediction.levers().size();
        double most = IntStream.range(0, size).mapToDouble(j -> outcome.hessian()[j][j]).max().orElseThrow();
        double[] scales = IntStream.range(0, size)
                .mapToDouble(j -> 1 / Math.sqrt(outcome.hessian()[j][j] / most + DAMPING)).toArray();
        double[][] hessian = new double[size][size];
        double[] gradient = new double[size];
        List<double[]> rows = new ArrayList<>();
        DoubleStream.Builder lows = DoubleStream.builder();
        DoubleStream.Builder highs = DoubleStream.builder();
        for (int i = 0; i < size; i++) {
            gradient[i] = outcome.gradient()[i] * scales[i] / most;
            for (int j = 0; j < i; j++) {
                hessian[i][j] = outcome.hessian()[i][j] * scales[i] * scales[j] / most;
                hessian[j][i] = hessian[i][j];
            }
            hessian[i][i] = 1;
            rows.add(new double[size]);
            rows.getLast()[i] = 1;
            lows.add(-plan[i] / scales[i]);
            highs.add((1 - plan[i]) / scales[i]);
            if (reach(i) < 1) {
                double move = plan[i] - before(plan, i, now);
                rows.add(rows.getLast().clone());
                if (i >= count) {
                    rows.getLast()[i - count] = -scales[i - count] / scales[i];
                }
                lows.add((-reach(i) - move) / scales[i]);
                highs.add((reach(i) - move) / scales[i]);
            }
        }
        return solve(new QuadraticFunction(hessian, gradient, 0), new LinearBoundedConstraint(
                rows.toArray(double[][]::new), lows.build().toArray(), highs.build().toArray()))
                .map(step -> step.ebeMultiply(new ArrayRealVector(scales, false)));
    }

    private Optional<RealVector> solve(QuadraticFunction function, LinearBoundedConstraint bounds) {
        ADMMQPOption options = new ADMMQPOption();
        options.setEps(QP_TOLERANCE);
        options.setScaling(false);
        options.setUpdateRho(false);
        try {
            return Optional.of(new ADMMQPOptimizer().optimize(new ObjectiveFunction(function), bounds, options,
                    new MaxIter(qpIterations)).getX()).filter(step -> !step.isNaN());
        } catch (MathRuntimeException e) {
            return Optional.empty();
        }
    }
}
