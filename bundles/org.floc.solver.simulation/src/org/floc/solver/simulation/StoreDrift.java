package org.floc.solver.simulation;

import java.util.Arrays;

import org.floc.engine.Simulation;

/**
 * Leaps over the cycles in which a store gains or loses the same amount each time, as it does until it spills or runs
 * low. A leap that goes too far is put right by that very spill or shortage.
 */
final class StoreDrift {
    /** Two changes are the same if they differ by less than this share. */
    private static final double SAME = 0.01;
    /** A smaller change in a cycle, in per cent of the store, is the solver's noise. */
    private static final double NOISE = 1e-5;
    private static final double LONGEST_LEAP = 20;

    private final Simulation simulation;
    private double[] levels;
    private double[] changes;

    StoreDrift(Simulation simulation) {
        this.simulation = simulation;
        forget();
    }

    /** To be called when the state has been replaced. */
    void forget() {
        levels = simulation.contents().storeLevels();
        changes = new double[levels.length];
    }

    /** To be called after each plain cycle. It says whether it has leapt. */
    boolean leap() {
        double[] now = simulation.contents().storeLevels();
        double[] ahead = now.clone();
        for (int i = 0; i < now.length; i++) {
            double change = now[i] - levels[i];
            if (Math.abs(change) > NOISE && Math.abs(change - changes[i]) < SAME * Math.abs(change)) {
                ahead[i] = Math.max(now[i] / 2, Math.min(now[i] + Math.copySign(LONGEST_LEAP, change), 100));
            }
            changes[i] = change;
        }
        levels = now;
        if (Arrays.equals(ahead, now)) {
            return false;
        }
        simulation.contents().setStoreLevels(ahead);
        forget();
        return true;
    }
}
