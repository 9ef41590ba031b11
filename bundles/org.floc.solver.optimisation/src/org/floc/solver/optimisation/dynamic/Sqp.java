package org.floc.solver.optimisation.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.floc.engine.SimulationException;
import org.floc.solver.simulation.numerics.DualActiveSet;
import org.floc.solver.simulation.numerics.HalfSpace;
import org.floc.solver.simulation.numerics.Vectors;
import org.hipparchus.util.MathArrays;

/**
 * Sequential quadratic programming with a trust region, an exact penalty on the largest violation and second-order
 * corrections (Fletcher 1987). Every point that it tries keeps the linear limits, so no plant is simulated with a
 * negative duration or flow. Variables and values must be scaled to about 1.
 */
final class Sqp {
    private static final double FIRST_RADIUS = 0.2;
    private static final double MOST_PENALTY = 1e4;
    /** The two sides of an equality can miss each other by so much. */
    private static final double GAP = 3e-9;
    private static final int MOST_CORRECTIONS = 3;
    /** A step that gains this share of what it promised widens the trust region. */
    private static final double GOOD = 0.6;
    /** Progress is judged over so many steps. */
    private static final int STRETCH = 10;

    private final List<HalfSpace> limits;
    private final double leastGain;
    private final DualActiveSet quadratic;
    private final Curvature curvature;
    private double[] y;
    private double penalty = 1;
    private double radius;
    private int iterations;

    /**
     * The objective, then the constraints, which are not to be negative, at one point. An equality is a constraint
     * followed by its negative.
     */
    interface Point {
        double[] values();

        /** Null for a constraint that is too far from zero to matter. */
        double[][] gradients();

        default double violation() {
            return Math.max(0, -Arrays.stream(values()).skip(1).min().orElse(0));
        }
    }

    /** Where a search stopped, and whether that was because no step promises to gain more than the precision. */
    record End<P>(P point, boolean converged) {
    }

    /** A step, the violation that the linearised constraints are left with, and their multipliers. */
    private record Move(double[] step, double slack, double[] multipliers) {
    }

    private record Stride<P>(Move move, P point, double gain) {
    }

    /**
     * Starts at zero, which must keep the limits.
     *
     * @param leastGain once ten steps together gain less, the trust region closes, so that the last restore constraints
     */
    Sqp(int size, List<HalfSpace> limits, double leastGain) {
        this.leastGain = leastGain;
        this.limits = limits;
        y = new double[size];
        quadratic = new DualActiveSet(size + 1, GAP);
        curvature = new Curvature(size);
    }

    int iterations() {
        return iterations;
    }

    /**
     * Goes on from where it stands, with what it has learnt of the curvature.
     *
     * @param function throws a {@link SimulationException} where it has no value, which only shortens a step
     * @param accepted is shown the start and each better point
     */
    <P extends Point> End<P> minimise(Function<double[], P> function, double precision, int most,
            Consumer<P> accepted) {
        P here = function.apply(y);
        accepted.accept(here);
        radius = iterations == 0 ? FIRST_RADIUS : FIRST_RADIUS / 10;
        List<Double> gains = new ArrayList<>();
        boolean closing = false;
        for (int count = 0; count < most; count++) {
            Optional<Move> found = quadratic.factorise(curvature.withSlack()) ? steer(here) : Optional.empty();
            if (found.isEmpty()) {
                break;
            }
            Move move = found.get();
            double promised = charge(here.violation()) - charge(move.slack())
                    - Vectors.dot(move.step(), here.gradients()[0]) - curvature.along(move.step()) / 2;
            if (promised < precision) {
                return new End<>(here, true);
            }
            iterations++;
            Optional<Stride<P>> trial = correct(function, here, move, promised);
            double ratio = trial.map(Stride::gain).orElse(0.0) / promised;
            double length = Arrays.stream(move.step()).map(Math::abs).max().orElse(0);
            radius = ratio < 0.2 ? length / 2.5 : ratio > GOOD ? Math.clamp(2 * length, radius, 1) : radius;
            if (ratio > 1e-3) {
                gains.addFirst(trial.get().gain());
                closing |= gains.size() >= STRETCH
                        && gains.stream().limit(STRETCH).mapToDouble(Double::doubleValue).sum() < leastGain;
                radius = closing ? length / 3 : radius;
                learn(here, trial.get().point(), trial.get().move());
                y = MathArrays.ebeAdd(y, trial.get().move().step());
                here = trial.get().point();
                accepted.accept(here);
            }
        }
        return new End<>(here, false);
    }

    private double charge(double violation) {
        return violation * (penalty + violation / 2);
    }

