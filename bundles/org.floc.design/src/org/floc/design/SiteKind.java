package org.floc.design;

import java.util.List;
import java.util.Locale;

/** How a site gets its water into the reactors. Times are in hours. */
public enum SiteKind {
    /** A reactor starts when the store holds a batch. It waits for a fifth of its turn, and so can take more water. */
    STORE("with a store", List.of(6.0, 8.0, 12.0), 0.8, 0.75, 3),
    /** The reactors take the inflow in turn, by the clock. */
    ALTERNATING("that fill in turn", List.of(4.0, 5.0, 6.0, 8.0), 1, 1, 1),
    /** Every reactor takes its share of the inflow all the time, also while it settles and decants. */
    CONTINUOUS("that are fed all the time", List.of(4.0, 5.0, 6.0, 8.0), 1, 1, 1);

    static final double SETTLE = 1;

    /** What follows "reactors" in a sentence. */
    final String words;
    /** The usual lengths of a cycle. */
    final List<Double> turns;
    /** The share of its turn for which a reactor works. */
    final double busy;
    /** What a cycle allows for decanting. */
    final double decant;
    final int mostFeeds;

    SiteKind(String words, List<Double> turns, double busy, double decant, int mostFeeds) {
        this.words = words;
        this.turns = turns;
        this.busy = busy;
        this.decant = decant;
        this.mostFeeds = mostFeeds;
    }

    /** As the setting {@code kind} has it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a clock starts the cycles, and the reactors take whatever arrives. */
    boolean isClocked() {
        return this != STORE;
    }

    double reaction(double turn) {
        return busy * turn - SETTLE - decant;
    }
}
