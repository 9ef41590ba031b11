package org.floc.ui.results.runs;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

import org.eclipse.core.runtime.ILog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Display;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.Study;
import org.floc.ui.results.Messages;

/** A study that is running on a thread of its own. */
public final class Attempt implements Monitor {
    /** The name of that thread. */
    public static final String THREAD = "Floc study";

    private final Study study;
    private final long started = System.nanoTime();
    private volatile double share;
    private volatile String activity = Messages.starting;
    private final AtomicReference<Supplier<FinishedRun>> soFar = new AtomicReference<>();
    private volatile boolean cancelled;

    Attempt(Study study) {
        this.study = study;
    }

    /** Simulates a point of a front, beside the run that found it. It ends as {@link #start} says. */
    public static Attempt preview(FinishedRun run, Supplier<Request> study, Consumer<FinishedRun> finished,
            Consumer<String> failed) {
        Attempt attempt = new Attempt(run.study());
        attempt.start(self -> {
            Request request = study.get();
            return FinishedRun.of(run.number(), run.study(), run.inputs(), request, StudyRunner.run(request, self));
        }, finished, failed);
        return attempt;
    }

    /** Tells one of the two, on the UI thread, how it ended, unless it has been cancelled by then. */
    void start(Function<Attempt, FinishedRun> work, Consumer<FinishedRun> finished, Consumer<String> failed) {
        Display display = Display.getCurrent();
        Thread.ofPlatform().name(THREAD).daemon().start(() -> {
            Runnable ending = ending(work, finished, failed);
            if (!cancelled && !display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!cancelled) {
                        ending.run();
                    }
                });
            }
        });
    }

    private Runnable ending(Function<Attempt, FinishedRun> work, Consumer<FinishedRun> finished,
            Consumer<String> failed) {
        try {
            FinishedRun run = work.apply(this);
            return () -> finished.accept(run);
        } catch (InputException | SimulationException | CancellationException e) {
            return () -> failed.accept(Objects.requireNonNullElse(e.getMessage(), Messages.stopped));
        } catch (OutOfMemoryError e) {
            return () -> failed.accept(Messages.outOfMemory);
        } catch (RuntimeException | LinkageError | AssertionError e) {
            String message = NLS.bind(Messages.unexpected, e);
            ILog.of(Attempt.class).error(message, e);
            return () -> failed.accept(message);
        }
    }

    /** From the solver's thread. The run is made only if it comes to be shown. */
    void publish(Supplier<FinishedRun> run) {
        soFar.set(run);
    }

    /** What the solver has published since this was last asked. */
    Optional<FinishedRun> news() {
        return Optional.ofNullable(soFar.getAndSet(null)).map(Supplier::get);
    }

    public void cancel() {
        cancelled = true;
    }

    public Study study() {
        return study;
    }

    /** How much is done, from 0 to 1. */
    public double share() {
        return share;
    }

    public String activity() {
        return activity;
    }

    public long seconds() {
        return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started);
    }

    @Override
    public void progress(double done, String doing) {
        share = done;
        activity = doing;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }
}
