package org.floc.api.batch;

import java.io.DataInput;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.floc.engine.Monitor;

/** Threads that take the runs of a batch from its file, one after the other. The first to fail stops the rest. */
final class TaskThreads implements Monitor {
    private final BatchFolder folder;
    private final DataInput runs;
    private final IntPredicate ours;
    private final Monitor monitor;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private int read;
    private int finished;

    private record Numbered(int number, Run run) {
    }

    TaskThreads(BatchFolder folder, DataInput runs, IntPredicate ours, Monitor monitor) {
        this.folder = folder;
        this.runs = runs;
        this.ours = ours;
        this.monitor = monitor;
        finished = folder.finished();
    }

    void work(int threads) throws IOException {
        folder.report(monitor, finished, "");
        try (ExecutorService pool = Executors.newCachedThreadPool(Thread.ofPlatform().daemon().factory())) {
            IntStream.range(0, Math.min(threads, folder.size())).forEach(thread -> pool.execute(this::labour));
        }
        switch (failure.get()) {
            case IOException e -> throw e;
            case RuntimeException e -> throw e;
            case Error e -> throw e;
            case null, default -> monitor.checkCancelled();
        }
    }

    @Override
    public boolean isCancelled() {
        return failure.get() != null || monitor.isCancelled();
    }

    private void labour() {
        try {
            for (Optional<Numbered> next = next(); next.isPresent(); next = next()) {
                folder.carryOut(next.get().number(), next.get().run(), this);
                count();
            }
        } catch (IOException | RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private synchronized Optional<Numbered> next() throws IOException {
        while (read < folder.size()) {
            checkCancelled();
            var next = new Numbered(read++, Run.read(runs));
            if (ours.test(next.number()) && !folder.isFinished(next.number())) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    private synchronized void count() {
        folder.report(monitor, ++finished, "");
    }
}
