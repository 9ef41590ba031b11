package org.floc.kinetics.symbolic;

/**
 * The functions that compiled equations call most, in forms that the JVM inlines to a few instructions. Those of
 * {@link Math} take longer: its extremes tell -0.0 from 0.0, and a call of its exponential saves every register.
 */
final class Inlined {
    private static final int BITS = 8;
    private static final int SIZE = 1 << BITS;
    private static final int MANTISSA = 52;
    /** The bits of the powers of two from 1 up to 2, in equal ratios. */
    private static final long[] TABLE = new long[SIZE];
    /** ln 2 as a sum, of which the first term has so few digits that its multiples are exact. */
    private static final double LN2_HEAD = 0x1.62e42fep-1;
    private static final double LN2_TAIL = 0x1.f473de6af278fp-30;
    /** To add this rounds to a whole number, which then stands in the low bits. */
    private static final double ROUND = 0x1.8p52;
    /** Beyond this the result nears the ends of the doubles. */
    private static final double LARGEST = 700;

    static {
        for (int i = 0; i < SIZE; i++) {
            TABLE[i] = Double.doubleToLongBits(StrictMath.pow(2, (double) i / SIZE));
        }
    }

    private Inlined() {
    }

    static double positive(double x) {
        return x < 0 ? 0 : x;
    }

    static double min(double a, double b) {
        return a <= b ? a : b < a ? b : Double.NaN;
    }

    static double max(double a, double b) {
        return a >= b ? a : b > a ? b : Double.NaN;
    }

    /** By a table and a short series, after Tang (1989), to within three units in the last place. */
    static double exp(double x) {
        if (!(Math.abs(x) < LARGEST)) {
            return Math.exp(x);
        }
        double rounded = x * (SIZE / (LN2_HEAD + LN2_TAIL)) + ROUND;
        long bits = Double.doubleToRawLongBits(rounded);
        double steps = rounded - ROUND;
        double rest = x - steps * (LN2_HEAD / SIZE) - steps * (LN2_TAIL / SIZE);
        double square = rest * rest;
        double scale = Double.longBitsToDouble(TABLE[(int) bits & SIZE - 1] + (bits >> BITS << MANTISSA));
        return scale + scale * (rest + square * (0.5 + rest * (1.0 / 6) + square * (1.0 / 24)));
    }
}
