package org.floc.solver.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

import org.floc.engine.SparseMatrix;

/**
 * Solves (shift I - J) x = b for a sparse J whose pattern is fixed. Pivots stay on the diagonal, which the shift makes
 * strong, and are ordered once by Markowitz's (1957) rule, so that a factorisation is a straight run through arrays.
 */
public final class SparseLu {
    /** The rows in the order of elimination. */
    private final int[] order;
    /** By place in the order: where the row starts, and where its pivot is. The part before the pivot is L. */
    private final int[] starts;
    private final int[] pivots;
    private final int[] columns;
    /** For an entry of L, the place in the order of the row that it multiplies. */
    private final int[] pivotRows;
    /** Where each entry of J goes. */
    private final int[] sources;
    /** Where each update of the elimination goes. */
    private final int[] targets;
    private final double[] values;

    /** The pattern in compressed rows. */
    public SparseLu(int[] rowStarts, int[] entryColumns) {
        int size = rowStarts.length - 1;
        BitSet[] rows = new BitSet[size];
        for (int row = 0; row < size; row++) {
            rows[row] = new BitSet(size);
            rows[row].set(row);
            Arrays.stream(entryColumns, rowStarts[row], rowStarts[row + 1]).forEach(rows[row]::set);
        }
        order = orderAndFill(rows);
        int[] places = new int[size];
        IntStream.range(0, size).forEach(place -> places[order[place]] = place);
        pivotRows = Arrays.stream(order).flatMap(row -> rows[row].stream().map(column -> places[column]).sorted())
                .toArray();
        columns = Arrays.stream(pivotRows).map(place -> order[place]).toArray();
        values = new double[columns.length];
        starts = new int[size + 1];
        pivots = new int[size];
        sources = new int[entryColumns.length];
        IntStream.Builder updates = IntStream.builder();
        int[] entryOf = new int[size];
        for (int place = 0; place < size; place++) {
            int row = order[place];
            starts[place + 1] = starts[place] + rows[row].cardinality();
            for (int entry = starts[place]; entry < starts[place + 1]; entry++) {
                entryOf[columns[entry]] = entry;
            }
            pivots[place] = entryOf[row];
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
                sources[entry] = entryOf[entryColumns[entry]];
            }
            for (int entry = starts[place]; entry < pivots[place]; entry++) {
                for (int upper = pivots[pivotRows[entry]] + 1; upper < starts[pivotRows[entry] + 1]; upper++) {
                    updates.add(entryOf[columns[upper]]);
                }
            }
        }
        targets = updates.build().toArray();
    }

    private SparseLu(SparseLu like) {
        order = like.order;
        starts = like.starts;
        pivots = like.pivots;
        columns = like.columns;
        pivotRows = like.pivotRows;
        sources = like.sources;
        targets = like.targets;
        values = new double[like.values.length];
    }

    /** Another for the same pattern, which spares the ordering. Any thread may ask for it. */
    public SparseLu twin() {
        return new SparseLu(this);
    }

    /** For matrices with the pattern of this square one. */
    public SparseLu(SparseMatrix pattern) {
        this(IntStream.rangeClosed(0, pattern.height()).map(pattern::rowStart).toArray(),
                IntStream.range(0, pattern.rowStart(pattern.height())).map(pattern::column).toArray());
    }

    /** Chooses the order, and adds to the rows the entries that elimination fills in. */
    private static int[] orderAndFill(BitSet[] rows) {
        int size = rows.length;
        BitSet[] openRows = new BitSet[size];
        BitSet[] openColumns = new BitSet[size];
        Arrays.setAll(openRows, row -> (BitSet) rows[row].clone());
        Arrays.setAll(openColumns, column -> new BitSet(size));
        IntStream.range(0, size).forEach(row -> rows[row].stream().forEach(column -> openColumns[column].set(row)));
        long[] costs = new long[size];
        IntConsumer price = i -> costs[i] = (openRows[i].cardinality() - 1L) * (openColumns[i].cardinality() - 1L);
        IntStream.range(0, size).forEach(price);
        int[] order = new int[size];
        for (int place = 0; place < size; place++) {
            int pivot = 0;
            for (int i = 1; i < size; i++) {
                pivot = costs[i] < costs[pivot] ? i : pivot;
            }
            order[place] = pivot;
            costs[pivot] = Long.MAX_VALUE;
            BitSet right = openRows[pivot];
            BitSet below = openColumns[pivot];
            right.clear(pivot);
            below.clear(pivot);
            for (int row = below.nextSetBit(0); row >= 0; row = below.nextSetBit(row + 1)) {
                rows[row].or(right);
                openRows[row].or(right);
                openRows[row].clear(pivot);
            }
            for (int column = right.nextSetBit(0); column >= 0; column = right.nextSetBit(column + 1)) {
                openColumns[column].or(below);
                openColumns[column].clear(pivot);
            }
            below.stream().forEach(price);
            right.stream().forEach(price);
        }
        return order;
    }

    /** Factorises. A zero pivot leaves infinities, which show in the solution. */
    public void factorise(double shift, double[] jacobian) {
        Arrays.fill(values, 0);
        for (int entry = 0; entry < sources.length; entry++) {
            values[sources[entry]] = -jacobian[entry];
        }
        eliminate(shift);
    }

    /** The same for a Jacobian of a plant's dynamics. */
    public void factorise(double shift, SparseMatrix jacobian) {
        Arrays.fill(values, 0);
        for (int entry = 0; entry < sources.length; entry++) {
            values[sources[entry]] = -jacobian.value(entry);
        }
        eliminate(shift);
    }

    private void eliminate(double shift) {
        int update = 0;
        for (int place = 0; place < pivots.length; place++) {
            int pivot = pivots[place];
            for (int entry = starts[place]; entry < pivot; entry++) {
                int row = pivotRows[entry];
                double factor = values[entry] * values[pivots[row]];
                values[entry] = factor;
                for (int upper = pivots[row] + 1; upper < starts[row + 1]; upper++) {
                    values[targets[update++]] -= factor * values[upper];
                }
            }
            values[pivot] = 1 / (values[pivot] + shift);
        }
    }

    /** Replaces the right-hand side by the solution. */
    public void solve(double[] vector) {
        for (int place = 0; place < pivots.length; place++) {
            double sum = vector[order[place]];
            for (int entry = starts[place]; entry < pivots[place]; entry++) {
                sum -= values[entry] * vector[columns[entry]];
            }
            vector[order[place]] = sum;
        }
        for (int place = pivots.length - 1; place >= 0; place--) {
            double sum = vector[order[place]];
            for (int entry = pivots[place] + 1; entry < starts[place + 1]; entry++) {
                sum -= values[entry] * vector[columns[entry]];
            }
            vector[order[place]] = sum * values[pivots[place]];
        }
    }

    /** The same for the transposed matrix. */
    public void solveTransposed(double[] vector) {
        for (int place = 0; place < pivots.length; place++) {
            double value = vector[order[place]] * values[pivots[place]];
            vector[order[place]] = value;
            for (int entry = pivots[place] + 1; entry < starts[place + 1]; entry++) {
                vector[columns[entry]] -= values[entry] * value;
            }
        }
        for (int place = pivots.length - 1; place >= 0; place--) {
            double value = vector[order[place]];
            for (int entry = starts[place]; entry < pivots[place]; entry++) {
                vector[columns[entry]] -= values[entry] * value;
            }
        }
    }
}
