package org.floc.solver.optimisation.core;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;

import org.floc.api.Scored;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.result.Result;
import org.floc.api.study.Constraint;
import org.floc.api.study.Job;
import org.floc.data.InputException;
import org.floc.engine.SimulationException;
import org.floc.kinetics.Biology;
import org.floc.solver.optimisation.search.BoxArchive;
import org.floc.solver.optimisation.search.Evolution;

/**
 * One search of a {@link DesignSpace}, from judging the plant as it is to the result. It publishes the best so far as
 * it goes, and once more if it is cancelled.
 */
public final class Optimisation implements AutoCloseable {
    private static final long NANOS_BETWEEN_SHOWS = 400_000_000;
    /** The search gets at least so many times as long as showing its state takes. */
    private static final int SEARCH_FOR_EACH_SHOW = 30;

    private final Job job;
    private final DesignSpace design;
    private final List<Aim> objectives;
    private final Scorer scorer;
    private final Result.Builder result;
    private final SearchReport findings;
    private long nextShow = System.nanoTime();

    /** A way to fill an archive by asking the problem. */
    @FunctionalInterface
    public interface Search {
        void run(Evolution.Problem problem, BoxArchive archive, RandomGenerator random);
    }

    /**
     * Leaves out, with a warning, the objectives and limits on what the kinetic model does not carry.
     *
     * @throws InputException if the simulation has no figure that another names, or if no objective is left
     */
    public Optimisation(Job job, DesignSpace design, List<Aim> aims, List<Bound> bounds, Result.Builder result) {
        this.job = job;
        this.design = design;
        this.result = result;
        Biology biology = design.biology();
        objectives = aims.stream().filter(aim -> aim.lack(biology).isEmpty()).toList();
        if (objectives.isEmpty()) {
            throw new InputException("There is no objective to search for, because "
                    + aims.getFirst().lack(biology).orElseThrow() + ". Choose another objective, or another model.");
        }
        aims.forEach(aim -> aim.lack(biology).ifPresent(lack -> result.warn("The objective " + aim.key()
                + " is left out, because " + lack + ". Remove it, or choose another model.")));
        bounds.stream().filter(bound -> !bound.isOfPermit()).map(Bound::aim).forEach(aim -> aim.lack(biology)
                .ifPresent(lack -> result.doubt("The constraint on " + aim.key() + " is not judged, because " + lack
                        + ". Remove it, or choose another model.")));
        Picking picking = Picking.of(job.settings(), aims, objectives);
        scorer = new Scorer(job, design, objectives,
                bounds.stream().filter(bound -> bound.aim().lack(biology).isEmpty()).toList());
        findings = new SearchReport(design, objectives, scorer, picking, judgePresent());
    }

    /** The setting that {@link Bound#list} reads. */
    public static Setting constraints(String example) {
        return Setting.text(Constraint.SETTING, "", "Further limits on any figures, such as \"" + example + "\".");
    }

    private Optional<Scored> judgePresent() {
        job.monitor().progress(0, "Judging the plant as it is");
        try {
            return Optional.of(scorer.judgePresent());
        } catch (SimulationException e) {
            result.warn("The plant as it is cannot be judged: " + e.getMessage());
            return Optional.empty();
        }
    }

    public Scorer scorer() {
        return scorer;
    }

    /** Searches by the method that the {@link Algorithms#settings} choose. */
    public Scored search() {
        Settings settings = job.settings();
        Algorithms.Chosen chosen = Algorithms.chosen(settings, objectives.size());
        return run(settings.integer("boxes"), settings.integer("evaluations"), (problem, archive, random) -> {
            Evolution.Problem archived = points -> {
                List<Scored> scores = problem.judge(points);
                scores.forEach(archive::offer);
                return scores;
            };
            if (!new BudgetedProblem(design, objectives.size(), settings, chosen.settings(), archived, random,
                    result::warn).searchBy(chosen.method())) {
                throw new SimulationException("The search method " + settings.text(Algorithms.ALGORITHM)
                        + " tried no candidate. Choose another, or report it to its authors.");
            }
        });
    }

    /**
     * Searches, writes what was found into the result, and returns the picked trial.
     *
     * @param expected how many candidates it may take, to tell the progress by
     * @throws SimulationException if nothing is feasible
     */
    public Scored run(int boxes, int expected, Search search) {
        BoxArchive archive = new BoxArchive(boxes);
        try {
            search.run(points -> {
                job.monitor().checkCancelled();
                job.monitor().progress(Math.min(1, (double) scorer.judged() / expected), "Judging candidates");
                if (System.nanoTime() - nextShow > 0) {
                    show(archive);
                }
                List<Scored> trials = scorer.judge(points);
                trials.forEach(findings::note);
                return trials;
            }, archive, new SplittableRandom(job.seed()));
        } catch (CancellationException e) {
            show(archive);
            throw e;
        }
        if (!archive.trials().getFirst().isFeasible()) {
            throw scorer.nothingFeasible(archive.trials().getFirst());
        }
        Scored picked = findings.write(archive.trials(), result);
        job.publish(result);
        return picked;
    }

    private void show(BoxArchive archive) {
        if (archive.trials().stream().anyMatch(Scored::isFeasible)) {
            long start = System.nanoTime();
            Result.Builder soFar = new Result.Builder();
            findings.write(archive.trials(), soFar);
            job.publish(soFar);
            nextShow = start + Math.max(NANOS_BETWEEN_SHOWS, SEARCH_FOR_EACH_SHOW * (System.nanoTime() - start));
        }
    }

    @Override
    public void close() {
        scorer.close();
    }
}
