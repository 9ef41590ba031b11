package org.floc.solver.analysis.calibration;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.floc.api.Setting;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.Variable;
import org.floc.engine.ode.Tolerance;
import org.floc.model.meta.Range;

/** Fits a plant in several steps, each of which picks its own parameters. It remembers the values found so far. */
public final class StepwiseFit {
    public static final List<Setting> SETTINGS = List.of(
            Setting.integer("mostParameters", Range.between(1, 20), 3, "The most parameters that one step adds."),
            Setting.integer("iterations", Range.between(1, 1000), 8,
                    "The most that Levenberg-Marquardt takes in a fit."));

    /** No instrument or laboratory is more exact than this share of its readings. */
    private static final double LEAST_ERROR = 0.03;

    private final Job job;
    private final Tolerance tolerance;
    private final int most;
    private final int steps;
    private final Map<Variable, Double> shares = new LinkedHashMap<>();
    private int runs;

    /** It reads the {@link #SETTINGS} and those of the integration. */
    public StepwiseFit(Job job) {
        this.job = job;
        tolerance = Tolerance.of(job.settings().number("tolerance"));
        most = job.settings().integer("mostParameters");
        steps = job.settings().integer("iterations");
    }

    /** The values so far, as overrides. */
    public Map<String, String> changes() {
        return estimates().changes();
    }

    private Estimates estimates() {
        return new Estimates(List.copyOf(shares.keySet()),
                shares.values().stream().mapToDouble(each -> each).toArray());
    }

    public List<Variable> fitted() {
        return List.copyOf(shares.keySet());
    }

    /**
     * Picks among some candidates and fits them, while all others keep their values so far.
     *
     * @param probes the columns of the readings that the step is about; the others only must not get worse
     */
    public List<Proposal> step(FitData data, List<Variable> candidates, int... probes) {
        List<Proposal> proposals = screen(data, candidates, false, probes);
        List<Variable> chosen = proposals.stream().filter(Proposal::isFitted).map(Proposal::parameter).toList();
        if (!chosen.isEmpty()) {
            descend(data, chosen, misfit -> { });
        }
        return proposals;
    }

    /**
     * Fits all parameters so far together, with any of the other candidates that the readings now call for. Adds the
     * values, their intervals and the warnings of the fit.
     */
    public List<Proposal> finish(FitData data, List<Variable> candidates, Result.Builder result) {
        List<Proposal> proposals = screen(data, candidates, true,
                IntStream.range(0, data.readings().columns().size()).toArray());
        List<Variable> chosen = proposals.stream().filter(Proposal::isFitted).map(Proposal::parameter).toList();
        if (!chosen.isEmpty()) {
            descend(data, chosen, misfit -> {
                misfit.reweigh();
                if (!Marquardt.improve(misfit, steps, step -> { })) {
                    result.warn("The fit was still improving after its last iteration. Raise the setting iterations.");
                }
                misfit.reweigh();
                Survey survey = new Survey(misfit);
                Estimates estimates = new Estimates(chosen, misfit.best().point());
                estimates.reportValues(result);
                estimates.reportIntervals(survey.confidence(), result);
                new FitDiagnosis(data, estimates, misfit, survey).warnings().forEach(result::warn);
            });
        }
        result.metric("runs", runs, "");
        return proposals;
    }

    private List<Proposal> screen(FitData data, List<Variable> candidates, boolean keeps, int... probes) {
        if (IntStream.range(0, data.readings().columns().size()).map(probe -> data.fitted(probe).length).sum() < 3) {
            return candidates.stream()
                    .map(each -> new Proposal(each, false, Double.NaN, "kept: there are too few readings")).toList();
        }
        Set<Variable> given = new HashSet<>(keeps ? shares.keySet() : Set.of());
        for (boolean mayLeap = !keeps;; mayLeap = false) {
            try (Misfit misfit = misfit(data, candidates)) {
                Screening screening = new Screening(misfit, candidates, starts(candidates));
                Optional<double[]> leap = mayLeap ? screening.leap(probes) : Optional.empty();
                runs += misfit.runs();
                if (leap.isEmpty()) {
                    return screening.choose(IntStream.range(0, candidates.size())
                            .filter(k -> given.contains(candidates.get(k))).boxed().toList(), most, probes);
                }
                IntStream.range(0, candidates.size()).filter(k -> !Double.isNaN(leap.get()[k])).forEach(k -> {
                    shares.put(candidates.get(k), leap.get()[k]);
                    given.add(candidates.get(k));
                });
            }
        }
    }

    private void descend(FitData data, List<Variable> chosen, Consumer<Misfit> then) {
        try (Misfit misfit = misfit(data, chosen)) {
            misfit.at(List.of(starts(chosen)));
            misfit.reweigh();
            Marquardt.improve(misfit, steps, step -> { });
            then.accept(misfit);
            IntStream.range(0, chosen.size()).forEach(k -> shares.put(chosen.get(k), misfit.best().point()[k]));
            runs += misfit.runs();
        }
    }

    private Misfit misfit(FitData data, List<Variable> parameters) {
        return new Misfit(new FitData(data.plant().with(changes()), data.readings(), data.fittedUntil(),
                data.judgedFrom(), data.model()), parameters, tolerance, LEAST_ERROR, job.threads(), job.monitor());
    }

    private double[] starts(List<Variable> parameters) {
        return parameters.stream().mapToDouble(each -> shares.getOrDefault(each, Calibration.start(each))).toArray();
    }
}
