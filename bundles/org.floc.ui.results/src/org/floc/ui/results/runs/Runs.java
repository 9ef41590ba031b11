package org.floc.ui.results.runs;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.floc.api.Dropins;
import org.floc.api.batch.Execution;
import org.floc.api.result.Result;
import org.floc.api.study.Continuation;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Snapshot;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.report.Digest;
import org.floc.ui.StatusLine;
import org.floc.ui.results.Messages;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;

/** The runs of one open plant: the one under way, those that are kept, and which are shown. For the UI thread. */
public final class Runs {
    /** Why a study gave no result. */
    public record Failure(Study study, String reason) {
    }

    private static final int MOST_RUNS = 12;
    private static final int LIVE_MILLISECONDS = 700;
    private static final long MOST_BYTES = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4);
    private static final Map<PlantSession, Runs> OPEN = new HashMap<>();

    private final PlantSession session;
    private final ListenerList<Runnable> listeners = new ListenerList<>(ListenerList.IDENTITY);
    private final Shelf shelf = new Shelf(MOST_RUNS, MOST_BYTES);
    private final Set<FinishedRun> overlaid = new LinkedHashSet<>();
    private final Map<Study, RunInputs> present = new HashMap<>();
    private final Viewpoint viewpoint = new Viewpoint();
    private String executor = Execution.LOCAL;
    private Study chosen;
    private Attempt attempt;
    private Failure failure;
    private FinishedRun shown;
    /** The best so far of the attempt; null if it has published none. */
    private FinishedRun live;
    private int count;

    private Runs(PlantSession session) {
        this.session = session;
        session.addListener(this::changed);
    }

    public static Runs of(PlantSession session) {
        return OPEN.computeIfAbsent(session, Runs::new);
    }

    private void changed(SessionEvent change) {
        if (change == SessionEvent.CLOSED) {
            attempt().ifPresent(Attempt::cancel);
            OPEN.remove(session);
        } else if (change == SessionEvent.PLANT || change == SessionEvent.PROBLEMS || change == SessionEvent.FILE) {
            present.clear();
            fire();
        }
    }

    public PlantSession session() {
        return session;
    }

    public Viewpoint viewpoint() {
        return viewpoint;
    }

    /** The study that Run starts: the one last chosen, or else the first. */
    public Optional<Study> chosen() {
        return Optional.ofNullable(chosen).filter(session::holds)
                .or(() -> session.plant().getStudies().stream().findFirst());
    }

    /** Makes it the study that Run starts, and shows its latest result if it has one. */
    public void choose(Study study) {
        chosen = study;
        if (shown == null || shown.study() != study) {
            shown = latest(study).orElse(shown);
        }
        fire();
    }

    /** The id of the executor that takes the batches of this plant's studies. */
    public String executor() {
        return executor;
    }

    public void chooseExecutor(String id) {
        executor = id;
        fire();
    }

    /** Runs the study on the plant as it is now, in place of any run that is under way. */
    public void start(Study study) {
        start(study, Optional.empty());
    }

    /** The same from a saved state, if there is one. */
    public void start(Study study, Optional<Snapshot> from) {
        giveUp();
        PlantCase snapshot = PlantCase.of(session.plant(), session.folder());
        int index = session.plant().getStudies().indexOf(study);
        int number = count + 1;
        chosen = study;
        failure = null;
        attempt = new Attempt(study);
        Execution execution = new Execution(executor, Execution.usualFolder(), OptionalInt.empty(), Dropins.folders());
        UnaryOperator<Request> options =
                request -> request.on(execution).continuing(new Continuation(from, Continuation.End.KEPT));
        attempt.start(self -> carryOut(number, snapshot, index, options, self), this::finished, this::failed);
        watch(attempt);
        fire();
    }

    /** Shows the best so far as it grows, unless the user turns to another run. */
    private void watch(Attempt watched) {
        if (watched != attempt || watched.isCancelled()) {
            return;
        }
        watched.news().ifPresent(run -> {
            boolean follows = live == null || shown == live;
            live = run;
            if (follows) {
                show(run);
            }
        });
        Display.getCurrent().timerExec(LIVE_MILLISECONDS, () -> watch(watched));
    }

    public boolean isLive(FinishedRun run) {
        return run == live;
    }

    private static FinishedRun carryOut(int number, PlantCase snapshot, int index, UnaryOperator<Request> options,
            Attempt attempt) {
        Plant plant = snapshot.plant();
        Study copy = plant.getStudies().get(index);
        RunInputs inputs = RunInputs.of(snapshot, plant, copy);
        // As the first, the study is found even if its name is missing or taken. It may run the others.
        plant.getStudies().move(0, copy);
        Request request = options.apply(Request.of(PlantCase.of(plant, snapshot.folder()), ""));
        Function<Result, FinishedRun> run = result -> FinishedRun.of(number, attempt.study(), inputs, request, result);
        return run.apply(StudyRunner.runForUser(request, attempt,
                soFar -> attempt.publish(() -> run.apply(soFar)), job -> List.of()));
    }

    private void finished(FinishedRun run) {
        keep(run);
        StatusLine.say(NLS.bind(Messages.finished, run.label(),
                Digest.roughly(run.result().provenance().seconds())) + " " + run.result().verdict().headline());
        fire();
    }

    private void keep(FinishedRun run) {
        attempt = null;
        live = null;
        shown = run;
        count = run.number();
        shelf.add(run, overlaid);
        overlaid.retainAll(shelf.runs());
        present.clear();
    }

    /** Ends the attempt, and says whether it had a best so far, which is kept. */
    private boolean giveUp() {
        attempt().ifPresent(Attempt::cancel);
        Optional<FinishedRun> best = attempt().flatMap(Attempt::news).or(() -> Optional.ofNullable(live));
        attempt = null;
        best.ifPresent(this::keep);
        return best.isPresent();
    }

    private void failed(String reason) {
        failure = new Failure(attempt.study(), reason);
        giveUp();
        fire();
    }

    /** Gives the run up at once. Its solver stops when it next looks, and its best so far is kept. */
    public void cancel() {
        if (attempt != null) {
            StatusLine.say(giveUp() ? Messages.cancelledKept : Messages.cancelled);
            fire();
        }
    }

    public Optional<Attempt> attempt() {
        return Optional.ofNullable(attempt);
    }

    /** Of the last attempt, until it is dismissed or another starts. */
    public Optional<Failure> failure() {
        return Optional.ofNullable(failure);
    }

    public void dismissFailure() {
        failure = null;
        fire();
    }

    /** Newest first. */
    public List<FinishedRun> kept() {
        return shelf.runs();
    }

    public Optional<FinishedRun> latest(Study study) {
        return kept().stream().filter(run -> run.study() == study).findFirst();
    }

    public Optional<FinishedRun> shown() {
        return Optional.ofNullable(shown);
    }

    public void show(FinishedRun run) {
        shown = run;
        fire();
    }

    /** The runs that are drawn over the one that is shown. */
    public List<FinishedRun> overlaid() {
        return overlaid.stream().filter(run -> run != shown).toList();
    }

    public void overlay(FinishedRun run, boolean on) {
        if (on) {
            overlaid.add(run);
        } else {
            overlaid.remove(run);
        }
        fire();
    }

    public void forget(FinishedRun run) {
        shelf.remove(run);
        overlaid.remove(run);
        show(shown == run ? kept().stream().findFirst().orElse(null) : shown);
    }

    /** Whether the plant, the study or a data file is no longer what the run was given. */
    public boolean isStale(FinishedRun run) {
        return !session.holds(run.study()) || !run.inputs().equals(present.computeIfAbsent(run.study(),
                study -> RunInputs.of(PlantCase.of(session.plant(), session.folder()), session.plant(), study)));
    }

    /** Tells the listener of every change here, and of every edit of the plant. One that is known is not added. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** Calls the listener now, and after every change for as long as the widget lives. */
    public void follow(Widget owner, Runnable listener) {
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        addListener(guarded);
        owner.addListener(SWT.Dispose, event -> listeners.remove(guarded));
        listener.run();
    }

    private void fire() {
        listeners.forEach(listener -> SafeRunner.run(listener::run));
    }
}
