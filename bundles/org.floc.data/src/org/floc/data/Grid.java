package org.floc.data;

import java.util.function.BiFunction;

/** A series or a table as the cells of a sheet, without a copy. Row 0 holds the headers. */
record Grid(int rows, int columns, BiFunction<Integer, Integer, Object> cells) {
    private static final Column TIME = new Column("time", "d");

    static Grid of(Table table) {
        return new Grid(table.rows().size() + 1, table.columns().size(),
                (row, column) -> row == 0 ? table.columns().get(column).header()
                        : table.rows().get(row - 1).get(column));
    }

    static Grid of(TimeSeries series) {
        return new Grid(series.size() + 1, series.columns().size() + 1, (row, column) -> {
            if (row == 0) {
                return (column == 0 ? TIME : series.columns().get(column - 1)).header();
            }
            return column == 0 ? series.time(row - 1) : series.value(column - 1, row - 1);
        });
    }

    /** The dates come last, so that every other column stands where it does without them. */
    static Grid of(TimeSeries series, FileClock clock) {
        Grid plain = of(series);
        return new Grid(plain.rows, plain.columns + 1, (row, column) -> {
            if (column < plain.columns) {
                return plain.cell(row, column);
            }
            return row == 0 ? "date" : clock.stamp(series.time(row - 1));
        });
    }

    /** A {@link Double} or a {@link String}. */
    Object cell(int row, int column) {
        return cells.apply(row, column);
    }
}
