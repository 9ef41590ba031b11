package org.floc.solver.control.plantwide;

import java.util.Arrays;
import java.util.List;

import org.floc.api.study.ReducedPlant;
import org.floc.engine.Dynamics;
import org.floc.solver.simulation.SparseLu;

/**
 * A {@link ReducedPlant} as equations, stepped by the implicit Euler method, which stays stable and positive over steps
 * of hours. Its inputs are what the controller moves, followed by the influents. For one thread.
 */
final class Model {
    private static final int MOST_ITERATIONS = 40;
    /** Newton's method ends when no state changes by more than this share; the error left is near its square. */
    private static final double CONVERGED = 0.01;
    /** In g/m³. Changes count against at least this much. */
    private static final double TRACE = 0.01;
    /** A Newton step keeps at least this share of each state. From below, Monod terms converge without overshoot. */
    private static final double KEPT = 0.1;

    private final Dynamics dynamics;
    private final Dynamics.Evaluator evaluator;
    private final SparseLu lu;
    private final double[] before;
    private final double[] change;
    /** What the components that the model leaves out add to each output at rest, as to TSS or TN. */
    private final double[] leftOut;
    private double shift;

    Model(ReducedPlant reduced, List<String> inputs, List<String> outputs) {
        dynamics = Dynamics.of(reduced.plant(), reduced.folder(), reduced.biology(), inputs, outputs);
        evaluator = dynamics.evaluator().at(dynamics.initialState(), dynamics.nominalInputs());
        lu = new SparseLu(evaluator.dfdx());
        before = new double[dynamics.states().size()];
        change = new double[before.length];
        leftOut = new double[outputs.size()];
        evaluator.g(leftOut);
        Arrays.setAll(leftOut, k -> reduced.atRest(outputs.get(k)) - leftOut[k]);
        Arrays.setAll(leftOut, k -> Double.isNaN(leftOut[k]) ? 0 : leftOut[k]);
    }

    Dynamics dynamics() {
        return dynamics;
    }

    int outputCount() {
        return leftOut.length;
    }

    /** Advances the state in place. False if Newton's method fails, which leaves the state useless. */
    boolean step(double[] state, double[] inputs, double days) {
        shift = 1 / days;
        System.arraycopy(state, 0, before, 0, state.length);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            evaluator.at(state, inputs).f(change);
            for (int i = 0; i < state.length; i++) {
                change[i] -= shift * (state[i] - before[i]);
            }
            lu.factorise(shift, evaluator.dfdx());
            lu.solve(change);
            boolean converged = true;
            for (int i = 0; i < state.length; i++) {
                double next = Math.max(state[i] + change[i], KEPT * state[i]);
                converged &= Math.abs(next - state[i]) < CONVERGED * (next + TRACE);
                state[i] = next;
            }
            if (converged) {
                return true;
            }
        }
        return false;
    }

    /**
     * Carries a small change of the state through the last step, in place.
     *
     * @param push a small change of the inputs during that step; null for none
     */
    void carry(double[] sensitivity, double[] push) {
        for (int i = 0; i < sensitivity.length; i++) {
            sensitivity[i] *= shift;
        }
        if (push != null) {
            evaluator.dfdu().addProduct(push, sensitivity);
        }
        lu.solve(sensitivity);
    }

    /** Writes the outputs at a point, and returns the evaluator there. The last step can no longer be carried. */
    Dynamics.Evaluator read(double[] state, double[] inputs, double[] values) {
        evaluator.at(state, inputs).g(values);
        for (int k = 0; k < values.length; k++) {
            values[k] += leftOut[k];
        }
        return evaluator;
    }
}
