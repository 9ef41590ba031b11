package org.floc.solver.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DiagonalMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.MathArrays;

/**
 * How well the readings decide the parameters, from the model's slopes at the best point, in shares of their ranges.
 * Errors that resemble their predecessors with a correlation r hold less information, and so count as (1 - r) / (1 + r)
 * of a reading each.
 */
final class Confidence {
    /**
     * Parameters cannot be told apart if some change of them together, of length 1 in their separate effects, leaves
     * less than this effect. Its inverse is called the collinearity index.
     */
    private static final double LEAST_EFFECT = 1.0 / 15;
    /** A parameter takes part in such a change from this share of its length. */
    private static final double PART = 0.25;
    /** Keeps the inverse finite where effects cancel exactly. */
    private static final double ROUNDING = 1e-7;

    /** The length of each parameter's slopes, as the readings count and if each counted in full. */
    private final double[] effects;
    private final double[] fullEffects;
    private final SingularValueDecomposition directions;
    private final RealMatrix inverse;
    private final double factor;

    /** The slopes of the weighted errors are by parameter, and within that in the order of the errors. */
    Confidence(double[][] slopes, double[][] errors) {
        double[] worth = Stream.of(errors).flatMapToDouble(each -> {
            double r = resemblance(each);
            return DoubleStream.of(each).map(error -> Math.sqrt((1 - r) / (1 + r)));
        }).toArray();
        double[][] columns = Stream.of(slopes).map(column -> MathArrays.ebeMultiply(column, worth))
                .toArray(double[][]::new);
        effects = Stream.of(columns).mapToDouble(column -> Math.max(MathArrays.safeNorm(column), 1e-100)).toArray();
        fullEffects = Stream.of(slopes).mapToDouble(MathArrays::safeNorm).toArray();
        Arrays.setAll(columns, k -> MathArrays.scale(1 / effects[k], columns[k]));
        directions = new SingularValueDecomposition(new Array2DRowRealMatrix(columns, false).transpose());
        RealMatrix root = directions.getV().multiply(new DiagonalMatrix(DoubleStream.of(directions.getSingularValues())
                .map(effect -> 1 / Math.max(effect, ROUNDING)).toArray()));
        inverse = root.multiplyTransposed(root);
        int freedom = worth.length - slopes.length;
        factor = new TDistribution(freedom).inverseCumulativeProbability(0.975)
                * Math.sqrt((double) worth.length / freedom);
    }

    /** The correlation of each error with the one before, from 0 to where all count as one. */
    private static double resemblance(double... errors) {
        double squares = DoubleStream.of(errors).map(error -> error * error).sum();
        return squares == 0 ? 0 : Math.clamp(IntStream.range(1, errors.length)
                .mapToDouble(i -> errors[i] * errors[i - 1]).sum() / squares, 0,
                (errors.length - 1.0) / (errors.length + 1));
    }

    /** Half the width of the 95 % interval. */
    double margin(int parameter) {
        return factor * Math.sqrt(inverse.getEntry(parameter, parameter)) / effects[parameter];
    }

    /** Whether the parameter, at this slope, could cross its whole range alone without the readings showing it. */
    boolean isUnseen(int parameter) {
        return !shows(fullEffects[parameter]);
    }

    /** Whether the readings show a change of the weighted errors that has this length. */
    boolean shows(double change) {
        return change >= factor;
    }

    double correlation(int one, int other) {
        return inverse.getEntry(one, other) / Math.sqrt(inverse.getEntry(one, one) * inverse.getEntry(other, other));
    }

    /** Sets of parameters that can make up for one another, the worst first. */
    List<List<Integer>> entangled() {
        double[] left = directions.getSingularValues();
        return IntStream.range(0, left.length).map(k -> left.length - 1 - k).filter(k -> left[k] < LEAST_EFFECT)
                .mapToObj(k -> IntStream.range(0, left.length).filter(parameter -> !isUnseen(parameter)
                        && Math.abs(directions.getV().getEntry(parameter, k)) >= PART).boxed().toList())
                .filter(set -> set.size() > 1).distinct().toList();
    }
}
