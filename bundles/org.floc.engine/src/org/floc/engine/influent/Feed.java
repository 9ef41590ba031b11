package org.floc.engine.influent;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The flow, temperature and components of an influent over time. Immutable. */
public final class Feed {
    /** The places in a row. The concentrations follow. */
    public static final int FLOW = 0;
    public static final int TEMPERATURE = 1;
    public static final int COMPONENTS = 2;
    private static final int ROWS_A_DAY = 96;

    private final double[] times;
    private final double[][] rows;
    private final boolean held;
    private final boolean daily;

    Feed(double[] times, double[][] rows, boolean held, boolean daily) {
        this.times = times;
        this.rows = rows;
        this.held = held;
        this.daily = daily;
    }

    static Feed constant(double[] row) {
        return new Feed(new double[1], new double[][] {row}, true, false);
    }

    /** Flow and strength that peak at noon, and whose mean flow and mean loads are those of the row. */
    static Feed swinging(double[] mean, double swing) {
        double[] times = IntStream.rangeClosed(0, ROWS_A_DAY).mapToDouble(i -> (double) i / ROWS_A_DAY).toArray();
        // The mean of the product of two such broken lines.
        double covariance = swing * swing * (2 + Math.cos(2 * Math.PI / ROWS_A_DAY)) / 6;
        double[][] rows = Arrays.stream(times).mapToObj(time -> {
            double factor = 1 - swing * Math.cos(2 * Math.PI * time);
            double[] row = Arrays.stream(mean).map(value -> value * factor / (1 + covariance)).toArray();
            row[FLOW] = mean[FLOW] * factor;
            row[TEMPERATURE] = mean[TEMPERATURE];
            return row;
        }).toArray(double[][]::new);
        return new Feed(times, rows, false, true);
    }

    /** How many days it covers, its last row lasting as long as the one before; infinite if it never runs out. */
    public double span() {
        int last = times.length - 1;
        return daily || last == 0 ? Double.POSITIVE_INFINITY : 2 * times[last] - times[last - 1];
    }

    /** The constant feed with the same mean flow, temperature and loads. */
    public Feed mean() {
        if (times.length == 1) {
            return this;
        }
        double[] sums = new double[rows[0].length];
        double end = daily ? 1 : span();
        for (int i = 0; i < times.length; i++) {
            double days = (i + 1 < times.length ? times[i + 1] : end) - times[i];
            for (int k = 0; k < sums.length; k++) {
                sums[k] += days * rows[i][k] * (k < COMPONENTS ? 1 : rows[i][FLOW]);
            }
        }
        double water = sums[FLOW];
        Arrays.setAll(sums, k -> k < COMPONENTS ? sums[k] / end : water > 0 ? sums[k] / water : rows[0][k]);
        return constant(sums);
    }

    /** The concentrations at the start. */
    public double[] first() {
        return Arrays.copyOfRange(rows[0], COMPONENTS, rows[0].length);
    }

    /**
     * The straight piece that goes on from a time. After the last row, that row holds.
     *
     * @param values is given the row at that time
     * @param slopes is given its change per day
     * @return when the piece ends
     */
    public double piece(double time, double slack, double[] values, double[] slopes) {
        double dayStart = daily ? Math.floor(time + slack) : 0;
        int found = Arrays.binarySearch(times, time + slack - dayStart);
        int row = Math.max(0, found >= 0 ? found : -found - 2);
        while (row + 1 < times.length && times[row + 1] == times[row]) {
            row++;
        }
        boolean last = row + 1 == times.length;
        for (int k = 0; k < values.length; k++) {
            slopes[k] = held || last ? 0 : (rows[row + 1][k] - rows[row][k]) / (times[row + 1] - times[row]);
            values[k] = rows[row][k] + slopes[k] * (time - dayStart - times[row]);
        }
        return last ? Double.POSITIVE_INFINITY : dayStart + times[row + 1];
    }
}
