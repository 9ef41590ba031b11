package org.floc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.data.series.FileLayout;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SourceColumn;

/** What {@code series} says of a file. */
record SeriesSummary(Path file, SeriesFile read) {
    Map<String, Object> json() {
        FileLayout layout = read.layout();
        return Json.object("file", file.toString(), "format", layout.format(), "encoding", layout.encoding(),
                "separator", layout.separator(), "sheet", layout.sheet(), "sheets", layout.sheets(),
                "headerLine", layout.headerLine(), "firstDataLine", layout.firstDataLine(),
                "decimalMark", read.decimalMark(), "dateOrder", read.dateOrder(),
                "start", read.start().map(Object::toString).orElse(null), "rows", read.series().size(), "days", days(),
                "columns", read.columns().stream().map(this::json).toList(), "warnings", read.warnings());
    }

    void print(Terminal terminal) {
        FileLayout layout = read.layout();
        terminal.line(file + ": " + Terminal.count(read.series().size(), "row") + " over " + Numbers.format(days())
                + " d" + read.start().map(start -> ", from " + start.toString().replace('T', ' ')).orElse(""));
        terminal.table(Stream.of(List.of("Format", layout.format()), List.of("Encoding", layout.encoding()),
                List.of("Separator", layout.separator()), List.of("Sheet", layout.sheet()),
                List.of("Decimal mark", read.decimalMark()), List.of("Dates", read.dateOrder()),
                List.of("Data from line", Integer.toString(layout.firstDataLine())))
                .filter(row -> !row.getLast().isEmpty()).toList());
        terminal.line("");
        terminal.table(Stream.concat(Stream.of(List.of("Column", "Read as", "Least", "Mean", "Most", "")),
                read.columns().stream().map(this::row)).toList());
    }

    private double days() {
        return read.series().time(read.series().size() - 1) - read.series().time(0);
    }

    private Optional<DoubleSummaryStatistics> statistics(SourceColumn column) {
        int index = column.quantity().isEmpty() ? -1 : read.series().indexOf(column.quantity());
        return index < 0 ? Optional.empty()
                : Optional.of(Arrays.stream(read.series().values(index)).summaryStatistics());
    }

    private Map<String, Object> json(SourceColumn column) {
        Map<String, Object> json = Json.object("source", column.source(),
                "role", column.role().name().toLowerCase(Locale.ROOT).replace('_', '-'), "quantity", column.quantity(),
                "sourceUnit", column.sourceUnit(), "unit", column.unit(), "gapsFilled", column.gapsFilled());
        statistics(column).ifPresent(values -> json.putAll(
                Json.object("min", values.getMin(), "mean", values.getAverage(), "max", values.getMax())));
        return json;
    }

    private List<String> row(SourceColumn column) {
        String meaning = switch (column.role()) {
            case TIME -> "time";
            case QUANTITY, OTHER -> new Column(column.quantity(), Units.display(column.unit())).header();
            case NO_DATA -> "no data";
            case IGNORED -> "ignored";
        };
        List<String> notes = new ArrayList<>();
        if (column.role() == SourceColumn.Role.OTHER) {
            notes.add("not one of Floc's quantities");
        }
        if (!column.sourceUnit().isEmpty() && !column.sourceUnit().equals(column.unit())) {
            notes.add("from " + Units.display(column.sourceUnit()));
        }
        if (column.gapsFilled() > 0) {
            notes.add(Terminal.count(column.gapsFilled(), "gap") + " filled");
        }
        List<String> row = new ArrayList<>(List.of(column.source(), meaning));
        row.addAll(statistics(column).map(values -> Stream.of(values.getMin(), values.getAverage(), values.getMax())
                .map(Numbers::format).toList()).orElse(List.of("", "", "")));
        row.add(String.join(", ", notes));
        return row;
    }
}
