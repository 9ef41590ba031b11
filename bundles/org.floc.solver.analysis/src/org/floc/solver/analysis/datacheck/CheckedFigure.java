package org.floc.solver.analysis.datacheck;

import java.util.List;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.Table;

/**
 * A ratio or a balance, beside what is usual.
 *
 * @param key of its metric
 * @param value NaN if the data do not give it
 * @param note the trouble if it has failed, and else why it has no value or what it rests on
 */
record CheckedFigure(String key, String title, double value, String unit, double low, double high, boolean failed,
        String note) {
    static final List<Column> COLUMNS = Column.plain("check", "outcome", "value", "usual from", "usual to", "unit",
            "note");

    static CheckedFigure impossible(String title, String reason) {
        return new CheckedFigure("", title, Double.NaN, "", Double.NaN, Double.NaN, false, reason);
    }

    boolean isMade() {
        return Double.isFinite(value);
    }

    List<Object> row() {
        return Stream.of(List.<Object>of(title, failed ? "failed" : isMade() ? "passed" : "not possible"),
                Table.cells(new double[] {value, low, high}), List.<Object>of(unit, note)).flatMap(List::stream)
                .toList();
    }
}
