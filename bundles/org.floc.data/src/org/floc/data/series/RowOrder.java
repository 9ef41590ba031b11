package org.floc.data.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.floc.data.Numbers;

/**
 * The rows of a file that make the series, in the order of time.
 *
 * @param rows for each row of the series, its row among the file's data
 * @param days the time of each row of the series
 */
record RowOrder(int[] rows, double[] days) {
    /**
     * Sorts, and merges rows of one time into the first of them unless their values differ. Rows that differ are a jump
     * in a sorted file of elapsed times, as Floc writes its results, and are refused anywhere else.
     *
     * @param columns the values in the order of the file, with NaN for gaps; merging fills some of these
     * @param elapsed whether the file counts elapsed time, with or without dates beside it
     */
    static RowOrder of(double[] days, double[] lines, List<double[]> columns, TimeColumns time, boolean elapsed,
            Report report) {
        int[] sorted = sorted(days);
        int disorder = -1;
        for (int i = 1; i < sorted.length && disorder < 0; i++) {
            disorder = sorted[i] < sorted[i - 1] ? sorted[i - 1] : -1;
        }
        Tally merged = new Tally();
        Tally jumps = new Tally();
        int kept = 0;
        int rival = 0;
        for (int row : sorted) {
            int previous = kept == 0 ? -1 : sorted[kept - 1];
            boolean repeated = previous >= 0 && days[row] == days[previous];
            if (repeated && merge(columns, previous, row)) {
                merged.add((int) lines[row], "");
                continue;
            }
            if (repeated) {
                rival = jumps.any() ? rival : (int) lines[previous];
                jumps.add((int) lines[row], "");
            }
            sorted[kept++] = row;
        }
        if (jumps.any() && (disorder >= 0 || !elapsed || 3 * jumps.count() > 2 * kept)) {
            throw report.refusal(report.cell(jumps.line(), time.main()), "the time is that of " + report.line(rival)
                    + ", but the values differ. Keep one row for each time, or give each its own clock time.");
        }
        if (disorder >= 0) {
            report.warn(report.line((int) lines[disorder]), "the rows are not in the order of time, and are sorted.");
        }
        if (merged.any()) {
            report.warn(report.line(merged.line()), "it repeats the time of another row and is merged with it ("
                    + Report.count(merged.count(), "such row") + ").");
        }
        if (jumps.any()) {
            report.warn(report.line(jumps.line()), "it repeats the time of the row above with other values, and is"
                    + " read as a jump (" + Report.count(jumps.count(), "such row") + ").");
        }
        int[] rows = Arrays.copyOf(sorted, kept);
        RowOrder order = new RowOrder(rows, pick(days, rows));
        order.reportMissingRows(lines, report);
        return order;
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

    double[] arrange(double[] column) {
        return pick(column, rows);
    }

    private static double[] pick(double[] column, int[] rows) {
        double[] picked = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            picked[row] = column[rows[row]];
        }
        return picked;
    }

    private static boolean merge(List<double[]> columns, int into, int row) {
        if (columns.stream().anyMatch(values -> values[into] < values[row] || values[into] > values[row])) {
            return false;
        }
        columns.stream().filter(values -> Double.isNaN(values[into])).forEach(values -> values[into] = values[row]);
        return true;
    }

    /** In evenly spaced data a single missing row shows; in uneven data only a long pause does. */
    private void reportMissingRows(double[] lines, Report report) {
        double step = usualStep(days);
        int even = 0;
        int longest = 1;
        for (int row = 1; row < days.length; row++) {
            even += Math.abs(pause(row) - step) < 0.05 * step ? 1 : 0;
            longest = pause(row) > pause(longest) ? row : longest;
        }
        double longestStep = step * (even > 0.7 * days.length ? 1.5 : 20);
        if (days.length > 1 && pause(longest) > longestStep) {
            long pauses = IntStream.range(1, days.length).filter(row -> pause(row) > longestStep).count();
            report.warn(report.line((int) lines[rows[longest]]), "it comes " + duration(pause(longest))
                    + " after the row before, where " + duration(step) + " is usual. The series has no rows in "
                    + (pauses == 1 ? "this pause." : pauses + " such pauses, of which this is the longest."));
        }
    }

    private double pause(int row) {
        return days[row] - days[row - 1];
    }

    private static String duration(double days) {
        if (days >= 1) {
            return Numbers.format(days) + " d";
        }
        return days * 24 >= 1 ? Numbers.format(days * 24) + " h" : Numbers.format(days * 1440) + " min";
    }
}
