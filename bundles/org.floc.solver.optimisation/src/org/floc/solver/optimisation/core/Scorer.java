package org.floc.solver.optimisation.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.Scored;
import org.floc.api.batch.Workers;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.InputException;
import org.floc.engine.EffluentLimit;
import org.floc.engine.Judgement;
import org.floc.engine.SimulationException;

/**
 * Judges the candidates of a {@link DesignSpace} on the job's threads, by objectives and limits. One that fails is
 * counted, and loses to all others. So does one for which a limit is not judged that is judged for the plant as it is,
 * or the search would escape the permit by leaving the model's ground. Its methods are for the solver's own thread.
 */
public final class Scorer implements AutoCloseable {
    private final Job job;
    private final DesignSpace design;
    private final List<Aim> objectives;
    private final List<Bound> bounds;
    private final Map<String, Aim> shown = new LinkedHashMap<>();
    private final Set<String> needed = new HashSet<>();
    private final Workers workers;
    private final Map<Scored, CaseFigures> figures = new WeakHashMap<>();
    /** For each limit, the candidate that came nearest to it. */
    private final Map<Bound, CaseFigures> nearest = new LinkedHashMap<>();
    private int judged;
    private int failed;
    private String firstFailure = "";
    private int evasive;
    private String firstEvasion = "";
    /** The limits that a candidate may leave unjudged. */
    private Predicate<EffluentLimit> excused = limit -> true;

    /** What came of one candidate: its figures, or else why it has failed or is not judged. */
    private record Judged(Optional<CaseFigures> figures, String reason, boolean hasFailed) {
    }

    Scorer(Job job, DesignSpace design, List<Aim> objectives, List<Bound> bounds) {
        this.job = job;
        this.design = design;
        this.objectives = objectives;
        this.bounds = bounds;
        objectives.forEach(aim -> shown.put(aim.key(), aim));
        bounds.forEach(bound -> shown.putIfAbsent(bound.aim().key(), bound.aim()));
        objectives.forEach(aim -> needed.add(aim.key()));
        bounds.stream().filter(bound -> !bound.isOfPermit()).forEach(bound -> needed.add(bound.aim().key()));
        design.shown().forEach(key -> shown.putIfAbsent(key, new Aim(key, 1)));
        workers = new Workers(job.threads());
    }

    /** Comes before any candidate is judged. */
    Scored judgePresent() {
        List<Assessment> conditions = design.judgePresent();
        excused = unjudged(conditions).map(Judgement.Unjudged::limit).collect(Collectors.toSet())::contains;
        return trial(design.present(), select(conditions));
    }

    private static Stream<Judgement.Unjudged> unjudged(List<Assessment> conditions) {
        return conditions.stream().flatMap(condition -> condition.unjudged().stream());
    }

    List<Scored> judge(List<double[]> points) {
        List<Scored> trials = new ArrayList<>();
        for (Judged each : workers.map(points, this::assess).toList()) {
            double[] point = points.get(trials.size());
            judged++;
            if (each.hasFailed && failed++ == 0) {
                firstFailure = each.reason;
            }
            if (each.figures.isEmpty() && !each.hasFailed && evasive++ == 0) {
                firstEvasion = each.reason;
            }
            each.figures.ifPresent(found -> bounds.forEach(bound ->
                    nearest.merge(bound, found, BinaryOperator.minBy(Comparator.comparingDouble(bound::excess)))));
            trials.add(each.figures.map(found -> trial(point, found))
                    .orElseGet(() -> Scored.failed(point, objectives.size())));
        }
        return trials;
    }

    private Judged assess(double[] point) {
        job.monitor().checkCancelled();
        try {
            List<Assessment> conditions = design.judge(point);
            return unjudged(conditions).filter(each -> !each.isOutOfSeason() && !excused.test(each.limit())).findFirst()
                    .map(each -> new Judged(Optional.empty(), each.message(), false))
                    .orElseGet(() -> new Judged(Optional.of(select(conditions)), "", false));
        } catch (InputException | SimulationException e) {
            return new Judged(Optional.empty(), e.getMessage(), true);
        }
    }

    /** The figures that matter among these metrics. */
    public CaseFigures select(List<Assessment> conditions) {
        return CaseFigures.of(conditions, shown.keySet(), needed);
    }

    private Scored trial(double[] point, CaseFigures found) {
        Scored trial = new Scored(point, objectives.stream().mapToDouble(aim -> aim.sign() * found.worst(aim))
                .toArray(),
                bounds.stream().mapToDouble(bound -> bound.excess(found)).sum());
        figures.put(trial, found);
        return trial;
    }

    /** Those of a trial that did not fail. */
    public CaseFigures figures(Scored trial) {
        return figures.get(trial);
    }

    /** The objectives, and then the other figures that matter and are among these. */
    public List<Aim> shown(CaseFigures found) {
        return shown.values().stream().filter(aim -> found.has(aim.key())).toList();
    }

    /** Each limit that the figures break; empty text if there is none. */
    public String breaches(CaseFigures found) {
        return bounds.stream().filter(bound -> bound.excess(found) > 0).map(bound -> bound.describe(found))
                .collect(Collectors.joining("; "));
    }

    int judged() {
        return judged;
    }

    void count(Result.Builder result) {
        result.metric("evaluations", judged, "").metric("failures", failed, "");
        if (evasive > 0) {
            result.metric("unjudgedCandidates", evasive, "");
        }
    }

    Optional<String> failures() {
        return failed == 0 ? Optional.empty() : Optional.of(failed + " of " + judged + " candidates could not be "
                + "simulated and were skipped. The first: " + firstFailure);
    }

    /** Says what is in the way, when this is the trial that comes nearest to being feasible. */
    SimulationException nothingFeasible(Scored best) {
        String skipped = failures().map(text -> " " + text).orElse("") + (evasive == 0 ? "" : " " + evasive + " of "
                + judged + " candidates were skipped, because a limit is not judged. The first: " + firstEvasion);
        if (failed + evasive == judged) {
            return new SimulationException("Nothing is feasible." + skipped);
        }
        String never = nearest.entrySet().stream().filter(entry -> entry.getKey().excess(entry.getValue()) > 0)
                .map(entry -> entry.getKey().describe(entry.getValue())).collect(Collectors.joining("; at best "));
        return new SimulationException("None of the " + judged + " candidates is feasible. " + (never.isEmpty()
                ? "Each limit can be kept, but not all at once: in the nearest candidate " + breaches(figures(best))
                : "At best " + never) + ". Ease that limit, or widen the bounds of the variables." + skipped);
    }

    @Override
    public void close() {
        workers.close();
    }
}
