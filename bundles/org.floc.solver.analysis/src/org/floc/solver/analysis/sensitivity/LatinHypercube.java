package org.floc.solver.analysis.sensitivity;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The design of McKay, Beckman and Conover (1979): each factor falls once into each of as many equally likely strata as
 * there are runs. Its order is a keyed Feistel permutation, which takes no memory.
 */
record LatinHypercube(int factors, int samples, long seed) implements SampleDesign {
    private static final int ROUNDS = 8;
    /** With fewer bits in a half, a Feistel network reaches too few permutations. */
    private static final int LEAST_BITS = 4;

    @Override
    public long size() {
        return samples;
    }

    @Override
    public Optional<Move> move(int run) {
        return run == 0 ? Optional.empty() : Optional.of(new Move(run - 1, 0));
    }

    @Override
    public double[] point(int run) {
        SplittableRandom within = SampleDesign.chance(seed, run);
        return IntStream.range(0, factors).mapToDouble(
                factor -> (stratum(SampleDesign.chance(seed, -1 - factor).nextLong(), run)
                        + within.nextDouble()) / samples)
                .toArray();
    }

    /** A permutation of a larger range is followed until it comes back into ours. */
    private int stratum(long key, int run) {
        int bits = Math.max(LEAST_BITS, (Integer.SIZE + 1 - Integer.numberOfLeadingZeros(samples)) / 2);
        int mask = (1 << bits) - 1;
        int place = run;
        do {
            for (int round = 0; round < ROUNDS; round++) {
                int right = place & mask;
                place = right << bits | place >> bits ^ SampleDesign.chance(key, right * ROUNDS + round)
                        .nextInt() & mask;
            }
        } while (place >= samples);
        return place;
    }
}
