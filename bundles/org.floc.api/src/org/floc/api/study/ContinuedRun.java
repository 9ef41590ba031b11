package org.floc.api.study;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.floc.api.Category;
import org.floc.api.Contribution;
import org.floc.api.Settings;
import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.engine.Simulation;
import org.floc.engine.Snapshot;
import org.floc.model.meta.NoEffect;

/** Carries out a request's {@link Continuation}, which means something if the solver makes one run of the plant. */
final class ContinuedRun {
    private static final String STUDY = "study.";
    private static final Pattern INITIAL = Pattern.compile(".+\\.(initial\\.[^.]+|initialLevel)");

    private final Request request;
    private final Continuation wanted;
    private int runs;
    /** The only run, if it is one of the plant itself and its end is wanted. */
    private Simulation only;

    ContinuedRun(Request request) {
        this.request = request;
        wanted = request.continuation();
    }

    /** Of a third party's analysis or control study, only its run can tell whether it is one simulation. */
    void admit(Contribution<?> solver) {
        boolean searches = solver.category() == Category.OPTIMISATION || solver.category() == Category.SCHEDULING;
        if (isDemanded() && solver.category() != Category.SIMULATION && (searches || solver.isBuiltIn())) {
            throw refusal("its solver \"" + solver.id() + "\" does not end on one running plant");
        }
    }

    Optional<Snapshot> start() {
        return wanted.start();
    }

    /** Takes note of a new run, and puts it where the request wants it to start. */
    synchronized Simulation begin(Simulation simulation, boolean isOfOwnPlant) {
        boolean isOnly = ++runs == 1 && isOfOwnPlant;
        if (!isOnly && isDemanded()) {
            throw refusal("its solver runs " + (isOfOwnPlant ? "the plant more than once" : "variants of the plant"));
        }
        only = isOnly && wanted.end() != Continuation.End.DROPPED ? simulation : null;
        wanted.start().ifPresent(simulation::restore);
        return simulation;
    }

    /** Says where the run began, and hands over its end, once the solver is done. */
    synchronized void report(boolean ranOtherStudies, Result.Builder result) {
        if ((runs == 0 || ranOtherStudies) && isDemanded()) {
            throw refusal("its solver " + (ranOtherStudies ? "runs other studies" : "has not simulated the plant"));
        }
        wanted.start().ifPresent(start -> result.basis("The run goes on from " + start.moment() + " of a saved run, in "
                + "place of the initial contents and any warm-up."));
        if (only != null && !ranOtherStudies) {
            Snapshot end = only.snapshot();
            result.end(end);
            if (wanted.end() == Continuation.End.REQUIRED) {
                end.warnings().forEach(result::warn);
            }
        }
    }

    /** Names the request's overrides that are about a start, which a saved state has taken the place of. */
    Stream<String> idleOverrides(Settings settings) {
        NoEffect resumed = new NoEffect("the run goes on from a saved state", "");
        return request.overrides().keySet().stream().filter(path -> path.startsWith(STUDY)
                ? settings.isGiven(path.substring(STUDY.length())) && !settings.wasRead(path.substring(STUDY.length()))
                : INITIAL.matcher(path).matches()).map(resumed::about);
    }

    private boolean isDemanded() {
        return wanted.start().isPresent() || wanted.end() == Continuation.End.REQUIRED;
    }

    private InputException refusal(String cause) {
        return new InputException("This study can neither be saved nor go on from a saved state, because " + cause
                + ". Choose a dynamic, a steady or a periodic study.");
    }
}
