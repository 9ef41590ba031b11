package org.floc.engine.run;

import java.util.stream.IntStream;

/** Where the entries of a short array lie in a long one. Neighbours are copied together. */
final class Places {
    final int[] indices;
    /** Where each run of neighbours starts in the short array, and where the last one ends. */
    private final int[] runs;

    Places(int[] indices) {
        this.indices = indices;
        runs = IntStream.rangeClosed(0, indices.length)
                .filter(i -> i == 0 || i == indices.length || indices[i] != indices[i - 1] + 1).toArray();
    }

    double[] newArray() {
        return new double[indices.length];
    }

    int countBelow(int index) {
        return (int) IntStream.of(indices).filter(each -> each < index).count();
    }

    void gather(double[] all, double[] some) {
        for (int run = 1; run < runs.length; run++) {
            copy(all, indices[runs[run - 1]], some, runs[run - 1], runs[run] - runs[run - 1]);
        }
    }

    void scatter(double[] some, double[] all) {
        for (int run = 1; run < runs.length; run++) {
            copy(some, runs[run - 1], all, indices[runs[run - 1]], runs[run] - runs[run - 1]);
        }
    }

    private static void copy(double[] source, int from, double[] target, int to, int length) {
        if (length == 1) {
            target[to] = source[from];
        } else {
            System.arraycopy(source, from, target, to, length);
        }
    }

    void add(double[] some, double[] all) {
        for (int i = 0; i < indices.length; i++) {
            all[indices[i]] += some[i];
        }
    }
}
