package org.floc.solver.analysis.estimation;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.study.Variable;
import org.floc.engine.Dynamics;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The model that runs beside the plant. A filter's vector holds the unknowns, which are the model's first inputs, and
 * then the states that it corrects. The other states follow the model. For one thread.
 */
final class Twin {
    /** In g/m³. A state is uncertain as if it were at least this much. */
    static final double TRACE = 0.1;

    private final Motion motion;
    private final List<Variable> unknowns;
    private final int[] corrected;
    private final int sensors;
    private final double[] inputs;
    /** The day, and then every state. */
    private double[] state;

    /** A vector after some time, and how that depends on the vector before. */
    record Step(RealVector vector, RealMatrix transition) {
    }

    Twin(Dynamics dynamics, Motion motion, List<Variable> unknowns, int[] corrected, double[] states) {
        this.motion = motion;
        this.unknowns = unknowns;
        this.corrected = corrected;
        sensors = dynamics.outputs().size();
        inputs = dynamics.nominalInputs();
        state = DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(states)).toArray();
    }

    double day() {
        return state[0];
    }

    /** The length of a vector. */
    int size() {
        return unknowns.size() + corrected.length;
    }

    /** Sets one of the inputs after the unknowns. */
    void operate(int lever, double value) {
        inputs[unknowns.size() + lever] = value;
    }

    /** With the states as they are. */
    RealVector vector(double... guesses) {
        return vector(new ArrayRealVector(guesses), state);
    }

    private RealVector vector(RealVector withUnknowns, double[] states) {
        return withUnknowns.getSubVector(0, unknowns.size())
                .append(new ArrayRealVector(IntStream.of(corrected).mapToDouble(i -> states[1 + i]).toArray(), false));
    }

    /** Independent errors: in each unknown a share of its range, and in each state a share of its value. */
    RealMatrix covariance(double ofRange, double ofValue) {
        return MatrixUtils.createRealDiagonalMatrix(DoubleStream.concat(
                unknowns.stream().mapToDouble(unknown -> ofRange * (unknown.high() - unknown.low())),
                IntStream.of(corrected).mapToDouble(i -> ofValue * (Math.abs(state[1 + i]) + TRACE)))
                .map(deviation -> deviation * deviation).toArray());
    }

    /** With the unknowns within their ranges, and no state below zero. */
    RealVector possible(RealVector vector) {
        return vector(new ArrayRealVector(inputs(vector)), state(vector));
    }

    private double[] inputs(RealVector vector) {
        double[] all = inputs.clone();
        for (int k = 0; k < unknowns.size(); k++) {
            all[k] = Math.clamp(vector.getEntry(k), unknowns.get(k).low(), unknowns.get(k).high());
        }
        return all;
    }

    private double[] state(RealVector vector) {
        double[] all = state.clone();
        for (int k = 0; k < corrected.length; k++) {
            all[1 + corrected[k]] = Math.max(0, vector.getEntry(unknowns.size() + k));
        }
        return all;
    }

    /** Where each vector leads. The twin itself goes on with the first. */
    RealVector[] advance(RealVector[] vectors, double until) {
        double[][] states = Stream.of(vectors).map(this::state).toArray(double[][]::new);
        for (int i = 0; i < vectors.length; i++) {
            motion.advance(states[i], inputs(vectors[i]), until, List.of());
        }
        state = states[0];
        return IntStream.range(0, vectors.length).mapToObj(i -> vector(vectors[i], states[i]))
                .toArray(RealVector[]::new);
    }

    Step advance(RealVector vector, double until) {
        List<Motion.Change> changes = IntStream.range(0, vector.getDimension()).mapToObj(this::unitChange).toList();
        state = state(vector);
        motion.advance(state, inputs(vector), until, changes);
        RealMatrix transition = MatrixUtils.createRealIdentityMatrix(changes.size());
        for (int column = 0; column < changes.size(); column++) {
            for (int k = 0; k < corrected.length; k++) {
                transition.setEntry(unknowns.size() + k, column, changes.get(column).states()[corrected[k]]);
            }
        }
        return new Step(vector(vector, state), transition);
    }

    private Motion.Change unitChange(int place) {
        Motion.Change change = new Motion.Change(new double[state.length - 1], new double[inputs.length]);
        if (place < unknowns.size()) {
            change.inputs()[place] = 1;
        } else {
            change.states()[corrected[place - unknowns.size()]] = 1;
        }
        return change;
    }

    /** The outputs of the model now. */
    RealVector read(RealVector vector) {
        double[] values = new double[sensors];
        motion.at(state(vector), inputs(vector)).g(values);
        return new ArrayRealVector(values, false);
    }

    /** How that depends on the vector. */
    RealMatrix readingSlopes(RealVector vector) {
        Dynamics.Evaluator model = motion.at(state(vector), inputs(vector));
        double[][] byInputs = model.dgdu().dense();
        double[][] byStates = model.dgdx().dense();
        return MatrixUtils.createRealMatrix(IntStream.range(0, sensors).mapToObj(sensor -> DoubleStream.concat(
                DoubleStream.of(byInputs[sensor]).limit(unknowns.size()),
                IntStream.of(corrected).mapToDouble(i -> byStates[sensor][i])).toArray()).toArray(double[][]::new));
    }
}
