package org.floc.solver.optimisation.dynamic;

import java.util.stream.IntStream;

import org.floc.solver.simulation.numerics.Vectors;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The Hessian of a Lagrangian as the steps so far show it, by the damped BFGS update of Powell (1978). */
final class Curvature {
    private static final double FIRST = 1e-2;
    private static final double LEAST = 1e-6;

    private RealMatrix hessian;

    Curvature(int size) {
        hessian = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(FIRST);
    }

    /** step · H step. */
    double along(double[] step) {
        return Vectors.dot(step, hessian.operate(step));
    }

    /** Made safely definite, and with one more variable, whose curvature is 1. */
    double[][] withSlack() {
        int size = hessian.getRowDimension();
        RealMatrix whole = MatrixUtils.createRealIdentityMatrix(size + 1);
        whole.setSubMatrix(hessian.getData(), 0, 0);
        double shift = LEAST + 1e-12 * hessian.getTrace();
        IntStream.range(0, size).forEach(k -> whole.addToEntry(k, k, shift));
        return whole.getData();
    }

    /** Takes a step, and the change of the gradient over it. */
    void learn(double[] taken, double[] change) {
        RealVector step = new ArrayRealVector(taken);
        RealVector expected = hessian.operate(step);
        RealVector seen = new ArrayRealVector(change);
        double curvature = step.dotProduct(expected);
        if (step.dotProduct(seen) < 0.2 * curvature) {
            double share = 0.8 * curvature / (curvature - step.dotProduct(seen));
            seen = seen.combine(share, 1 - share, expected);
        }
        if (curvature > 0) {
            hessian = hessian.add(seen.outerProduct(seen).scalarMultiply(1 / step.dotProduct(seen)))
                    .subtract(expected.outerProduct(expected).scalarMultiply(1 / curvature));
        }
    }
}
