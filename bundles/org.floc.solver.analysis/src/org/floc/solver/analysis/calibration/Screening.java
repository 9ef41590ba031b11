package org.floc.solver.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.study.Variable;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * Picks the few parameters that the readings can decide, from one run for each. On the straight lines that these runs
 * give, it adds the parameter that takes most off the misfit within its bounds, as long as that one can be told from
 * those before it. The measures are those of {@link Confidence}.
 */
final class Screening {
    /** A parameter is tried this share of its range from where it is. */
    private static final double STRIDE = 0.08;
    /** What it must take off the sum of squares: so many variances, and this share of the step's own part. */
    private static final double LEAST_GAIN = 6;
    private static final double LEAST_SHARE = 0.015;
    /** One that takes this share off is wanted even if the errors that are left make its interval wide. */
    private static final double GREAT_SHARE = 0.3;
    /** One that is listed earlier is preferred if it has this share of the best gain. */
    private static final double NEARLY = 0.8;
    /** Half of its interval may be this share of its range. */
    private static final double WIDEST = 0.5;
    /** Errors of this share of the readings' spread are worth a look at these shares of each range. */
    private static final double FAR_OFF = 0.5;
    private static final double[] ENDS = {0.05, 0.95};
    private static final int SWEEPS = 2000;

    private final Misfit misfit;
    private final List<Variable> parameters;
    private final double[] starts;
    private final Misfit.FitPoint centre;
    private final double[] errors;
    private final double[][] slopes;
    private final List<Integer> chosen = new ArrayList<>();
    private final Map<Integer, Proposal> proposals = new TreeMap<>();

    /** The starts are shares of the ranges. */
    Screening(Misfit misfit, List<Variable> parameters, double... starts) {
        this.misfit = misfit;
        this.parameters = parameters;
        this.starts = starts.clone();
        misfit.at(List.of(moved(0, Double.NaN)));
        misfit.reweigh();
        centre = misfit.best();
        errors = misfit.weighted(centre.errors());
        List<Misfit.FitPoint> around = misfit.aside(IntStream.range(0, starts.length)
                .mapToObj(k -> moved(k, starts[k] + stride(k))).toList());
        slopes = IntStream.range(0, starts.length).mapToObj(k -> around.get(k).failed()
                || !misfit.differ(around.get(k), centre) ? new double[errors.length] : MathArrays.scale(1 / stride(k),
                        MathArrays.ebeSubtract(misfit.weighted(around.get(k).errors()), errors)))
                .toArray(double[][]::new);
    }

    private double stride(int k) {
        return starts[k] < 0.5 ? STRIDE : -STRIDE;
    }

    private double[] moved(int k, double share) {
        return IntStream.range(0, starts.length).mapToDouble(other -> other == k ? share : Double.NaN).toArray();
    }

    /**
     * Where the model is far from some readings and no slope leads nearer, it may stand on a plain, as after a washout.
     * This is then the one move of one parameter to near a bound that takes most off the misfit, if it takes off much.
     */
    Optional<double[]> leap(int... probes) {
        double much = GREAT_SHARE * cost(errors, probes);
        if (IntStream.of(probes).allMatch(probe -> misfit.error(centre, probe) < FAR_OFF)
                || IntStream.range(0, starts.length).anyMatch(k -> gain(List.of(), k) > much)) {
            return Optional.empty();
        }
        return misfit.aside(IntStream.range(0, starts.length).boxed()
                .flatMap(k -> DoubleStream.of(ENDS).mapToObj(share -> moved(k, share))).toList()).stream()
                .filter(trial -> errors.length * (centre.cost() - trial.cost()) > much)
                .min(Comparator.comparingDouble(Misfit.FitPoint::cost)).map(Misfit.FitPoint::point);
    }

