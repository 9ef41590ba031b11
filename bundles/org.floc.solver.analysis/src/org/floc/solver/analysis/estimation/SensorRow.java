package org.floc.solver.analysis.estimation;

import java.util.stream.IntStream;

import org.hipparchus.filtering.kalman.Measurement;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * What the sensors show at one time, with NaN for a gap. A gap is passed on as a reading that surprises nobody and has
 * next to no weight.
 *
 * @param deviations of each sensor's noise
 */
record SensorRow(double day, double[] values, double[] deviations) implements Measurement {
    private static final double WEIGHTLESS = 1e7;

    @Override
    public double getTime() {
        return day;
    }

    @Override
    public RealVector getValue() {
        return new ArrayRealVector(values);
    }

    @Override
    public RealMatrix getCovariance() {
        return MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, values.length)
                .mapToDouble(k -> Math.pow(deviations[k] * (Double.isNaN(values[k]) ? WEIGHTLESS : 1), 2)).toArray());
    }

    RealVector surprise(RealVector expected) {
        return getValue().subtract(expected).map(difference -> Double.isNaN(difference) ? 0 : difference);
    }
}
