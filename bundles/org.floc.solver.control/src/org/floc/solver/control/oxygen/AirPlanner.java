package org.floc.solver.control.oxygen;

import java.util.Arrays;
import java.util.OptionalDouble;

import org.floc.engine.Memory;

/**
 * Finds the air flows that minimise the cost of Ujazdowski (2026, equations 5.8 to 5.16), by sequential quadratic
 * programming with the Hessian of Gauss and Newton. Each search starts from the last plan. The unknowns are the air of
 * each block, as a share of the scale, and then the slack of the oxygen limits.
 */
final class AirPlanner {
    private static final int MOST_ROUNDS = 20;
    /** A search ends when no air changes by more than this share of the scale. */
    private static final double SETTLED = 1e-3;
    /** The weight, as a share of all others, that holds an air flow where nothing else decides it. */
    private static final double INERTIA = 1e-9;
    /** Where in a step the error is taken. Gauss's two points give the exact mean square of a straight line. */
    private static final double[] END = {1};
    private static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6};

    private final Tuning tuning;
    private final double scale;
    private final int moves;
    /** For each step of the horizon. */
    private final int[] blockOf;
    private final int[] lengths;
    private final LeastSquares problem;
    private final double[] plan;
    private final double[] next;
    private final double[] row;
    private final double[] rowBefore;
    private final double[] rowBetween;

    /**
     * What holds over the whole horizon.
     *
     * @param modelError is added to the oxygen in each step
     */
    record Outlook(OxygenModel model, double oxygen, double setPoint, double respiration, double modelError) {
    }

    /**
     * The hard limits of the air, in m³/h.
     *
     * @param last what the first move starts from, within the other limits
     * @param reach the most that it changes in a step
     */
    record Leeway(double least, double most, double last, double reach) {
    }

    AirPlanner(Tuning tuning, double scale) {
        this.tuning = tuning;
        this.scale = scale;
        moves = tuning.blocks().size();
        blockOf = new int[tuning.horizon()];
        lengths = new int[moves];
        for (int step = 0, block = 0; step < blockOf.length; step++) {
            if (block + 1 < moves && lengths[block] == tuning.blocks().get(block)) {
                block++;
            }
            blockOf[step] = block;
            lengths[block]++;
        }
        problem = new LeastSquares(moves + 1, 4 * moves + 2 * blockOf.length);
        plan = new double[moves + 1];
        next = new double[moves + 1];
        row = new double[moves + 1];
        rowBefore = new double[moves + 1];
        rowBetween = new double[moves + 1];
    }

    /** Has the next search start from a constant air flow. */
    void guess(double air) {
        Arrays.fill(plan, 0, moves, air / scale);
    }

    void remember(Memory memory) {
        memory.numbers("plan", plan);
    }

    /** The first air flow of the best plan, in m³/h; empty if the search fails. */
    OptionalDouble firstMove(Outlook outlook, Leeway leeway) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            problem.clear();
            addOxygen(outlook);
            addAir(leeway);
            if (!problem.solve(next)) {
                break;
            }
            // Shorter and shorter steps end a search that swings about a bend of the model.
            double share = Math.min(1, 4.0 / (round + 1));
            double change = 0;
            for (int block = 0; block < moves; block++) {
                change = Math.max(change, share * Math.abs(next[block] - plan[block]));
                plan[block] += share * (next[block] - plan[block]);
            }
            if (change < SETTLED) {
                return OptionalDouble.of(plan[0] < INERTIA ? 0 : scale * plan[0]);
            }
        }
        return OptionalDouble.empty();
    }

    /** Predicts under the present plan. The row holds the derivatives of the oxygen by the plan. */
    private void addOxygen(Outlook outlook) {
        Arrays.fill(row, 0);
        double oxygen = outlook.oxygen();
        double offset = oxygen;
        for (int block : blockOf) {
            System.arraycopy(row, 0, rowBefore, 0, moves);
            double offsetBefore = offset;
            OxygenModel.Step step = outlook.model().step(oxygen, scale * plan[block], outlook.respiration());
            oxygen = step.oxygen() + outlook.modelError();
            offset = oxygen;
            for (int earlier = 0; earlier <= block; earlier++) {
                row[earlier] = row[earlier] * step.byOxygen() + (earlier == block ? scale * step.byAir() : 0);
                offset -= row[earlier] * plan[earlier];
            }
            track(outlook.setPoint() - offsetBefore, outlook.setPoint() - offset);
            soften(1, tuning.oxygen().low() - offset);
            soften(-1, tuning.oxygen().high() - offset);
        }
        Arrays.fill(row, 0);
        row[moves] = 1;
        problem.wish(tuning.limitWeight(), row, 0);
    }

    private void track(double targetBefore, double target) {
        double[] places = tuning.betweenMoves() ? GAUSS_POINTS : END;
        for (double place : places) {
            for (int block = 0; block < moves; block++) {
                rowBetween[block] = rowBefore[block] + place * (row[block] - rowBefore[block]);
            }
            problem.wish(tuning.tracking() / places.length, rowBetween, targetBefore + place * (target - targetBefore));
        }
    }

    private void soften(int sign, double bound) {
        if (Double.isFinite(bound)) {
            row[moves] = sign;
            problem.limit(sign, row, bound);
            row[moves] = 0;
        }
    }

    private void addAir(Leeway leeway) {
        for (int block = 0; block < moves; block++) {
            Arrays.fill(row, 0);
            row[block] = 1;
            problem.wish(tuning.energy() * lengths[block], row, 0);
            problem.wish(INERTIA * (tuning.tracking() + tuning.energy() + tuning.smoothness()), row, plan[block]);
            problem.limit(1, row, leeway.least() / scale);
            problem.limit(-1, row, leeway.most() / scale);
            double before = block == 0 ? leeway.last() : 0;
            if (block > 0) {
                row[block - 1] = -1;
            }
            problem.wish(tuning.smoothness(), row, before / scale);
            if (leeway.reach() < scale) {
                problem.limit(1, row, (before - leeway.reach()) / scale);
                problem.limit(-1, row, (before + leeway.reach()) / scale);
            }
        }
    }
}
