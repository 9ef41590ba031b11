package org.floc.solver.analysis.sensitivity;

import java.util.Optional;
import java.util.SplittableRandom;

/** The points of the unit cube at which a method runs a study. Each is made when it is asked for. */
interface SampleDesign {
    /** The earlier run from which one differs in one factor alone. */
    record Move(int from, int factor) {
    }

    long size();

    double[] point(int run);

    /** At most two runs more than there are factors back. Where all factors move at once, they count as the first. */
    Optional<Move> move(int run);

    /** Chance of its own for each number, so that no point depends on those before it. */
    static SplittableRandom chance(long seed, long number) {
        return new SplittableRandom(new SplittableRandom(new SplittableRandom(seed).nextLong() ^ number).nextLong());
    }
}
