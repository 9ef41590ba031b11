package org.floc.data.series.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.TimeSeries;
import org.floc.data.series.cells.NumberCell;
import org.floc.data.series.cells.Row;

/**
 * The headerless influent files of the IWA benchmarks. A layout is recognised by its width together with what the
 * benchmark fixes: S_I is 30 g/m3 in the short one, and TSS is 0.75 of the particulate COD in the others.
 *
 * @param names of the columns after the time; any further ones are unused
 */
public record BenchmarkLayout(List<String> names) {
    private static final List<String> SHORT = List.of("S_S X_BH X_S X_I S_NH S_I S_ND X_ND Q".split(" "));
    private static final List<String> FULL =
            List.of("S_I S_S X_I X_S X_BH X_BA X_P S_O S_NO S_NH S_ND X_ND S_ALK TSS Q".split(" "));
    private static final List<String> PARTICULATE = FULL.subList(2, 7);
    private static final int BSM2_WIDTH = 22;
    private static final double SOLIDS_PER_COD = 0.75;
    private static final double SOLUBLE_INERT = 30;
    private static final double ALKALINITY = 7;

    public static Optional<BenchmarkLayout> of(TableShape shape) {
        Row row = shape.data().getFirst();
        int width = shape.headings().size();
        if (shape.header() != null || Double.isNaN(value(row, 0))) {
            return Optional.empty();
        }
        if (width == SHORT.size() + 1 && value(row, SHORT.indexOf("S_I") + 1) == SOLUBLE_INERT) {
            return Optional.of(new BenchmarkLayout(SHORT));
        }
        double solids = SOLIDS_PER_COD * PARTICULATE.stream().mapToDouble(x -> value(row, FULL.indexOf(x) + 1)).sum();
        if (width != FULL.size() + 1 && width != BSM2_WIDTH
                || !(Math.abs(value(row, FULL.indexOf("TSS") + 1) - solids) < 0.01 * solids)) {
            return Optional.empty();
        }
        return Optional.of(new BenchmarkLayout(width == BSM2_WIDTH
                ? Stream.concat(FULL.stream(), Stream.of("temperature")).toList() : FULL));
    }

    /** The name of a column of the file, or empty. */
    public String name(int column) {
        return column >= 1 && column <= names.size() ? names.get(column - 1) : "";
    }

    String description() {
        return "it has no header and is read as an IWA benchmark influent: time in days, " + String.join(", ", names)
                + (SHORT.equals(names) ? ". The other states take the benchmark's values." : ".");
    }

    /** Adds what the short layout leaves out, unless a mapping has made something else of its columns. */
    public TimeSeries complete(TimeSeries series) {
        if (!series.columns().stream().map(Column::name).toList().equals(SHORT)) {
            return series;
        }
        List<double[]> values = new ArrayList<>();
        for (String name : FULL) {
            double[] column = new double[series.size()];
            if (SHORT.contains(name)) {
                column = series.values(series.indexOf(name));
            } else if ("TSS".equals(name)) {
                column = IntStream.range(0, series.size()).mapToDouble(row -> solids(series, row)).toArray();
            } else if ("S_ALK".equals(name)) {
                Arrays.fill(column, ALKALINITY);
            }
            values.add(column);
        }
        return new TimeSeries(series.times(), FULL.stream().map(name -> Quantities.find(name).orElseThrow()).toList(),
                values.toArray(double[][]::new));
    }

    /** Rounded far below the file's precision, to be the same double as the decimal that a full file holds. */
    private static double solids(TimeSeries series, int row) {
        double cod = PARTICULATE.stream().filter(SHORT::contains)
                .mapToDouble(name -> series.value(series.indexOf(name), row)).sum();
        return Math.rint(SOLIDS_PER_COD * cod * 1e9) / 1e9;
    }

    private static double value(Row row, int column) {
        NumberCell number = NumberCell.parse(row.cell(column));
        return number == null ? Double.NaN : number.value();
    }
}
