package org.floc.solver.analysis.estimation;

import java.util.stream.Stream;

import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.unscented.UnscentedEvolution;
import org.hipparchus.filtering.kalman.unscented.UnscentedKalmanFilter;
import org.hipparchus.filtering.kalman.unscented.UnscentedProcess;
import org.hipparchus.linear.QRDecomposer;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MerweUnscentedTransform;

/**
 * The unscented Kalman filter of Julier and Uhlmann (1997). For a vector of n numbers, a step integrates the model
 * 2 n + 1 times.
 *
 * @param modelError the share by which a state strays from the model in a day
 */
record Unscented(SampledTwin twin, double modelError) implements Filter, UnscentedProcess<SensorRow> {
    @Override
    public ProcessEstimate step(ProcessEstimate before, SensorRow reading) {
        int size = before.getState().getDimension();
        // Points at √3 deviations, however many there are, suit a normal distribution and mostly stay positive.
        var points = new MerweUnscentedTransform(size, Math.min(1, Math.sqrt(3.0 / size)), 2, 0);
        return new UnscentedKalmanFilter<>(new QRDecomposer(0), this, before, points).estimationStep(reading);
    }

    @Override
    public UnscentedEvolution getEvolution(double day, RealVector[] points, SensorRow reading) {
        return new UnscentedEvolution(reading.day(), twin.advance(points, reading.day()));
    }

    @Override
    public RealMatrix getProcessNoiseMatrix(double day, RealVector vector, SensorRow reading) {
        return twin.covariance(0, modelError * Math.sqrt(reading.day() - day));
    }

    @Override
    public RealVector[] getPredictedMeasurements(RealVector[] points, SensorRow reading) {
        return Stream.of(points).map(twin::read).toArray(RealVector[]::new);
    }

    @Override
    public RealVector getInnovation(SensorRow reading, RealVector expected, RealVector vector, RealMatrix covariance) {
        return reading.surprise(expected);
    }
}
