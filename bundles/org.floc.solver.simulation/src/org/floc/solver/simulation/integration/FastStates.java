package org.floc.solver.simulation.integration;

import java.util.Arrays;

import org.floc.engine.ode.OdeSystem;

/**
 * The few states that decay much faster than all others, such as oxygen in a tank without air. For each, its column
 * times its row of the Jacobian, over its diagonal entry, stands for the Jacobian. That holds the fast decay, costs a
 * few products to invert, and keeps whatever the Jacobian conserves.
 */
final class FastStates {
    /** The largest step times decay rate that a state may have and not count as fast. */
    private static final double SLOW = 1.8;
    /** At most one state in so many is fast. More would cost as much as they save, and interfere with each other. */
    private static final int RARITY = 24;
    /** None is fast if the Jacobian has more entries to a row, as in a layered reactor: it would cost too much. */
    private static final int LONGEST_ROWS = 12;

    private final OdeSystem system;
    /** The states with the fastest decays, and those decays, in falling order. The last must not be fast. */
    private final int[] states;
    private final double[] decays;
    /** By fast state: the product of its row and its column, and the weight that it has in the present step. */
    private final double[] loops;
    private final double[] gains;
    /** Null until a step needs it. */
    private SparseJacobian jacobian;
    private boolean linearised;
    private int count;

    FastStates(OdeSystem system) {
        this.system = system;
        boolean isSparse = system.columns().length <= LONGEST_ROWS * system.dimension();
        states = new int[isSparse ? system.controlled() / RARITY + 1 : 1];
        decays = new double[states.length];
        loops = new double[states.length];
        gains = new double[states.length];
    }

    /** Ranks the states by the Jacobian's diagonal, and gives the fastest decay. */
    double rank(double[] diagonal) {
        Arrays.fill(decays, 0);
        for (int state = 0; state < diagonal.length; state++) {
            double decay = -diagonal[state];
            if (decay > decays[decays.length - 1]) {
                int place = decays.length - 1;
                for (; place > 0 && decay > decays[place - 1]; place--) {
                    decays[place] = decays[place - 1];
                    states[place] = states[place - 1];
                }
                decays[place] = decay;
                states[place] = state;
            }
        }
        linearised = false;
        return decays[0];
    }

    /** Whether few enough states are fast for a step of this size. */
    boolean areFew(double size) {
        return decays[decays.length - 1] * size <= SLOW;
    }

    /** Makes ready to {@link #solve} for a step for which they {@link #areFew are few}. */
    void prepare(double[] state, double size) {
        if (!linearised) {
            jacobian = jacobian == null ? new SparseJacobian(system) : jacobian;
            jacobian.evaluate(state);
            Arrays.fill(loops, Double.NaN);
            linearised = true;
        }
        for (count = 0; decays[count] * size > SLOW; count++) {
            if (Double.isNaN(loops[count])) {
                loops[count] = jacobian.rowTimesColumn(states[count]);
            }
            gains[count] = -size / (decays[count] + size * loops[count]);
        }
    }

    /** Multiplies by the inverse of (I - size A), one fast state after the other, by Sherman and Morrison's formula. */
    void solve(double[] vector) {
        for (int i = 0; i < count; i++) {
            jacobian.addColumn(states[i], gains[i] * jacobian.rowTimes(states[i], vector), vector);
        }
    }

    /** Undoes the factor by which the trapezoid's test magnifies the error of a fast state. */
    void filter(double[] errors, double size) {
        for (int i = 0; i < count; i++) {
            errors[states[i]] /= Math.max(1, Step.TRAPEZOID * size * decays[i]);
        }
    }
}
