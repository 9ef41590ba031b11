package org.floc.engine;

import java.util.concurrent.CancellationException;

/** How long work is watched and stopped. Its methods are called often, from the working thread, and must be quick. */
public interface Monitor {
    Monitor NONE = new Monitor() { };

    /** Tells which share of the work is done, from 0 to 1, and what is being done. */
    default void progress(double share, String activity) {
    }

    /** The same from a part of the work, such as a batch of runs, which does not know its share of the whole. */
    default void progressOfPart(double share, String activity) {
        progress(share, activity);
    }

    default boolean isCancelled() {
        return false;
    }

    /** For a part of the work that is cancelled with the whole, but whose own progress is of no interest. */
    default Monitor quiet() {
        return new Monitor() {
            @Override
            public boolean isCancelled() {
                return Monitor.this.isCancelled();
            }
        };
    }

    /** Throws a {@link CancellationException} if the work is to stop. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("The run was cancelled.");
        }
    }
}
