package org.floc.solver.control.plantwide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

import org.floc.engine.Dynamics;

/**
 * The cost of a plan, which is the mean of the {@link CostTerm}s over the horizon plus the moves, with its exact
 * gradient and its Gauss-Newton Hessian from forward sensitivities. A plan holds the positions of all levers, block by
 * block.
 */
record Prediction(Model model, Horizon horizon, List<MovedInput> levers, List<CostTerm> costs) {
    private static final int STEPS_IN_A_BLOCK = 2;

    /** Empty if the model cannot be solved. */
    Optional<PlanCost> of(double[] plan, Observer.Estimate start, DoubleFunction<double[]> forecast) {
        double[] now = forecast.apply(0);
        double[] state = start.state().clone();
        double[] gradient = new double[plan.length];
        double[][] hessian = new double[plan.length][plan.length];
        double[][] sensitivities = new double[plan.length][state.length];
        double[][] pushes = new double[levers.size()][now.length];
        IntStream.range(0, pushes.length).forEach(j -> pushes[j][j] = levers.get(j).span());
        List<PlanCost.Fence> fences = new ArrayList<>();
        double cost = addMoves(plan, now, gradient, hessian);
        for (int block = 0; block < horizon.blocks(); block++) {
            int first = block * levers.size();
            int end = first + levers.size();
            double days = horizon.length(block) / STEPS_IN_A_BLOCK;
            for (int step = 0; step < STEPS_IN_A_BLOCK; step++) {
                double[] inputs = forecast.apply(horizon.start(block) + (step + 0.5) * days);
                for (int j = first; j < end; j++) {
                    inputs[j - first] = levers.get(j - first).value(plan[j]);
                }
                if (!model.step(state, inputs, days)) {
                    return Optional.empty();
                }
                for (int j = 0; j < end; j++) {
                    model.carry(sensitivities[j], j < first ? null : pushes[j - first]);
                }
                double[] outputs = new double[model.outputCount()];
                Dynamics.Evaluator point = model.read(state, inputs, outputs);
                for (int k = 0; k < start.offsets().length; k++) {
                    outputs[k] += start.offsets()[k];
                }
                double[][] responses = new double[end][outputs.length];
                for (int j = 0; j < end; j++) {
                    point.dgdx().addProduct(sensitivities[j], responses[j]);
                    if (j >= first) {
                        point.dgdu().addProduct(pushes[j - first], responses[j]);
                    }
                }
                double share = days / horizon.end();
                cost += addMoment(outputs, responses, share, gradient, hessian);
                addFences(outputs, responses, share, fences);
            }
        }
        return Double.isFinite(cost) ? Optional.of(new PlanCost(cost, gradient, hessian, fences)) : Optional.empty();
    }

    private double addMoment(double[] outputs, double[][] responses, double share, double[] gradient,
            double[][] hessian) {
        double[] slopes = new double[outputs.length];
        double[] curvatures = new double[outputs.length];
        double cost = 0;
        for (CostTerm each : costs) {
            cost += each.add(outputs, slopes, curvatures);
        }
        for (int k = 0; k < outputs.length; k++) {
            for (int i = 0; i < responses.length; i++) {
                gradient[i] += share * slopes[k] * responses[i][k];
                double bent = share * curvatures[k] * responses[i][k];
                for (int j = 0; bent != 0 && j < responses.length; j++) {
                    hessian[i][j] += bent * responses[j][k];
                }
            }
        }
        return share * cost;
    }

    private void addFences(double[] outputs, double[][] responses, double share, List<PlanCost.Fence> fences) {
        for (CostTerm each : costs) {
            if (each instanceof CostTerm.Band(int k, double low, double high, double weight) && low < high) {
                for (int side = -1; side <= 1; side += 2) {
                    double room = side < 0 ? outputs[k] - low : high - outputs[k];
                    if (room >= 0 && Double.isFinite(room)) {
                        double[] normal = new double[horizon.blocks() * levers.size()];
                        for (int j = 0; j < responses.length; j++) {
                            normal[j] = side * responses[j][k];
                        }
                        fences.add(new PlanCost.Fence(normal, room, share * weight));
                    }
                }
            }
        }
    }

    private double addMoves(double[] plan, double[] now, double[] gradient, double[][] hessian) {
        double cost = 0;
        for (int j = 0; j < plan.length; j++) {
            MovedInput lever = levers.get(j % levers.size());
            int before = j - levers.size();
            // A later move stands for a ramp over the block before it, which costs less the longer that is.
            double weight = lever.moveWeight() * horizon.length(0)
                    / horizon.length(Math.max(0, j / levers.size() - 1));
            double move = plan[j] - (before < 0 ? lever.position(now[j]) : plan[before]);
            cost += weight * move * move;
            gradient[j] += 2 * weight * move;
            hessian[j][j] += 2 * weight;
            if (before >= 0) {
                gradient[before] -= 2 * weight * move;
                hessian[before][before] += 2 * weight;
                hessian[before][j] -= 2 * weight;
                hessian[j][before] -= 2 * weight;
            }
        }
        return cost;
    }
}
