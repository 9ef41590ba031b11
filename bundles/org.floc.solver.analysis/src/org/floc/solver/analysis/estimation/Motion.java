package org.floc.solver.analysis.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.floc.engine.Dynamics;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.engine.SparseMatrix;
import org.floc.engine.influent.Feed;
import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.solver.simulation.SparseLu;
import org.hipparchus.util.MathArrays;

/**
 * Moves the states of a plant's model through time, under its feeds and with its inputs held. A state starts with the
 * day. For one thread.
 */
final class Motion implements OdeSystem {
    /** Of the L-stable two-stage diagonally implicit Runge-Kutta method of order 2, which carries small changes. */
    private static final double GAMMA = 1 - Math.sqrt(0.5);
    private static final double INSTANT = 1e-8;

    private final Dynamics.Evaluator model;
    private final List<Feed> feeds;
    private final Monitor monitor;
    private final int size;
    private final double[] x;
    private final double[] slopes;
    private final int[] starts;
    private final int[] columns;
    private final SparseLu lu;
    private final Stepper stepper;
    private double[] inputs;

    /** A small change of the states, without the day, that a small change of the inputs drives on. */
    record Change(double[] states, double[] inputs) {
    }

    Motion(Dynamics dynamics, List<Feed> feeds, Function<OdeSystem, Stepper> integrator, Monitor monitor) {
        this.feeds = feeds;
        this.monitor = monitor;
        size = dynamics.states().size();
        x = new double[size];
        slopes = new double[size];
        inputs = dynamics.nominalInputs();
        model = dynamics.evaluator().at(dynamics.initialState(), inputs);
        SparseMatrix pattern = model.dfdx();
        starts = IntStream.rangeClosed(0, size).map(pattern::rowStart).toArray();
        columns = IntStream.range(0, starts[size]).map(pattern::column).toArray();
        lu = new SparseLu(pattern);
        stepper = integrator.apply(this);
    }

    /** The model at a state, until the next call. */
    Dynamics.Evaluator at(double[] state, double[] u) {
        System.arraycopy(state, 1, x, 0, size);
        return model.at(state[0], x, u);
    }

    /** Advances the state, and the changes of it, in place. */
    void advance(double[] state, double[] u, double until, List<Change> changes) {
        inputs = u;
        while (state[0] < until - INSTANT) {
            double end = model.follow(feeds, state[0]);
            double stop = end > until - INSTANT ? until : end;
            double[] last = {state[0]};
            if (!stepper.advance(state, stop, reached -> {
                monitor.checkCancelled();
                carry(reached, reached[0] - last[0], changes);
                last[0] = reached[0];
            })) {
                throw new SimulationException("The filter's model cannot be integrated on "
                        + Feed.calendarOf(feeds).describe(state[0])
                        + ". Narrow the ranges of the unknowns, or lower their drift.");
            }
            state[0] = stop;
        }
        state[0] = until;
    }

    /** One step of the variational equations, with the Jacobian at its end. */
    private void carry(double[] state, double days, List<Change> changes) {
        if (changes.isEmpty() || days <= 0) {
            return;
        }
        double shift = 1 / (GAMMA * days);
        lu.factorise(shift, at(state, inputs).dfdx());
        for (Change change : changes) {
            double[] values = change.states();
            System.arraycopy(values, 0, slopes, 0, size);
            solve(shift, slopes, change.inputs());
            for (int i = 0; i < size; i++) {
                values[i] += (1 - GAMMA) / GAMMA * (slopes[i] - values[i]);
            }
            solve(shift, values, change.inputs());
        }
    }

    private void solve(double shift, double[] values, double[] push) {
        MathArrays.scaleInPlace(shift, values);
        model.dfdu().addProduct(push, values);
        lu.solve(values);
    }

    @Override
    public int dimension() {
        return 1 + size;
    }

    @Override
    public int controlled() {
        return 1 + size;
    }

    @Override
    public void derivatives(double[] state, double[] rates) {
        at(state, inputs).f(slopes);
        rates[0] = 1;
        System.arraycopy(slopes, 0, rates, 1, size);
    }

    @Override
    public int[] rowStarts() {
        return IntStream.concat(IntStream.of(0), IntStream.of(starts)).toArray();
    }

    /** The influents' slow drift with the day is left out of the Jacobian; the error control makes up for it. */
    @Override
    public int[] columns() {
        return IntStream.of(columns).map(column -> column + 1).toArray();
    }

    @Override
    public void jacobian(double[] state, double[] values) {
        SparseMatrix jacobian = at(state, inputs).dfdx();
        for (int entry = 0; entry < columns.length; entry++) {
            values[entry] = jacobian.value(entry);
        }
    }

    @Override
    public void diagonal(double[] state, double[] values) {
        SparseMatrix jacobian = at(state, inputs).dfdx();
        values[0] = 0;
        for (int row = 0; row < size; row++) {
            int entry = Arrays.binarySearch(columns, starts[row], starts[row + 1], row);
            values[1 + row] = entry < 0 ? 0 : jacobian.value(entry);
        }
    }
}
