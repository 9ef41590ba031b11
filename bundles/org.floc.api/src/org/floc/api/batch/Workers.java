package org.floc.api.batch;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Stream;

/** Threads for calculations that are too small or too many for a {@link Batch}. Closing it stops them. */
public final class Workers implements AutoCloseable {
    private final ExecutorService pool;

    public Workers(int threads) {
        pool = Executors.newFixedThreadPool(threads);
    }

    /**
     * Starts the work on all inputs at once. The stream has the outputs in the order of the inputs, so that nothing
     * depends on the number of threads. It waits for each, and throws what the work on it threw.
     */
    public <I, O> Stream<O> map(List<I> inputs, Function<I, O> work) {
        return inputs.stream().map(input -> CompletableFuture.supplyAsync(() -> work.apply(input), pool)).toList()
                .stream().map(Workers::outcome);
    }

    private static <O> O outcome(CompletableFuture<O> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
        pool.close();
    }
}
