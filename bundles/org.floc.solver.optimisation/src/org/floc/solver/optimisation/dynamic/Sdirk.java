package org.floc.solver.optimisation.dynamic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.Dynamics;
import org.floc.engine.SparseMatrix;
import org.floc.engine.influent.Feed;
import org.floc.engine.ode.Tolerance;
import org.floc.solver.simulation.SparseLu;
import org.floc.solver.simulation.numerics.Vectors;

/**
 * The L-stable diagonally implicit Runge-Kutta method of order 4 in Hairer and Wanner (1996), IV.6, with its exact
 * adjoint (Sandu 2006). Unlike that of the engine's Rosenbrock method, this adjoint needs no second derivatives. A step
 * costs one sparse factorisation forwards, and five backwards for any number of costates. For one thread.
 */
final class Sdirk {
    static final int STAGES = 5;
    private static final double DIAGONAL = 0.25;
    private static final double[] NODES = {0.25, 0.75, 0.55, 0.5, 1};
    private static final double[] WEIGHTS = {25 / 24.0, -49 / 48.0, 125 / 16.0, -85 / 12.0, DIAGONAL};
    private static final double[][] COUPLING = {{}, {0.5}, {0.34, -0.04}, {371 / 1360.0, -137 / 2720.0, 15 / 544.0},
        WEIGHTS};
    private static final double[] ERROR_WEIGHTS = {-3 / 16.0, -27 / 32.0, 25 / 32.0, 0, 0.25};
    /** Newton's method stops at this share of the tolerance. */
    private static final double SETTLED = 0.03;
    private static final int MOST_CORRECTIONS = 8;

    private final Dynamics.Evaluator model;
    private final List<Feed> feeds;
    private final TimeSeries prices;
    private final Tolerance tolerance;
    private final SparseLu matrix;
    private final int outputs;
    private final double[][] slopes;
    private final double[] base;
    private final double[] work;
    private double piece = Double.NaN;
    private double pieceEnd;

    Sdirk(Dynamics dynamics, List<Feed> feeds, TimeSeries prices, Tolerance tolerance) {
        this.prices = prices;
        this.feeds = feeds;
        this.tolerance = tolerance;
        model = dynamics.evaluator();
        outputs = dynamics.outputs().size();
        SparseMatrix pattern = model.dfdx();
        int size = pattern.height();
        matrix = new SparseLu(pattern);
        slopes = new double[STAGES][size];
        base = new double[size];
        work = new double[size];
    }

    /** That of its days. */
    PlantCalendar calendar() {
        return Feed.calendarOf(feeds);
    }

    /** Takes the piece of the influents and prices that begins on a day, and returns the day on which it ends. */
    double follow(double day) {
        if (day != piece) {
            piece = day;
            int row = prices.rowAt(day);
            model.price(prices.value(0, row));
            pieceEnd = Math.min(model.follow(feeds, day),
                    row + 1 < prices.size() ? prices.time(row + 1) : Double.POSITIVE_INFINITY);
        }
        return pieceEnd;
    }

    /** The model at the end of a step. */
    Dynamics.Evaluator after(SdirkStep step) {
        follow(step.piece());
        return model.at(step.day() + step.length(), step.end(), step.inputs());
    }

    double[] outputsAfter(SdirkStep step) {
        double[] values = new double[outputs];
        after(step).g(values);
        return values;
    }

    /** The integral of an output over a step. */
    double integral(SdirkStep step, int output) {
        double[] values = new double[outputs];
        double sum = 0;
        for (int i = 0; i < STAGES; i++) {
            atStage(step, i).g(values);
            sum += WEIGHTS[i] * values[output];
        }
        return sum * step.length();
    }

    /** A step from the end of another; empty if Newton's method fails. */
    Optional<SdirkStep> attempt(SdirkStep before, double length) {
        double[] start = before.end();
        SdirkStep step = new SdirkStep(before.day() + before.length(), length, before.piece(), before.inputs(), start,
                new double[STAGES][start.length]);
        factorise(after(before), length);
        for (int i = 0; i < STAGES; i++) {
            System.arraycopy(start, 0, base, 0, base.length);
            for (int j = 0; j < i; j++) {
                Vectors.addTo(base, length * COUPLING[i][j], slopes[j]);
            }
            if (!solveStage(step, i)) {
                return Optional.empty();
            }
        }
        return Optional.of(step);
    }

    /** The error of the step that was just made, as a share of what is allowed. */
    double error(SdirkStep step) {
        Arrays.fill(work, 0);
        for (int i = 0; i < STAGES; i++) {
            Vectors.addTo(work, ERROR_WEIGHTS[i] / DIAGONAL, slopes[i]);
        }
        matrix.solve(work);
        return norm(work, step.end());
    }

    private boolean solveStage(SdirkStep step, int i) {
        double[] stage = step.stages()[i];
        double rate = 1 / (DIAGONAL * step.length());
        System.arraycopy(base, 0, stage, 0, base.length);
        if (i > 0) {
            Vectors.addTo(stage, 1 / rate, slopes[i - 1]);
        }
        for (int count = 0; count < MOST_CORRECTIONS; count++) {
            atStage(step, i).f(work);
            for (int k = 0; k < work.length; k++) {
                work[k] -= rate * (stage[k] - base[k]);
            }
            matrix.solve(work);
            Vectors.addTo(stage, 1, work);
            if (norm(work, stage) < SETTLED) {
                for (int k = 0; k < work.length; k++) {
                    slopes[i][k] = rate * (stage[k] - base[k]);
                }
                return true;
            }
        }
        return false;
    }

    /** Takes costates from the end of a step to its start. */
    void reverse(SdirkStep step, List<Costate> costates) {
        double length = step.length();
        if (length == 0) {
            return;
        }
        double rate = 1 / (DIAGONAL * length);
        for (int i = STAGES - 1; i >= 0; i--) {
            factorise(atStage(step, i), length);
            SparseMatrix byInputs = model.dfdu();
            for (Costate costate : costates) {
                Arrays.fill(base, 0);
                Vectors.addTo(base, WEIGHTS[i] / DIAGONAL, costate.byState);
                for (int j = i + 1; j < STAGES; j++) {
                    Vectors.addTo(base, COUPLING[j][i] / DIAGONAL, costate.byStage[j]);
                }
                double[] bySlope = costate.byStage[i];
                System.arraycopy(base, 0, bySlope, 0, base.length);
                if (costate.integrand != Costate.NO_OUTPUT) {
                    Costate.addOutput(model, costate.integrand, length * WEIGHTS[i], bySlope, costate.byInputs);
                }
                matrix.solveTransposed(bySlope);
                byInputs.addTransposedProduct(bySlope, costate.byInputs);
                for (int k = 0; k < base.length; k++) {
                    costate.byStage[i][k] = rate * bySlope[k] - base[k];
                }
            }
        }
        for (Costate costate : costates) {
            for (double[] byStage : costate.byStage) {
                Vectors.addTo(costate.byState, 1, byStage);
            }
        }
    }

    private Dynamics.Evaluator atStage(SdirkStep step, int i) {
        follow(step.piece());
        return model.at(step.day() + NODES[i] * step.length(), step.stages()[i], step.inputs());
    }

    private void factorise(Dynamics.Evaluator at, double length) {
        matrix.factorise(1 / (DIAGONAL * length), at.dfdx());
    }

    /** NaN if any entry is. */
    private double norm(double[] errors, double[] state) {
        double worst = 0;
        for (int k = 0; k < errors.length; k++) {
            worst = Math.max(worst, Math.abs(errors[k]) / tolerance.allowed(state[k]));
        }
        return worst;
    }
}
