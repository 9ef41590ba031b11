package org.floc.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.data.Units;

/** Tables that fit a page: a long one of numbers loses its middle, and a wide one is cut into parts. */
final class Tables {
    private static final int ROWS_AT_EACH_END = 15;
    private static final int MOST_ROWS_OF_PROSE = 200;
    private static final int SENTENCE = 60;
    private static final int COLUMNS_IN_A_PART = 8;
    private static final int MOST_COLUMNS = 41;

    private Tables() {
    }

    static Table of(List<String> headers, List<List<Object>> rows) {
        return new Table(headers.stream().map(name -> new Column(name, "")).toList(), rows);
    }

    /** A table of results, which is whole in the file of its name. */
    static void excerpt(Markup page, String name, Table table) {
        List<List<Object>> rows = table.rows();
        int columns = Math.min(table.columns().size(), MOST_COLUMNS);
        if (rows.size() > (isProse(table) ? MOST_ROWS_OF_PROSE : 2 * ROWS_AT_EACH_END + 1)) {
            rows = Stream.of(rows.subList(0, ROWS_AT_EACH_END),
                    List.of(Collections.<Object>nCopies(table.columns().size(), "…")),
                    rows.subList(rows.size() - ROWS_AT_EACH_END, rows.size())).flatMap(List::stream).toList();
        }
        parts(page, new Table(table.columns(), rows), columns);
        if (rows.size() < table.rows().size() || columns < table.columns().size()) {
            page.leaf("p", name + ".csv has all " + table.rows().size() + " rows and " + table.columns().size()
                    + " columns.", "class", "note");
        }
    }

    /** Whether it has sentences, and so is to be read from top to bottom. */
    private static boolean isProse(Table table) {
        return table.rows().stream().flatMap(List::stream)
                .anyMatch(cell -> cell instanceof String text && text.length() > SENTENCE && text.contains(" "));
    }

    static void whole(Markup page, Table table) {
        parts(page, table, table.columns().size());
    }

    /** Names with their values, without a header. */
    static void pairs(Markup page, Map<String, String> pairs) {
        page.in("dl", () -> pairs.forEach((name, value) -> page.leaf("dt", name).leaf("dd", value)));
    }

    /** Each part repeats the first column. */
    private static void parts(Markup page, Table table, int columns) {
        int parts = columns == 0 ? 0 : Math.max(1, Math.ceilDiv(columns - 1, COLUMNS_IN_A_PART));
        for (int part = 0; part < parts; part++) {
            int[] shown = IntStream.concat(IntStream.of(0), IntStream.range(1 + (columns - 1) * part / parts,
                    1 + (columns - 1) * (part + 1) / parts)).toArray();
            page.in("div", () -> page.in("table", () -> part(page, table, shown)), "class",
                    isProse(table) ? "prose" : "table");
        }
    }

    private static void part(Markup page, Table table, int... shown) {
        Map<Integer, String> styles = new LinkedHashMap<>();
        for (int column : shown) {
            styles.put(column, table.rows().stream().anyMatch(row -> row.get(column) instanceof Double) ? "n" : "t");
        }
        page.in("thead", () -> page.in("tr", () -> styles.forEach((index, style) -> page.in("th", () -> {
            Column column = table.columns().get(index);
            page.text(column.name()).leaf("small", Units.display(column.unit()));
        }, "class", style))));
        page.in("tbody", () -> table.rows().forEach(row -> page.in("tr",
                () -> styles.forEach((index, style) -> page.leaf("td", spell(row.get(index)), "class", style)))));
    }

    private static String spell(Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "" : Numbers.format(number);
        }
        return cell.toString();
    }
}
