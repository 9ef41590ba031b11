package org.floc.engine.run;

import java.util.Optional;

/** One thing that ends a phase. A phase has a list of them, and is over as soon as one is reached. */
interface End {
    double SECOND = 1.0 / 86_400;

    boolean isReached();

    /** The next time at which it could be reached. One that has to home in waits at least so many days. */
    double nextLook(double atLeast);

    /** Whether what happens elsewhere in the plant can bring it forward, so that it is asked at every stop. */
    default boolean isRestless() {
        return false;
    }

    /** For how many days the reactor's level may stand still before the phase counts as stuck. */
    default double patience() {
        return 5;
    }

    /** What is amiss as the phase ends, with a place for the day. {@code alone}: it is the only one reached. */
    default Optional<String> complaint(boolean alone) {
        return Optional.empty();
    }

    /** Why a phase that it ends as it starts never runs, with the way out; empty if there is nothing wrong in that. */
    default Optional<String> whyAtOnce() {
        return Optional.empty();
    }
}
