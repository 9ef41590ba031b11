package org.floc.design;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Table;

/** A small table as a study keeps it: a line of headers with their units in brackets, and a line for each row. */
final class TableText {
    private static final Pattern HEADER = Pattern.compile("(.*) \\[(.*)]");

    private TableText() {
    }

    static String of(Table table) {
        return Stream.concat(Stream.of(table.columns().stream()
                .map(column -> column.name() + (column.unit().isEmpty() ? "" : " [" + column.unit() + "]"))),
                table.rows().stream().map(row -> row.stream()
                        .map(cell -> cell instanceof Double number ? Numbers.exact(number) : cell.toString())))
                .map(cells -> cells.collect(Collectors.joining(" | "))).collect(Collectors.joining("\n"));
    }

    /** A row that is short is filled up, and the last cell of one that is long takes the rest. */
    static Table parse(String text) {
        List<String> lines = text.strip().lines().filter(line -> !line.isBlank()).toList();
        List<Column> columns = Stream.of(lines.getFirst().split("\\|", -1)).map(String::strip).map(header -> {
            Matcher parts = HEADER.matcher(header);
            return parts.matches() ? new Column(parts.group(1), parts.group(2)) : new Column(header, "");
        }).toList();
        return new Table(columns, lines.stream().skip(1).map(line -> line.split("\\|", columns.size()))
                .map(cells -> IntStream.range(0, columns.size())
                        .mapToObj(i -> cell(i < cells.length ? cells[i].strip() : "")).toList()).toList());
    }

    private static Object cell(String text) {
        return WorkedLine.isNumber(text) ? Double.valueOf(text) : text;
    }
}