    /** Tries a move and, while the constraints curve away from it and that helps, one that allows for their curve. */
    private <P extends Point> Optional<Stride<P>> correct(Function<double[], P> function, Point here, Move move,
            double promised) {
        Optional<Stride<P>> best = attempt(function, here, move);
        for (int count = 0; count < MOST_CORRECTIONS && best.isPresent(); count++) {
            Stride<P> last = best.get();
            if (last.gain() > GOOD * promised || last.point().violation() == 0) {
                break;
            }
            double[] shifted = last.point().values().clone();
            Arrays.setAll(shifted, i -> here.gradients()[i] == null ? 0
                    : shifted[i] - Vectors.dot(last.move().step(), here.gradients()[i]));
            Optional<Stride<P>> next = solve(shifted, here.gradients(), penalty)
                    .flatMap(corrected -> attempt(function, here, corrected))
                    .filter(trial -> trial.gain() > last.gain() + 0.05 * promised);
            if (next.isEmpty()) {
                break;
            }
            best = next;
        }
        return best;
    }

    private <P extends Point> Optional<Stride<P>> attempt(Function<double[], P> function, Point here, Move move) {
        try {
            P there = function.apply(MathArrays.ebeAdd(y, move.step()));
            double gain = here.values()[0] + charge(here.violation()) - there.values()[0] - charge(there.violation());
            return Double.isFinite(gain) ? Optional.of(new Stride<>(move, there, gain)) : Optional.empty();
        } catch (SimulationException e) {
            return Optional.empty();
        }
    }

    /**
     * Raises the penalty until the move does most of what can be done for the constraints (Byrd, Nocedal and Waltz
     * 2008), and lowers it towards the multipliers when it does all.
     */
    private Optional<Move> steer(Point here) {
        Optional<Move> move = solve(here.values(), here.gradients(), penalty);
        if (move.isPresent() && move.get().slack() > 1e-10) {
            double least = solve(here.values(), here.gradients(), MOST_PENALTY).map(Move::slack)
                    .orElse(move.get().slack());
            double enough = 1e-10 + least + 0.1 * Math.max(0, here.violation() - least);
            while (move.isPresent() && move.get().slack() > enough && penalty < MOST_PENALTY) {
                penalty = Math.min(3 * penalty, MOST_PENALTY);
                move = solve(here.values(), here.gradients(), penalty);
            }
        }
        move.filter(found -> found.slack() <= 1e-10).ifPresent(found -> {
            double needed = 1e-2 + 2 * Arrays.stream(found.multipliers()).sum();
            penalty = Math.min(Math.max(needed, (penalty + needed) / 2), MOST_PENALTY);
        });
        return move;
    }

    /** The quadratic problem, whose last variable is the slack. */
    private Optional<Move> solve(double[] values, double[][] gradients, double price) {
        int size = y.length;
        int[] near = IntStream.range(1, values.length).filter(i -> gradients[i] != null).toArray();
        List<HalfSpace> all = new ArrayList<>();
        Arrays.stream(near).forEach(i -> all.add(new HalfSpace(append(gradients[i], 1), values[i])));
        limits.forEach(limit -> all.add(new HalfSpace(limit.normal(), Math.max(0, limit.margin(y)))));
        all.add(new HalfSpace(append(new double[size], 1), 0));
        for (int k = 0; k < size; k++) {
            all.add(new HalfSpace(append(new double[k], 1), radius));
            all.add(new HalfSpace(append(new double[k], -1), radius));
        }
        double[] point = new double[size + 1];
        if (!quadratic.solve(append(gradients[0], price), all, point)) {
            return Optional.empty();
        }
        double[] multipliers = new double[values.length];
        IntStream.range(0, near.length).forEach(k -> multipliers[near[k]] = quadratic.multiplier(k));
        for (int i = 2; i < values.length; i++) {
            // The two sides of an equality pull against each other, and only the difference tells anything.
            double both = values[i] == -values[i - 1] ? Math.min(multipliers[i], multipliers[i - 1]) : 0;
            multipliers[i] -= both;
            multipliers[i - 1] -= both;
        }
        return Optional.of(new Move(Arrays.copyOf(point, size), Math.max(0, point[size]), multipliers));
    }

    private static double[] append(double[] values, double last) {
        double[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = last;
        return longer;
    }

    private void learn(Point from, Point to, Move move) {
        double[] change = MathArrays.ebeSubtract(to.gradients()[0], from.gradients()[0]);
        for (int i = 1; i < move.multipliers().length; i++) {
            if (move.multipliers()[i] > 0 && to.gradients()[i] != null) {
                Vectors.addTo(change, move.multipliers()[i], from.gradients()[i]);
                Vectors.addTo(change, -move.multipliers()[i], to.gradients()[i]);
            }
        }
        curvature.learn(move.step(), change);
    }
}
