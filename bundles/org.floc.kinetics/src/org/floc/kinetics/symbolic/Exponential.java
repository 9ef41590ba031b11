package org.floc.kinetics.symbolic;

/**
 * The exponential function by a table and a short series, after Tang (1989), to within two units in the last place.
 * The JVM inlines it, where a call to its own makes compiled equations save every register.
 */
final class Exponential {
    private static final int BITS = 8;
    private static final int SIZE = 1 << BITS;
    /** The powers of two from 1 up to 2, in equal ratios. */
    private static final double[] TABLE = new double[SIZE];
    /** ln 2 as a sum, of which the first term has so few digits that its multiples are exact. */
    private static final double LN2_HEAD = 0x1.62e42fep-1;
    private static final double LN2_TAIL = 0x1.f473de6af278fp-30;
    /** To add this rounds to a whole number, which then stands in the low bits. */
    private static final double ROUND = 0x1.8p52;
    /** Beyond this the result nears the ends of the doubles. */
    private static final double LARGEST = 700;

    static {
        for (int i = 0; i < SIZE; i++) {
            TABLE[i] = StrictMath.pow(2, (double) i / SIZE);
        }
    }

    private Exponential() {
    }

    static double of(double x) {
        if (!(Math.abs(x) < LARGEST)) {
            return Math.exp(x);
        }
        double rounded = x * (SIZE / (LN2_HEAD + LN2_TAIL)) + ROUND;
        long bits = Double.doubleToRawLongBits(rounded);
        double steps = rounded - ROUND;
        double rest = x - steps * (LN2_HEAD / SIZE) - steps * (LN2_TAIL / SIZE);
        double square = rest * rest;
        double scale = TABLE[(int) bits & SIZE - 1] * Double.longBitsToDouble((bits >> BITS) + 1023 << 52);
        return scale + scale * (rest + square * (0.5 + rest * (1.0 / 6) + square * (1.0 / 24)));
    }
}
