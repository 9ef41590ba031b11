package org.floc.solver.analysis.sensitivity;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.stat.descriptive.MultivariateSummaryStatistics;

/**
 * The design of Saltelli and others (2010) for Sobol's indices. Each sample has two points A and B of a Sobol sequence,
 * and then A with one factor after the other taken from B. The seed gives the sequence a digital shift.
 */
final class RadialDesign implements SampleDesign {
    static final int MOST_FACTORS = 500;
    private static final double SCALE = 0x1p52;
    /** The half width of a 95 % interval, in standard errors. */
    private static final double Z = 1.96;

    private final int factors;
    private final int samples;
    private final SobolSequenceGenerator sequence;
    private final long[] shift;

    RadialDesign(int factors, int samples, long seed) {
        this.factors = factors;
        this.samples = samples;
        sequence = new SobolSequenceGenerator(2 * factors);
        shift = SampleDesign.chance(seed, 0).longs(2 * factors, 0, (long) SCALE).toArray();
    }

    @Override
    public long size() {
        return (long) samples * (factors + 2);
    }

    @Override
    public double[] point(int run) {
        double[] both = sequence.skipTo(run / (factors + 2));
        int place = run % (factors + 2);
        return IntStream.range(0, factors).map(factor -> 2 * factor + (place == 1 || place == factor + 2 ? 1 : 0))
                .mapToDouble(index -> ((long) (both[index] * SCALE) ^ shift[index]) / SCALE).toArray();
    }

    @Override
    public Optional<Move> move(int run) {
        int place = run % (factors + 2);
        return place < 2 ? Optional.empty() : Optional.of(new Move(run - place, place - 2));
    }

    Indices indices() {
        return new Indices();
    }

    /** A share of the variance, and half the width of its 95 % interval as if the samples were independent. */
    record Index(double share, double margin) {
    }

    /**
     * The indices of one output by the estimators of Jansen (1999). All three variances come from differences within a
     * sample, so no mean is needed, and an idle factor gets exactly 0. NaN leaves a gap.
     */
    final class Indices implements DoubleConsumer {
        private final List<MultivariateSummaryStatistics> terms = Stream
                .generate(() -> new MultivariateSummaryStatistics(3, true)).limit(factors).toList();
        private int run;
        private double a;
        private double b;

        @Override
        public void accept(double value) {
            int place = run++ % (factors + 2);
            if (place == 0) {
                a = value;
            } else if (place == 1) {
                b = value;
            } else if (Double.isFinite(a + b + value)) {
                double whole = (a - b) * (a - b) / 2;
                terms.get(place - 2).addValue(
                        new double[] {whole, whole - (b - value) * (b - value) / 2, (a - value) * (a - value) / 2});
            }
        }

        /** What the factor causes alone. */
        Index first(int factor) {
            return ratio(terms.get(factor), 1);
        }

        /** What it causes alone and with others. */
        Index total(int factor) {
            return ratio(terms.get(factor), 2);
        }

        private static Index ratio(MultivariateSummaryStatistics found, int term) {
            if (found.getN() < 2) {
                return new Index(Double.NaN, Double.NaN);
            }
            double variance = found.getMean()[0];
            double share = found.getMean()[term] / variance;
            RealMatrix spread = found.getCovariance();
            double scatter = spread.getEntry(term, term) - 2 * share * spread.getEntry(0, term)
                    + share * share * spread.getEntry(0, 0);
            return new Index(share, Z * Math.sqrt(Math.max(0, scatter) / found.getN()) / variance);
        }
    }
}
