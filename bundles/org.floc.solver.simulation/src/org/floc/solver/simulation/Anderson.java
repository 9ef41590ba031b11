package org.floc.solver.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Anderson's (1965) acceleration of a fixed-point iteration, in the least-squares form of Walker and Ni (2011): from
 * the last few cycles it tells where the slow changes are heading, at no cost in further cycles.
 */
final class Anderson {
    private static final int MEMORY = 6;
    /** No extrapolation multiplies or divides a concentration by more than this. */
    private static final double REACH = 1.5;

    private final Deque<double[]> residuals = new ArrayDeque<>();
    private final Deque<double[]> images = new ArrayDeque<>();

    /** The state to try next, given one that was tried and what a cycle made of it. */
    double[] next(double[] tried, double[] image) {
        int size = tried.length;
        double[] residual = IntStream.range(0, size).mapToDouble(i -> image[i] - tried[i]).toArray();
        double[] next = image.clone();
        if (!residuals.isEmpty()) {
            double[] weights = Arrays.stream(image).map(value -> 1 / (1 + Math.abs(value))).toArray();
            RealMatrix changes = differences(residuals, residual, weights);
            RealVector mix = new SingularValueDecomposition(changes).getSolver()
                    .solve(new ArrayRealVector(residual).ebeMultiply(new ArrayRealVector(weights)));
            double[] ones = new double[size];
            Arrays.fill(ones, 1);
            double[] step = differences(images, image, ones).operate(mix).toArray();
            Arrays.setAll(next, i -> image[i] <= 0 ? image[i]
                    : Math.clamp(image[i] - step[i], image[i] / REACH, image[i] * REACH));
        }
        residuals.addLast(residual);
        images.addLast(image);
        if (images.size() > MEMORY) {
            residuals.removeFirst();
            images.removeFirst();
        }
        return next;
    }

    private static RealMatrix differences(Deque<double[]> earlier, double[] latest, double[] weights) {
        return MatrixUtils.createRealMatrix(earlier.stream().map(old -> IntStream.range(0, latest.length)
                .mapToDouble(i -> (latest[i] - old[i]) * weights[i]).toArray()).toArray(double[][]::new)).transpose();
    }
}
