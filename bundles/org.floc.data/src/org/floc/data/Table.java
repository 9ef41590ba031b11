package org.floc.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** An immutable table. Every row has one cell a column, and a cell is a {@link Double} or a {@link String}. */
public record Table(List<Column> columns, List<List<Object>> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Object> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException(row.size() + " cells for " + columns.size() + " columns");
            }
            for (Object cell : row) {
                if (!(cell instanceof Double || cell instanceof String)) {
                    throw new IllegalArgumentException("A cell is a Double or a String, not " + cell.getClass());
                }
            }
        }
    }

    /** A row of numbers, followed by more. One that is not finite leaves its cell empty. */
    public static List<Object> cells(double[]... parts) {
        return Stream.of(parts).flatMapToDouble(Arrays::stream)
                .<Object>mapToObj(value -> Double.isFinite(value) ? (Object) value : "").toList();
    }
}
