package org.floc.api.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

import org.floc.api.batch.Execution;

/**
 * A study to be run.
 *
 * @param study its name; empty for the plant's first
 * @param overrides values by path, as for {@code --set}; files are named relative to the working directory
 * @param execution where its batches run
 * @param continuation the saved state that it goes on from, and whether its own end is kept
 */
public record Request(PlantCase plant, String study, Map<String, String> overrides, long seed, int threads,
        Execution execution, Continuation continuation) {
    public static final long DEFAULT_SEED = 1;

    public Request {
        overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
    }

    /** From the initial contents. */
    public Request(PlantCase plant, String study, Map<String, String> overrides, long seed, int threads,
            Execution execution) {
        this(plant, study, overrides, seed, threads, execution, Continuation.NONE);
    }

    /** With its batches on this computer. */
    public Request(PlantCase plant, String study, Map<String, String> overrides, long seed, int threads) {
        this(plant, study, overrides, seed, threads, Execution.on(Execution.LOCAL));
    }

    /** The study as it is stored, with the default seed, on all processors. */
    public static Request of(PlantCase plant, String study) {
        return new Request(plant, study, Map.of(), DEFAULT_SEED, Runtime.getRuntime().availableProcessors());
    }

    public Request with(Map<String, String> otherOverrides) {
        return new Request(plant, study, otherOverrides, seed, threads, execution, continuation);
    }

    public Request on(Execution other) {
        return new Request(plant, study, overrides, seed, threads, other, continuation);
    }

    public Request continuing(Continuation other) {
        return new Request(plant, study, overrides, seed, threads, execution, other);
    }
}
