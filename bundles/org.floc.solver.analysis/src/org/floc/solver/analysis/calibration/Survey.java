package org.floc.solver.analysis.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.hipparchus.util.MathArrays;

/**
 * What each parameter does around the best point. A slope can be lost in the integrator's error, or be flat only here,
 * as where a population has washed out. A parameter with such a slope is tried across its whole range.
 */
final class Survey {
    private static final double[] ACROSS = {0, 0.25, 0.5, 0.75, 1};
    /** Another valley is worth a new descent if it has less than this share of the best point's cost. */
    private static final double DEEPER = 0.5;

    private final Misfit misfit;
    private final Misfit.FitPoint best;
    /** For some parameters, the runs across their ranges that differ from the best. */
    private final Map<Integer, List<Misfit.FitPoint>> across = new HashMap<>();
    private final List<Integer> idle = new ArrayList<>();
    private final Confidence confidence;

    Survey(Misfit misfit) {
        this.misfit = misfit;
        best = misfit.best();
        double[][] slopes = misfit.chords(best, true).stream().map(this::slopes).toArray(double[][]::new);
        confidence = new Confidence(slopes, best.errors());
        IntStream.range(0, slopes.length).filter(confidence::isUnseen).forEach(this::across);
    }

    /** Along the chord, or along the shortest longer one whose ends differ. */
    private double[] slopes(Misfit.Chord chord) {
        int k = chord.parameter();
        if (misfit.differ(chord.one(), chord.other())) {
            return misfit.slopes(chord);
        }
        if (across(k).isEmpty()) {
            idle.add(k);
            return new double[misfit.count()];
        }
        double[] wide = misfit.slopes(new Misfit.Chord(k, best, across(k).stream()
                .min(Comparator.comparingDouble(trial -> Math.abs(trial.point()[k] - best.point()[k]))).orElseThrow()));
        double[] near = misfit.slopes(chord);
        // The integrator's error makes a short chord too steep, and the edge of a plain a long one.
        return MathArrays.safeNorm(wide) < MathArrays.safeNorm(near) ? wide : near;
    }

    private List<Misfit.FitPoint> across(int k) {
        return across.computeIfAbsent(k, key -> misfit.aside(DoubleStream.of(ACROSS).mapToObj(share -> {
            double[] point = best.point().clone();
            point[k] = share;
            return point;
        }).toList()).stream().filter(trial -> !trial.failed() && misfit.differ(trial, best)).toList());
    }

    Confidence confidence() {
        return confidence;
    }

    /** A point that was met on the way, and fits far better than the best. */
    Optional<double[]> escape() {
        return across.values().stream().flatMap(List::stream).filter(trial -> trial.cost() < DEEPER * best.cost())
                .min(Comparator.comparingDouble(Misfit.FitPoint::cost)).map(Misfit.FitPoint::point);
    }

    /** Whether no value of the parameter moves a probe by more than the integrator's error. */
    boolean isIdle(int k) {
        return idle.contains(k);
    }

    /** Whether the readings show a parameter somewhere in its range, whatever its slope at the best point. */
    boolean isSeenFurtherOff(int k) {
        return across(k).stream().anyMatch(trial -> confidence.shows(
                MathArrays.distance(misfit.weighted(trial.errors()), misfit.weighted(best.errors()))));
    }

    /** The best point, with idle parameters back at their start as far as that changes nothing. */
    double[] point(double... start) {
        double[] point = best.point().clone();
        for (int k : idle) {
            double[] back = point.clone();
            back[k] = start[k];
            Misfit.FitPoint trial = misfit.aside(List.of(back)).getFirst();
            point = trial.failed() || misfit.differ(trial, best) ? point : back;
        }
        return point;
    }
}
