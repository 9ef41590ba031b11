package org.floc.solver.simulation.integration;

import java.util.Arrays;

import org.floc.engine.ode.OdeSystem;

/** The Jacobian of a system at one state, to be read by rows and by columns. */
final class SparseJacobian {
    private final OdeSystem system;
    private final int[] rowStarts;
    private final int[] columns;
    private final double[] values;
    /** The entries column after column: where each column starts, and the row and the place of each entry. */
    private final int[] columnStarts;
    private final int[] rows;
    private final int[] entries;

    SparseJacobian(OdeSystem system) {
        this.system = system;
        rowStarts = system.rowStarts();
        columns = system.columns();
        values = new double[columns.length];
        columnStarts = new int[rowStarts.length];
        for (int column : columns) {
            columnStarts[column + 1]++;
        }
        for (int column = 1; column < columnStarts.length; column++) {
            columnStarts[column] += columnStarts[column - 1];
        }
        rows = new int[columns.length];
        entries = new int[columns.length];
        int[] free = columnStarts.clone();
        for (int row = 0; row + 1 < rowStarts.length; row++) {
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
                rows[free[columns[entry]]] = row;
                entries[free[columns[entry]]++] = entry;
            }
        }
    }

    void evaluate(double[] state) {
        system.jacobian(state, values);
    }

    double rowTimes(int row, double[] vector) {
        double sum = 0;
        for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
            sum += values[entry] * vector[columns[entry]];
        }
        return sum;
    }

    void addColumn(int column, double factor, double[] vector) {
        for (int i = columnStarts[column]; i < columnStarts[column + 1]; i++) {
            vector[rows[i]] += factor * values[entries[i]];
        }
    }

    /** The product of a state's row and its column. */
    double rowTimesColumn(int state) {
        double sum = 0;
        for (int i = columnStarts[state]; i < columnStarts[state + 1]; i++) {
            int entry = Arrays.binarySearch(columns, rowStarts[state], rowStarts[state + 1], rows[i]);
            sum += entry < 0 ? 0 : values[entry] * values[entries[i]];
        }
        return sum;
    }
}
