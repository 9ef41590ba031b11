package org.floc.solver.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;

import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.MathArrays;
import org.hipparchus.util.Pair;

/**
 * Improves the best point of a {@link Misfit} by Hipparchus's Levenberg-Marquardt method. That knows no bounds, so it
 * moves angles z, of which the shares are (1 + sin z) / 2. One more row for each parameter, with no error, tells it how
 * the sine bends towards a bound, without which it would only creep there. A step costs one run for each parameter, and
 * one or two more.
 */
final class Marquardt implements ValueAndJacobianFunction {
    /** An angle cannot leave a bound from exactly there. */
    private static final double MARGIN = 1e-3;
    /** The weighted error that each reading counts as in a run that fails. */
    private static final double FAILED = 1e30;
    /** It has settled when a step would take less than this share off the sum of squares. */
    private static final double SETTLED = 1e-3;
    private static final int MOST_TRIES = 10;

    private final Misfit misfit;
    private final IntConsumer stepping;
    private Misfit.FitPoint last;
    private int steps;

    private Marquardt(Misfit misfit, IntConsumer stepping) {
        this.misfit = misfit;
        this.stepping = stepping;
    }

    /** Tells the number of each step as it begins, and returns false if it ran out of steps. */
    static boolean improve(Misfit misfit, int mostSteps, IntConsumer stepping) {
        // The first trust region scales with the start. A full turn more keeps it from vanishing in mid-range.
        double[] angles = DoubleStream.of(misfit.best().point())
                .map(share -> 2 * Math.PI + Math.asin(2 * Math.clamp(share, MARGIN, 1 - MARGIN) - 1)).toArray();
        try {
            new LevenbergMarquardtOptimizer().withCostRelativeTolerance(SETTLED).withParameterRelativeTolerance(1e-6)
                    .withInitialStepBoundFactor(0.5).optimize(new LeastSquaresBuilder().start(angles)
                            .model(new Marquardt(misfit, stepping)).target(new double[misfit.count() + angles.length])
                            .lazyEvaluation(true).maxIterations(mostSteps).maxEvaluations(MOST_TRIES * mostSteps + 1)
                            .build());
            return true;
        } catch (MathIllegalStateException e) {
            // Its other complaints say that no step can do better, within rounding.
            return e.getSpecifier() != LocalizedCoreFormats.MAX_COUNT_EXCEEDED;
        }
    }

    private Misfit.FitPoint trial(double... angles) {
        double[] point = DoubleStream.of(angles).map(angle -> (1 + Math.sin(angle)) / 2).toArray();
        if (last == null || !Arrays.equals(last.point(), point)) {
            last = misfit.at(List.of(point)).getFirst();
        }
        return last;
    }

    @Override
    public RealVector computeValue(double[] angles) {
        Misfit.FitPoint trial = trial(angles);
        return trial.failed() ? new ArrayRealVector(misfit.count() + angles.length, FAILED)
                : new ArrayRealVector(misfit.weighted(trial.errors()), new double[angles.length]);
    }

    @Override
    public RealMatrix computeJacobian(double[] angles) {
        stepping.accept(steps++);
        Misfit.FitPoint trial = trial(angles);
        RealMatrix jacobian = new Array2DRowRealMatrix(misfit.count() + angles.length, angles.length);
        if (!trial.failed()) {
            double[] errors = misfit.weighted(trial.errors());
            double[][] slopes = misfit.chords(trial, false).stream().map(misfit::slopes).toArray(double[][]::new);
            for (int k = 0; k < angles.length; k++) {
                double[] bend = new double[angles.length];
                bend[k] = Math.sqrt(Math.max(0, -MathArrays.linearCombination(errors, slopes[k])
                        * Math.sin(angles[k]) / 2));
                jacobian.setColumn(k,
                        MathArrays.concatenate(MathArrays.scale(Math.cos(angles[k]) / 2, slopes[k]), bend));
            }
        }
        return jacobian;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector angles) {
        return new Pair<>(computeValue(angles.toArray()), computeJacobian(angles.toArray()));
    }
}
