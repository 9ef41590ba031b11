package org.floc.data;

import java.util.Arrays;
import java.util.List;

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

    /** Collects rows in primitive arrays that grow by a quarter, one column at a time. Not safe between threads. */
    public static final class Builder {
        private static final int LEAST_GROWTH = 64;

        private final List<Column> columns;
        private final double[][] values;
        private double[] days = new double[0];
        private int size;

        public Builder(List<Column> columns) {
            this.columns = List.copyOf(columns);
            this.values = new double[columns.size()][0];
        }

        /** Appends a copy of the row, so the caller may reuse the array. */
        public Builder add(double day, double[] row) {
            if (row.length != values.length) {
                throw new IllegalArgumentException(row.length + " values for " + values.length + " columns");
            }
            if (size == days.length) {
                resize(size + Math.max(LEAST_GROWTH, size / 4));
            }
            days[size] = day;
            for (int column = 0; column < row.length; column++) {
                values[column][size] = row[column];
            }
            size++;
            return this;
        }

        public int size() {
            return size;
        }

        /** The rows so far. The series shares the full arrays, which a later {@link #add} replaces and never writes. */
        public TimeSeries build() {
            if (size != days.length) {
                resize(size);
            }
            return new TimeSeries(columns, days, values.clone());
        }

        private void resize(int capacity) {
            days = Arrays.copyOf(days, capacity);
            for (int column = 0; column < values.length; column++) {
                values[column] = Arrays.copyOf(values[column], capacity);
            }
        }
    }
}
