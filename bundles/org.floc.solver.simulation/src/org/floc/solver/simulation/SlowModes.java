package org.floc.solver.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A linear model of how the slow changes of a plant go on from cycle to cycle, with which many cycles are leapt at
 * once. Arnoldi's method finds the few slow modes from a few perturbed cycles, as in the Newton-Picard method of Lust
 * et al. (1998). The model is then run forwards, rather than solved for its fixed point: so a leap follows the plant's
 * own path, and is never drawn to an unstable state such as the washout of nitrifiers that could grow.
 */
final class SlowModes {
    /** The size of a perturbation, as a share of each state. */
    private static final double NUDGE = 3e-3;
    /** A new direction is not worth a cycle if less than this share of a perturbation goes into it. */
    private static final double NEGLIGIBLE = 1e-2;
    /** No leap changes 1 + x of a state by more than this factor. */
    private static final double REACH = Math.E;
    private static final int LONGEST_LEAP = 15_000;

    private final RealVector image;
    private final RealVector scales;
    private final double residual;
    private final List<RealVector> basis = new ArrayList<>();
    /** What a cycle makes of each direction, in terms of the basis. */
    private final RealMatrix response;

    /**
     * Takes a state, what a cycle made of it, and the means to run a cycle from any other. The state must be all that
     * a cycle starts from, levels too: the little that a slow mode loses in a cycle is lost in whatever is left out.
     *
     * @param most how many modes it may take
     */
    SlowModes(double[] tried, double[] result, UnaryOperator<double[]> cycle, int most) {
        response = MatrixUtils.createRealMatrix(most + 1, most + 1);
        RealVector start = new ArrayRealVector(tried);
        image = new ArrayRealVector(result);
        scales = start.map(value -> Math.abs(value) + Drift.FLOOR);
        RealVector direction = image.subtract(start).ebeDivide(scales);
        residual = direction.getNorm();
        basis.add(direction.mapDivide(residual));
        for (int mode = 0; mode < most; mode++) {
            double nudge = nudge(start, basis.get(mode).ebeMultiply(scales));
            double[] nudged = start.combine(1, nudge, basis.get(mode).ebeMultiply(scales)).toArray();
            direction = new ArrayRealVector(cycle.apply(nudged)).subtract(image).ebeDivide(scales).mapDivide(nudge);
            for (int i = 0; i <= mode; i++) {
                response.setEntry(i, mode, direction.dotProduct(basis.get(i)));
                direction.combineToSelf(1, -response.getEntry(i, mode), basis.get(i));
            }
            if (direction.getNorm() < NEGLIGIBLE) {
                break;
            }
            response.setEntry(mode + 1, mode, direction.getNorm());
            basis.add(direction.mapDivide(direction.getNorm()));
        }
    }

    /** Rates have a kink at zero, so a perturbation goes the way that takes less below it. */
    private static double nudge(RealVector start, RealVector direction) {
        DoubleUnaryOperator overdrawn = size -> start.combine(1, size, direction).map(c -> Math.min(c, 0)).getNorm();
        return overdrawn.applyAsDouble(NUDGE) <= overdrawn.applyAsDouble(-NUDGE) ? NUDGE : -NUDGE;
    }

    /** A state, and how many cycles ahead it is. */
    record Leap(double[] state, int cycles) {
    }

    /** Goes as far as the model can be trusted, or until nothing changes any more. */
    Leap leap() {
        RealVector change = new ArrayRealVector(response.getRowDimension());
        change.setEntry(0, residual);
        RealVector moved = new ArrayRealVector(image.getDimension());
        double[] state = image.toArray();
        double[] lowest = image.map(value -> (1 + value) / REACH - 1).toArray();
        double[] highest = image.map(value -> (1 + value) * REACH - 1).toArray();
        int cycles = 0;
        for (; cycles < LONGEST_LEAP && change.getNorm() > 1e-4 * residual; cycles++) {
            change = response.operate(change);
            for (int i = 0; i < basis.size(); i++) {
                moved.combineToSelf(1, change.getEntry(i), basis.get(i));
            }
            // Nothing is cut to less than a tenth, so that what is left can still grow back.
            double[] next = IntStream.range(0, state.length).mapToDouble(i -> Math.max(Math.abs(image.getEntry(i)) / 10,
                    image.getEntry(i) + moved.getEntry(i) * scales.getEntry(i))).toArray();
            if (IntStream.range(0, next.length).anyMatch(i -> next[i] < lowest[i] || next[i] > highest[i])) {
                break;
            }
            state = next;
        }
        return new Leap(state, cycles);
    }
}
