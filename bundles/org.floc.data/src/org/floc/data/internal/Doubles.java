package org.floc.data.internal;

import java.util.Arrays;

/** A list of unboxed numbers that doubles while it is short, and then grows by a quarter. */
public final class Doubles {
    private double[] values = new double[0];
    private int size;

    public void add(double value) {
        set(size, value);
    }

    /** Any places that this passes over hold NaN. */
    public void set(int index, double value) {
        if (index >= values.length) {
            values = Arrays.copyOf(values, index + Math.max(Math.clamp(index, 256, 4096), index / 4));
        }
        while (size <= index) {
            values[size++] = Double.NaN;
        }
        values[index] = value;
    }

    public int size() {
        return size;
    }

    /** Hands the numbers over and forgets them, so that they are not held twice. */
    public double[] drain() {
        double[] all = Arrays.copyOf(values, size);
        values = new double[0];
        size = 0;
        return all;
    }
}
