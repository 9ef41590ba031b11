package org.floc.solver.analysis.estimation;

import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.extended.ExtendedKalmanFilter;
import org.hipparchus.filtering.kalman.extended.NonLinearEvolution;
import org.hipparchus.filtering.kalman.extended.NonLinearProcess;
import org.hipparchus.linear.QRDecomposer;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The extended Kalman filter, as in Król (2022, chapter 7), with the model's exact Jacobians.
 *
 * @param modelError the share by which a state strays from the model in a day
 */
record Extended(SampledTwin twin, double modelError) implements Filter, NonLinearProcess<SensorRow> {
    @Override
    public ProcessEstimate step(ProcessEstimate before, SensorRow reading) {
        return new ExtendedKalmanFilter<>(new QRDecomposer(0), this, before).estimationStep(reading);
    }

    @Override
    public NonLinearEvolution getEvolution(double day, RealVector vector, SensorRow reading) {
        Twin.Step step = twin.advance(vector, reading.day());
        return new NonLinearEvolution(reading.day(), step.vector(), step.transition(),
                twin.covariance(0, modelError * Math.sqrt(reading.day() - day)), twin.readingSlopes(step.vector()));
    }

    @Override
    public RealVector getInnovation(SensorRow reading, NonLinearEvolution evolution, RealMatrix covariance) {
        return reading.surprise(twin.read(evolution.getCurrentState()));
    }
}
