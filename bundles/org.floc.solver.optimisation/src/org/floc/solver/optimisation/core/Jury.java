package org.floc.solver.optimisation.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

import org.floc.api.batch.Workers;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.InputException;
import org.floc.engine.Metric;
import org.floc.engine.SimulationException;
import org.floc.solver.optimisation.search.Trial;

/**
 * Judges the candidates of a {@link Design} on the job's threads, by objectives and limits. One that fails is counted,
 * and loses to all others. Its methods are for the solver's own thread.
 */
public final class Jury implements AutoCloseable {
    private final Job job;
    private final Design design;
    private final List<Aim> objectives;
    private final List<Bound> bounds;
    private final Map<String, Aim> shown = new LinkedHashMap<>();
    private final Workers workers;
    private final Map<Trial, Figures> figures = new WeakHashMap<>();
    /** For each limit, the candidate that came nearest to it. */
    private final Map<Bound, Figures> nearest = new LinkedHashMap<>();
    private int judged;
    private int failed;
    private String firstFailure = "";

    /** What came of one candidate: its figures, or else why there are none. */
    private record Hearing(Optional<Figures> figures, String failure) {
    }

    Jury(Job job, Design design, List<Aim> objectives, List<Bound> bounds) {
        this.job = job;
        this.design = design;
        this.objectives = objectives;
        this.bounds = bounds;
        objectives.forEach(aim -> shown.put(aim.key(), aim));
        bounds.forEach(bound -> shown.putIfAbsent(bound.aim().key(), bound.aim()));
        design.shown().forEach(key -> shown.putIfAbsent(key, new Aim(key, 1)));
        workers = new Workers(job.threads());
    }

    List<Trial> judge(List<double[]> points) {
        List<Trial> trials = new ArrayList<>();
        for (Hearing hearing : workers.map(points, this::hear).toList()) {
            double[] point = points.get(trials.size());
            judged++;
            if (hearing.figures.isEmpty() && failed++ == 0) {
                firstFailure = hearing.failure;
            }
            hearing.figures.ifPresent(found -> bounds.forEach(bound ->
                    nearest.merge(bound, found, BinaryOperator.minBy(Comparator.comparingDouble(bound::excess)))));
            trials.add(hearing.figures.map(found -> trial(point, found))
                    .orElseGet(() -> Trial.failed(point, objectives.size())));
        }
        return trials;
    }

    private Hearing hear(double[] point) {
        job.monitor().checkCancelled();
        try {
            return new Hearing(Optional.of(select(design.judge(point))), "");
        } catch (InputException | SimulationException e) {
            return new Hearing(Optional.empty(), e.getMessage());
        }
    }

    /** The figures that matter among these metrics. */
    public Figures select(List<List<Metric>> conditions) {
        return Figures.of(conditions, shown.keySet());
    }

    Trial trial(double[] point, Figures found) {
        Trial trial = new Trial(point, objectives.stream().mapToDouble(aim -> aim.sign() * found.worst(aim)).toArray(),
                bounds.stream().mapToDouble(bound -> bound.excess(found)).sum());
        figures.put(trial, found);
        return trial;
    }

    /** Those of a trial that did not fail. */
    public Figures figures(Trial trial) {
        return figures.get(trial);
    }

    /** The objectives, and then the other figures that matter. */
    public List<Aim> shown() {
        return List.copyOf(shown.values());
    }

    /** Each limit that the figures break; empty text if there is none. */
    public String breaches(Figures found) {
        return bounds.stream().filter(bound -> bound.excess(found) > 0).map(bound -> bound.describe(found))
                .collect(Collectors.joining("; "));
    }

    int judged() {
        return judged;
    }

    void count(Result.Builder result) {
        result.metric("evaluations", judged, "").metric("failures", failed, "");
    }

    Optional<String> failures() {
        return failed == 0 ? Optional.empty() : Optional.of(failed + " of " + judged + " candidates could not be "
                + "simulated and were skipped. The first: " + firstFailure);
    }

    /** Says what is in the way, when this is the trial that comes nearest to being feasible. */
    SimulationException nothingFeasible(Trial best) {
        if (failed == judged) {
            return new SimulationException("Nothing is feasible. " + failures().orElseThrow());
        }
        String never = nearest.entrySet().stream().filter(entry -> entry.getKey().excess(entry.getValue()) > 0)
                .map(entry -> entry.getKey().describe(entry.getValue())).collect(Collectors.joining("; at best "));
        return new SimulationException("None of the " + judged + " candidates is feasible. " + (never.isEmpty()
                ? "Each limit can be kept, but not all at once: in the nearest candidate " + breaches(figures(best))
                : "At best " + never) + ". Ease that limit, or widen the bounds of the variables."
                + failures().map(text -> " " + text).orElse(""));
    }

    @Override
    public void close() {
        workers.close();
    }
}
