package org.floc.report;

import java.util.List;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.data.TimeSeries;
import org.floc.data.Units;

/** The columns of a table or a series, as charts and headings read them. */
public final class Columns {
    private Columns() {
    }

    /** The name, with the unit as people write it in square brackets if there is one. */
    public static String header(Column column) {
        return new Column(column.name(), Units.display(column.unit())).header();
    }

    /** One for each row. Text counts as NaN. */
    public static double[] numbers(List<List<Object>> rows, int column) {
        return rows.stream().mapToDouble(row -> row.get(column) instanceof Double value ? value : Double.NaN).toArray();
    }

    /** Whether all are finite, and each is above the one before it. */
    public static boolean rises(double... values) {
        return IntStream.range(0, values.length)
                .allMatch(row -> Double.isFinite(values[row]) && (row == 0 || values[row] > values[row - 1]));
    }

    /** A concentration at an outfall. It is NaN while nothing leaves, since the probe then means nothing. */
    public static double[] whileFlowing(TimeSeries probes, String outfall, int column) {
        int flow = probes.indexOf(outfall + ".flow");
        return IntStream.range(0, probes.size())
                .mapToDouble(row -> flow < 0 || probes.value(flow, row) > 0 ? probes.value(column, row) : Double.NaN)
                .toArray();
    }
}
