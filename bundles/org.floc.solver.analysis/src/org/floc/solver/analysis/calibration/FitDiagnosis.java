package org.floc.solver.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.hipparchus.stat.StatUtils;

/**
 * What is wrong with a fit, and whether that lies with the model, the bounds or the readings. Large errors hide the
 * effect of every parameter, so the readings are blamed only where the model comes near them.
 */
record FitDiagnosis(FitData experiment, Estimates estimates, Misfit misfit, Survey survey) {
    /** Errors of this share of the readings are worth a warning by themselves. */
    private static final double FAR = 0.2;

    List<String> warnings() {
        Confidence confidence = survey.confidence();
        List<String> warnings = new ArrayList<>();
        int probes = experiment.readings().columns().size();
        List<Integer> missed = IntStream.range(0, probes).filter(probe -> misfit.misses(misfit.best(), probe)).boxed()
                .toList();
        IntPredicate weak = k -> confidence.isUnseen(k) && !survey.isSeenFurtherOff(k);
        boolean stuck = !paths(k -> confidence.isUnseen(k) || estimates.isAtBound(k)).isEmpty();
        if (stuck && !missed.isEmpty() || missed.stream().anyMatch(this::isFar)) {
            warnings.add(miss(missed));
        }
        if (missed.isEmpty()) {
            add(warnings, "The readings say next to nothing about ", weak, ": any value in the range fits as well. "
                    + "Leave that out of the fit, or measure something that depends on it.");
        } else {
            add(warnings, "No value of ", weak, " within the range brings the model nearer, so what is given for it "
                    + "is no estimate.");
        }
        add(warnings, "The model hardly responds to ", k -> confidence.isUnseen(k) && !weak.test(k), " near the value "
                + "that was found, but does further off. That value is one of many that fit as well.");
        List<List<Integer>> entangled = confidence.entangled();
        if (!entangled.isEmpty() && missed.size() < probes) {
            warnings.add("The readings cannot tell these parameters apart: " + entangled.stream()
                    .map(set -> estimates.paths(set.stream())).collect(Collectors.joining("; ")) + ". A change in one "
                    + "can be made up by the others of its set. Keep one of each set fixed, or measure more.");
        }
        add(warnings, "The fit ends at a bound of ", k -> estimates.isAtBound(k)
                && !(missed.isEmpty() ? weak.test(k) : survey.isIdle(k)), ", where intervals are only a rough guide. "
                + "Widen the range, or look for what the model lacks.");
        return warnings;
    }

    private boolean isFar(int probe) {
        return error(probe) > FAR * DoubleStream.of(misfit.readings(probe)).map(Math::abs).average().orElseThrow();
    }

    private double error(int probe) {
        return DoubleStream.of(misfit.best().errors()[probe]).map(Math::abs).average().orElseThrow();
    }

    private String miss(List<Integer> probes) {
        return "The fitted model misses " + probes.stream().map(probe -> {
            Column column = experiment.readings().columns().get(probe);
            double read = StatUtils.mean(misfit.readings(probe));
            return column.name() + " by " + (rough(error(probe)) + " " + Units.display(column.unit())).strip()
                    + " (its mean is " + rough(read + StatUtils.mean(misfit.best().errors()[probe])) + ", and "
                    + rough(read) + " was measured)";
        }).collect(Collectors.joining(", and ")) + ". These parameters within their ranges cannot close that gap. See "
                + "whether the start, the warm-up, the influent, the operation and the setting sampling are those of "
                + "the real plant.";
    }

    private static String rough(double value) {
        return Numbers.format(Numbers.rounded(value, 3));
    }

    private void add(List<String> warnings, String before, IntPredicate parameters, String after) {
        String paths = paths(parameters);
        if (!paths.isEmpty()) {
            warnings.add(before + paths + after);
        }
    }

    private String paths(IntPredicate parameters) {
        return estimates.paths(IntStream.range(0, estimates.point().length).filter(parameters).boxed());
    }
}
