package org.floc.sdk;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

import org.floc.api.result.Result;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;

/** One run of a study on a thread of its own, watched through its monitor. */
final class WatchedRun implements Monitor {
    private static final long NANOS_TO_STOP = TimeUnit.SECONDS.toNanos(Contract.SECONDS_TO_STOP);

    private final long cancelAt;
    private final AtomicLong polls = new AtomicLong();
    private final ProgressLog progress = new ProgressLog();
    private final FutureTask<Result> task;
    private volatile long cancelledSince;

    private WatchedRun(Request request, long cancelAt) {
        this.cancelAt = cancelAt;
        task = new FutureTask<>(() -> StudyRunner.run(request, this));
    }

    static WatchedRun whole(Request request, Monitor outer) {
        return cancelled(request, Long.MAX_VALUE, outer);
    }

    /** Cancels once the solver has asked so many times, and returns when it has ended or has had its time to. */
    static WatchedRun cancelled(Request request, long polls, Monitor outer) {
        var run = new WatchedRun(request, polls);
        Thread thread = Thread.ofPlatform().name("contract").daemon().start(run.task);
        try {
            while (!thread.join(Duration.ofMillis(50)) && !run.isOverdue()) {
                if (outer.isCancelled()) {
                    run.task.cancel(false);
                    outer.checkCancelled();
                }
            }
        } catch (InterruptedException e) {
            run.task.cancel(false);
            Thread.currentThread().interrupt();
            throw new CancellationException("The test was interrupted.");
        }
        return run;
    }

    private boolean isOverdue() {
        return cancelledSince != 0 && System.nanoTime() - cancelledSince > NANOS_TO_STOP;
    }

    @Override
    public boolean isCancelled() {
        if (polls.getAndIncrement() >= cancelAt && cancelledSince == 0) {
            cancelledSince = System.nanoTime();
        }
        return cancelledSince != 0 || task.isCancelled();
    }

    @Override
    public void progress(double share, String activity) {
        progress.add(share, true);
    }

    @Override
    public void progressOfPart(double share, String activity) {
        progress.add(share, false);
    }

    long polls() {
        return polls.get();
    }

    ProgressLog reported() {
        return progress;
    }

    boolean hasEnded() {
        return task.isDone();
    }

    /** Of a run that has ended. It throws what the run threw. */
    Result result() {
        if (task.state() == Future.State.SUCCESS) {
            return task.resultNow();
        }
        if (task.exceptionNow() instanceof Error error) {
            throw error;
        }
        throw (RuntimeException) task.exceptionNow();
    }
}
