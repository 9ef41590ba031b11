package org.floc.solver.control.plantwide;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

import org.floc.engine.Memory;
import org.floc.solver.control.FilterMemory;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.filtering.kalman.Measurement;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.extended.ExtendedKalmanFilter;
import org.hipparchus.filtering.kalman.extended.NonLinearEvolution;
import org.hipparchus.filtering.kalman.extended.NonLinearProcess;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposer;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Estimates every state of the model by an extended Kalman filter, each state drifting in proportion to its size. */
final class KalmanObserver implements Observer, NonLinearProcess<KalmanObserver.Sample> {
    /** In g/m³. A state drifts as if it were larger by this much, so that one near zero can be corrected too. */
    private static final double FLOOR = 0.1;

    private final Model model;
    private final double period;
    private final double[] drifts;
    private final RealMatrix noise;
    private ExtendedKalmanFilter<Sample> filter;

    /** The measurements at the end of a period, with the inputs during it. */
    record Sample(double[] inputs, RealVector getValue, RealMatrix getCovariance) implements Measurement {
        @Override
        public double getTime() {
            return 0;
        }
    }

    /**
     * @param drifts the standard deviation that each state gains in an hour, as a share of itself
     * @param noises the standard deviation of each measurement
     */
    KalmanObserver(Model model, double period, double[] drifts, double[] noises) {
        this.model = model;
        this.period = period;
        this.drifts = drifts;
        noise = MatrixUtils.createRealDiagonalMatrix(Arrays.stream(noises).map(sigma -> sigma * sigma).toArray());
        double[] start = model.dynamics().initialState();
        startFrom(new ProcessEstimate(0, new ArrayRealVector(start), drift(start)));
    }

    private void startFrom(ProcessEstimate estimate) {
        filter = new ExtendedKalmanFilter<>(new QRDecomposer(0), this, estimate);
    }

    @Override
    public void remember(Memory memory) {
        ProcessEstimate estimate = FilterMemory.remember(memory, filter.getCorrected());
        if (memory.isRestoring()) {
            startFrom(estimate);
        }
    }

    @Override
    public Optional<Estimate> observe(double[] inputs, double[] measurements) {
        try {
            RealVector state = filter.estimationStep(new Sample(inputs, new ArrayRealVector(measurements), noise))
                    .getState();
            return state.isNaN() ? Optional.empty() : Optional.of(new Estimate(positive(state), new double[0]));
        } catch (MathRuntimeException e) {
            return Optional.empty();
        }
    }

    @Override
    public NonLinearEvolution getEvolution(double time, RealVector previous, Sample sample) {
        double[] state = positive(previous);
        double[][] columns = new double[state.length][state.length];
        IntStream.range(0, state.length).forEach(i -> columns[i][i] = 1);
        int steps = Observer.steps(period);
        for (int step = 0; step < steps; step++) {
            if (!model.step(state, sample.inputs(), period / steps)) {
                throw new MathIllegalStateException(LocalizedCoreFormats.CONVERGENCE_FAILED);
            }
            for (double[] column : columns) {
                model.carry(column, null);
            }
        }
        double[][] seen = model.read(state, sample.inputs(), new double[model.outputCount()]).dgdx().dense();
        return new NonLinearEvolution(0, new ArrayRealVector(state, false),
                new Array2DRowRealMatrix(columns, false).transpose(), drift(state),
                new Array2DRowRealMatrix(Arrays.copyOf(seen, noise.getRowDimension()), false));
    }

    @Override
    public RealVector getInnovation(Sample sample, NonLinearEvolution evolution, RealMatrix covariance) {
        double[] values = new double[model.outputCount()];
        model.read(evolution.getCurrentState().toArray(), sample.inputs(), values);
        return sample.getValue().subtract(new ArrayRealVector(values, 0, noise.getRowDimension()));
    }

    private RealMatrix drift(double[] state) {
        return MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, state.length)
                .mapToDouble(i -> 24 * period * Math.pow(drifts[i] * (state[i] + FLOOR), 2)).toArray());
    }

    private static double[] positive(RealVector state) {
        return state.map(value -> Math.max(0, value)).toArray();
    }
}
