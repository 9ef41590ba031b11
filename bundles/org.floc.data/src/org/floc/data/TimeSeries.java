package org.floc.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Immutable columns of values on one time axis, in days. Times are finite and never decrease; a repeated time marks a
 * jump. Arrays are copied on the way in and out.
 */
public final class TimeSeries {
    private final List<Column> columns;
    private final double[] days;
    private final double[][] values;

    public TimeSeries(double[] days, List<Column> columns, double[][] valuesByColumn) {
        this(List.copyOf(columns), days.clone(),
                Arrays.stream(valuesByColumn).map(double[]::clone).toArray(double[][]::new));
    }

    /** Takes the arrays over without a copy. */
    private TimeSeries(List<Column> columns, double[] days, double[][] values) {
        if (values.length != columns.size()) {
            throw new IllegalArgumentException(values.length + " arrays for " + columns.size() + " columns");
        }
        for (double[] column : values) {
            if (column.length != days.length) {
                throw new IllegalArgumentException(column.length + " values for " + days.length + " times");
            }
        }
        for (int row = 0; row < days.length; row++) {
            if (!Double.isFinite(days[row]) || row > 0 && days[row] < days[row - 1]) {
                throw new IllegalArgumentException("The time in row " + row + " is not finite or goes back");
            }
        }
        this.columns = columns;
        this.days = days;
        this.values = values;
    }

    /** The number of rows. */
    public int size() {
        return days.length;
    }

    public double time(int row) {
        return days[row];
    }

    public double[] times() {
        return days.clone();
    }

    public List<Column> columns() {
        return columns;
    }

    /** The first column with exactly this name, or -1. */
    public int indexOf(String name) {
        for (int column = 0; column < columns.size(); column++) {
            if (columns.get(column).name().equals(name)) {
                return column;
            }
        }
        return -1;
    }

    public double value(int column, int row) {
        return values[column][row];
    }

    public double[] values(int column) {
        return values[column].clone();
    }

    /** Those of a column that must be there. */
    public double[] values(String column) {
        return values(indexOf(column));
    }

    /** A series in which the chosen columns are copies that have been changed. It shares the others with this one. */
    public TimeSeries changing(IntPredicate chosen, Consumer<double[]> change) {
        double[][] changed = values.clone();
        for (int column = 0; column < changed.length; column++) {
            if (chosen.test(column)) {
                double[] copy = values(column);
                change.accept(copy);
                changed[column] = copy.clone();
            }
        }
        return new TimeSeries(columns, days, changed);
    }

    /** The last row at or before the day, or 0 before the start. Takes logarithmic time and allocates nothing. */
    public int rowAt(double day) {
        int low = 0;
        int high = days.length - 1;
        while (low < high) {
            int middle = low + high + 1 >>> 1;
            if (days[middle] <= day) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Linear between rows and held beyond the ends. At a jump it gives the value after the jump. */
    public double interpolate(int column, double day) {
        int row = rowAt(day);
        double[] y = values[column];
        if (day <= days[row] || row == days.length - 1) {
            return y[row];
        }
        return y[row] + (y[row + 1] - y[row]) * ((day - days[row]) / (days[row + 1] - days[row]));
    }

    /** Collects rows in primitive arrays, and joins them one column at a time. Not safe between threads. */
    public static final class Builder {
        private static final int BLOCK = 256;

        private final List<Column> columns;
        /** Blocks of rows, each by column with the time last. Growing by blocks leaves no garbage. */
        private final List<double[][]> blocks = new ArrayList<>();
        private int size;
        /** How many more rows the last block takes. */
        private int room;

        public Builder(List<Column> columns) {
            this.columns = List.copyOf(columns);
        }

        /** Appends a copy of the row, so the caller may reuse the array. */
        public Builder add(double day, double[] row) {
            if (row.length != columns.size()) {
                throw new IllegalArgumentException(row.length + " values for " + columns.size() + " columns");
            }
            if (room == 0) {
                blocks.add(new double[row.length + 1][BLOCK]);
                room = BLOCK;
            }
            double[][] block = blocks.getLast();
            int place = BLOCK - room--;
            for (int column = 0; column < row.length; column++) {
                block[column][place] = row[column];
            }
            block[row.length][place] = day;
            size++;
            return this;
        }

        public int size() {
            return size;
        }

        /** The rows so far. The series shares one joined block with the builder, which never writes to it again. */
        public TimeSeries build() {
            double[][] joined = new double[columns.size() + 1][];
            for (int column = 0; column < joined.length; column++) {
                joined[column] = new double[size];
                int filled = 0;
                for (double[][] block : blocks) {
                    int count = Math.min(block[column].length, size - filled);
                    System.arraycopy(block[column], 0, joined[column], filled, count);
                    filled += count;
                    block[column] = null;
                }
            }
            blocks.clear();
            blocks.add(joined);
            room = 0;
            return new TimeSeries(columns, joined[columns.size()], Arrays.copyOf(joined, columns.size()));
        }
    }
}
