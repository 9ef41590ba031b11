package org.floc.data.series.calendar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The rows of a file that make the series, in the order of time.
 *
 * @param rows for each row of the series, its row among the file's data
 * @param days the time of each row of the series
 */
public record RowOrder(int[] rows, double[] days) {
    /** From the days of all rows, in the order of the file. */
    static RowOrder of(int[] rows, double[] days) {
        return new RowOrder(rows, pick(days, rows));
    }

    /** The rows whose time is a number, by time and then by their place in the file. */
    static int[] sorted(double[] times) {
        int[] rows = IntStream.range(0, times.length).filter(row -> !Double.isNaN(times[row])).toArray();
        if (IntStream.range(1, rows.length).allMatch(i -> times[rows[i - 1]] <= times[rows[i]])) {
            return rows;
        }
        return Arrays.stream(rows).boxed().sorted(Comparator.comparingDouble(row -> times[row]))
                .mapToInt(Integer::intValue).toArray();
    }

    /** The median of the steps between different sorted times, or 0 if there is none. */
    static double usualStep(double[] times) {
        double[] steps = new double[times.length];
        int count = 0;
        for (int row = 1; row < times.length; row++) {
            steps[count] = times[row] - times[row - 1];
            count += steps[count] > 0 ? 1 : 0;
        }
        Arrays.sort(steps, 0, count);
        return count == 0 ? 0 : steps[(count - 1) / 2];
    }

    public double[] arrange(double[] column) {
        return pick(column, rows);
    }

    private static double[] pick(double[] column, int[] rows) {
        double[] picked = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            picked[row] = column[rows[row]];
        }
        return picked;
    }

    double pause(int row) {
        return days[row] - days[row - 1];
    }
}