    /** What becomes of each parameter, in their order. Some are fitted in any case, and at most so many more. */
    List<Proposal> choose(List<Integer> given, int most, int... probes) {
        given.forEach(k -> take(k, Double.NaN));
        double whole = cost(errors, probes);
        for (boolean open = true; open;) {
            Map<Integer, Double> gains = new LinkedHashMap<>();
            IntStream.range(0, starts.length).filter(k -> !chosen.contains(k)).forEach(k -> {
                double gain = gain(chosen, k);
                Optional<String> objection = objection(k, gain, whole);
                proposals.put(k, new Proposal(parameters.get(k), false, 100 * gain / whole,
                        objection.orElse("kept: " + most + " others come first")));
                if (objection.isEmpty()) {
                    gains.put(k, gain);
                }
            });
            open = !gains.isEmpty() && chosen.size() < given.size() + most;
            if (open) {
                double best = Collections.max(gains.values());
                int pick = gains.keySet().stream().filter(k -> gains.get(k) >= NEARLY * best).findFirst().orElseThrow();
                take(pick, 100 * gains.get(pick) / whole);
            }
        }
        return List.copyOf(proposals.values());
    }

    private void take(int k, double gain) {
        chosen.add(k);
        proposals.put(k, new Proposal(parameters.get(k), true, gain, "fitted"));
    }

    private Optional<String> objection(int k, double gain, double whole) {
        if (MathArrays.safeNorm(slopes[k]) == 0) {
            return Optional.of("kept: the readings do not depend on it");
        }
        List<Integer> set = with(chosen, k);
        if (errors.length <= 2 * set.size()) {
            return Optional.of("kept: there are too few readings");
        }
        double[] left = left(set);
        double variance = Math.max(misfit.leastCost(), StatUtils.sumSq(left) / (left.length - set.size()));
        double scale = 1 / Math.sqrt(variance);
        Confidence confidence = new Confidence(set.stream().map(each -> MathArrays.scale(scale, slopes[each]))
                .toArray(double[][]::new), byProbe(left));
        Optional<List<Integer>> tangle = confidence.entangled().stream().filter(each -> each.contains(chosen.size()))
                .findFirst();
        if (tangle.isPresent()) {
            return Optional.of("kept: it cannot be told from " + tangle.get().stream().filter(at -> at < chosen.size())
                    .map(at -> parameters.get(set.get(at)).path()).collect(Collectors.joining(", ")));
        }
        if (confidence.margin(chosen.size()) > WIDEST && gain < GREAT_SHARE * whole) {
            return Optional.of("kept: the readings cannot narrow its range");
        }
        return gain < Math.max(LEAST_GAIN * variance, LEAST_SHARE * whole)
                ? Optional.of("kept: another value fits hardly better") : Optional.empty();
    }

    private static List<Integer> with(List<Integer> set, int k) {
        return Stream.concat(set.stream(), Stream.of(k)).toList();
    }

    private double gain(List<Integer> set, int k) {
        return Math.max(0, StatUtils.sumSq(left(set)) - StatUtils.sumSq(left(with(set, k))));
    }

    /** The weighted errors after the best move of these parameters within their bounds, by coordinate descent. */
    private double[] left(List<Integer> set) {
        double[][] products = set.stream().map(one -> set.stream().mapToDouble(other -> dot(slopes[one], slopes[other]))
                .toArray()).toArray(double[][]::new);
        double[] pulls = set.stream().mapToDouble(k -> dot(slopes[k], errors)).toArray();
        double[] moves = new double[set.size()];
        for (int turn = 0; turn < SWEEPS * moves.length; turn++) {
            int at = turn % moves.length;
            double start = starts[set.get(at)];
            moves[at] = products[at][at] == 0 ? 0 : Math.clamp(
                    moves[at] - (pulls[at] + dot(products[at], moves)) / products[at][at], -start, 1 - start);
        }
        double[] left = errors;
        for (int at = 0; at < moves.length; at++) {
            left = MathArrays.ebeAdd(left, MathArrays.scale(moves[at], slopes[set.get(at)]));
        }
        return left;
    }

    private static double dot(double[] one, double[] other) {
        return new ArrayRealVector(one, false).dotProduct(new ArrayRealVector(other, false));
    }

    private double[][] byProbe(double[] weighted) {
        double[][] parts = new double[centre.errors().length][];
        int from = 0;
        for (int probe = 0; probe < parts.length; probe++) {
            parts[probe] = Arrays.copyOfRange(weighted, from, from + centre.errors()[probe].length);
            from += parts[probe].length;
        }
        return parts;
    }

    private double cost(double[] weighted, int... probes) {
        double[][] parts = byProbe(weighted);
        return Math.max(1e-12, IntStream.of(probes).mapToDouble(probe -> StatUtils.sumSq(parts[probe])).sum());
    }
}
