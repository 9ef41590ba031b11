package org.floc.solver.analysis.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.hipparchus.stat.descriptive.StreamingStatistics;

/**
 * The design of Morris (1991). Each trajectory starts at a random node of a grid, and moves every factor once, in a
 * random order, by half of the levels.
 *
 * @param levels an even number, with which all levels are equally likely
 */
record Trajectories(int factors, int count, int levels, long seed) implements SampleDesign {
    /** The levels at which a trajectory starts, and the order in which its factors move. */
    private record Walk(int[] start, List<Integer> order) {
    }

    @Override
    public long size() {
        return (long) count * (factors + 1);
    }

    @Override
    public double[] point(int run) {
        Walk walk = walk(run / (factors + 1));
        int[] at = walk.start();
        walk.order().subList(0, run % (factors + 1)).forEach(factor -> at[factor] = moved(at[factor]));
        return IntStream.of(at).mapToDouble(level -> level / (levels - 1.0)).toArray();
    }

    @Override
    public Optional<Move> move(int run) {
        int step = run % (factors + 1);
        return step == 0 ? Optional.empty()
                : Optional.of(new Move(run - 1, walk(run / (factors + 1)).order().get(step - 1)));
    }

    private Walk walk(int trajectory) {
        SplittableRandom chance = SampleDesign.chance(seed, trajectory);
        List<Integer> order = new ArrayList<>(IntStream.range(0, factors).boxed().toList());
        Collections.shuffle(order, chance);
        return new Walk(chance.ints(factors, 0, levels).toArray(), order);
    }

    private int moved(int level) {
        return (level + levels / 2) % levels;
    }

    Effects effects() {
        return new Effects();
    }

    /** The elementary effects on one output, as its change over a factor's whole range. NaN leaves a gap. */
    final class Effects implements DoubleConsumer {
        private final List<StreamingStatistics> signed = Stream.generate(StreamingStatistics::new).limit(factors)
                .toList();
        private final double[] absolute = new double[factors];
        private int run;
        private double last;

        @Override
        public void accept(double value) {
            int step = run % (factors + 1);
            if (step > 0 && Double.isFinite(value - last)) {
                Walk walk = walk(run / (factors + 1));
                int factor = walk.order().get(step - 1);
                double effect = (value - last) * (levels - 1) / (moved(walk.start()[factor]) - walk.start()[factor]);
                signed.get(factor).addValue(effect);
                absolute[factor] += Math.abs(effect);
            }
            last = value;
            run++;
        }

        double mu(int factor) {
            return signed.get(factor).getMean();
        }

        /** The mean of their sizes, after Campolongo, Cariboni and Saltelli (2007). */
        double muStar(int factor) {
            return absolute[factor] / signed.get(factor).getN();
        }

        double sigma(int factor) {
            return signed.get(factor).getN() < 2 ? Double.NaN : signed.get(factor).getStandardDeviation();
        }
    }
}
