package org.floc.api.study;

import java.util.Optional;

import org.floc.engine.Snapshot;

/**
 * How a study is joined to the run before it and the one after it.
 *
 * @param start what it goes on from, in place of the initial contents
 */
public record Continuation(Optional<Snapshot> start, End end) {
    /** From the initial contents, and with no state at the end. */
    public static final Continuation NONE = new Continuation(Optional.empty(), End.DROPPED);

    /** Whether the result has the state in which the plant ends. */
    public enum End {
        DROPPED,
        /** If the study ends on a running plant. */
        KEPT,
        /** A study that cannot end on a running plant is refused. */
        REQUIRED
    }
}
