package org.floc.ui.results.front;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.api.result.ParetoSet;
import org.floc.data.Column;
import org.floc.report.Axis;
import org.floc.report.Columns;

/** A column of numbers in a front, with an axis that holds them all. The last value is that of the present plant. */
record Dimension(Column column, double[] values, Axis axis) {
    /** The objectives, and then the other columns in which the points differ. */
    static List<Dimension> of(ParetoSet front) {
        List<Column> columns = front.points().columns();
        List<List<Object>> rows = new ArrayList<>(front.points().rows());
        rows.add(front.present().orElse(Collections.nCopies(columns.size(), "")));
        return IntStream.range(0, columns.size()).mapToObj(index -> {
            double[] values = Columns.numbers(rows, index);
            Column column = columns.get(index);
            return new Dimension(column, values,
                    Axis.spanning(Columns.header(column), DoubleStream.of(values)).rounded());
        }).filter(each -> each.rank(front) < front.objectives().size()
                || DoubleStream.of(each.values).filter(Double::isFinite).distinct().count() > 1)
                .sorted(Comparator.comparingInt(each -> each.rank(front))).toList();
    }

    private int rank(ParetoSet front) {
        int place = front.objectives().indexOf(column.name());
        return place < 0 ? front.objectives().size() : place;
    }

    boolean has(int row) {
        return Double.isFinite(values[row]);
    }

    /** The pixel of a value, on an axis that runs from one pixel to another. */
    int pixel(double value, int from, int to) {
        return (int) Math.round(from + axis.share(value) * (to - from));
    }
}
