package org.floc.data.series;

import java.util.Arrays;

/** A list of unboxed numbers that doubles while it is short, and then grows by a quarter. */
final class Doubles {
    private double[] values = new double[0];
    private int size;

    void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + Math.max(Math.clamp(size, 256, 4096), size / 4));
        }
        values[size++] = value;
    }

    int size() {
        return size;
    }

    /** Hands the numbers over and forgets them, so that they are not held twice. */
    double[] drain() {
        double[] all = Arrays.copyOf(values, size);
        values = new double[0];
        size = 0;
        return all;
    }
}
