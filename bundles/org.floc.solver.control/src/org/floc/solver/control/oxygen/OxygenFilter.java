package org.floc.solver.control.oxygen;

import org.floc.engine.Memory;
import org.floc.solver.control.FilterMemory;
import org.hipparchus.filtering.kalman.Measurement;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.extended.ExtendedKalmanFilter;
import org.hipparchus.filtering.kalman.extended.NonLinearEvolution;
import org.hipparchus.filtering.kalman.extended.NonLinearProcess;
import org.hipparchus.linear.CholeskyDecomposer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * An extended Kalman filter on the oxygen balance. Its states are the oxygen, the respiration that no sensor shows, and
 * a factor on the transfer; the last two walk at random. With the factor fixed it is the estimator of respiration of
 * Piotrowski et al. (2021). Respirations are in g/m³/d.
 */
final class OxygenFilter {
    private static final RealMatrix SEES_OXYGEN = MatrixUtils.createRowRealMatrix(new double[] {1, 0, 0});
    /** Keeps the air effective in the model, whatever the filter makes of a disturbance. */
    private static final double LEAST_FACTOR = 0.1;

    private final RealMatrix variance;
    private final Walk respiration;
    private final Walk transfer;
    private ExtendedKalmanFilter<ProbeValue> filter;
    private ProcessEstimate estimate;

    /**
     * What is known of a state beforehand.
     *
     * @param doubt the standard deviation of the start
     * @param drift that of the change in a minute
     */
    record Walk(double start, double doubt, double drift) {
    }

    /** A measurement, with what is known of the period that led to it. */
    private record ProbeValue(double getTime, RealVector getValue, RealMatrix getCovariance, OxygenModel model,
            double air, double shown) implements Measurement {
    }

    /** Starts from a measured oxygen, whose noise has the given standard deviation. */
    OxygenFilter(double oxygen, double noise, Walk respiration, Walk transfer) {
        this.respiration = respiration;
        this.transfer = transfer;
        variance = squares(noise);
        estimate = new ProcessEstimate(0,
                MatrixUtils.createRealVector(new double[] {oxygen, respiration.start(), transfer.start()}),
                squares(noise, respiration.doubt(), transfer.doubt()));
        filter = filter();
    }

    private ExtendedKalmanFilter<ProbeValue> filter() {
        return new ExtendedKalmanFilter<>(new CholeskyDecomposer(1e-12, 0), new Balance(), estimate);
    }

    void remember(Memory memory) {
        estimate = FilterMemory.remember(memory, estimate);
        filter = filter();
    }

    /** Takes the oxygen that is measured after one period with so much air, and so much respiration shown. */
    void update(OxygenModel model, double air, double shown, double measured) {
        estimate = filter.estimationStep(new ProbeValue(estimate.getTime() + model.period(),
                MatrixUtils.createRealVector(new double[] {measured}), variance, model, air, shown));
    }

    double oxygen() {
        return Math.max(0, estimate.getState().getEntry(0));
    }

    /** The whole respiration, of which a sensor shows so much. */
    double respiration(double shown) {
        return Math.max(0, shown + estimate.getState().getEntry(1));
    }

    double transfer() {
        return Math.max(LEAST_FACTOR, estimate.getState().getEntry(2));
    }

    private static RealMatrix squares(double... deviations) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(deviations.length, deviations.length);
        for (int i = 0; i < deviations.length; i++) {
            matrix.setEntry(i, i, deviations[i] * deviations[i]);
        }
        return matrix;
    }

    private final class Balance implements NonLinearProcess<ProbeValue> {
        @Override
        public NonLinearEvolution getEvolution(double time, RealVector state, ProbeValue reading) {
            double whole = respiration(reading.shown());
            OxygenModel.Step step = reading.model().step(oxygen(), transfer() * reading.air(), whole);
            RealMatrix transition = MatrixUtils.createRealMatrix(new double[][] {
                {step.byOxygen(), step.byRespiration(), step.byAir() * reading.air()}, {0, 1, 0}, {0, 0, 1}});
            // The walks step as the period starts, and so reach the oxygen within it.
            double root = Math.sqrt(1440 * reading.model().period());
            RealMatrix steps = squares(0, root * respiration.drift(), root * transfer.drift());
            return new NonLinearEvolution(reading.getTime(),
                    MatrixUtils.createRealVector(new double[] {step.oxygen(), whole - reading.shown(), transfer()}),
                    transition, transition.multiply(steps).multiplyTransposed(transition), SEES_OXYGEN);
        }

        @Override
        public RealVector getInnovation(ProbeValue reading, NonLinearEvolution evolution, RealMatrix covariance) {
            return reading.getValue().subtract(SEES_OXYGEN.operate(evolution.getCurrentState()));
        }
    }
}
