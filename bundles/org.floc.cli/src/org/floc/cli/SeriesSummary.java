package org.floc.cli;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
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
import org.floc.data.series.SourceColumn.Samples;

/** What {@code series} says of a file. */
record SeriesSummary(Path file, SeriesFile read) {
    Map<String, Object> json() {
        FileLayout layout = read.layout();
        return Json.object("file", file.toString(), "format", layout.format(), "encoding", layout.encoding(),
                "separator", layout.separator(), "sheet", layout.sheet(), "sheets", layout.sheets(),
                "headerLine", layout.headerLine(), "firstDataLine", layout.firstDataLine(),
                "decimalMark", read.decimalMark(), "dateOrder", read.dateOrder(),
                "start", read.start().map(Object::toString).orElse(null),
                "end", end().map(Object::toString).orElse(null),
                "offset", read.offset().map(Object::toString).orElse(null), "rows", read.series().size(), "days",
                days(),
                "columns", read.columns().stream().map(this::json).toList(), "warnings", read.warnings());
    }

    void print(SafeOutput terminal) {
        FileLayout layout = read.layout();
        terminal.line(file + ": " + SafeOutput.count(read.series().size(), "row") + " over " + Numbers.format(days())
                + " d" + read.start().map(start -> ", from " + start.toString().replace('T', ' ')).orElse(""));
        terminal.table(Stream.of(List.of("Format", layout.format()), List.of("Encoding", layout.encoding()),
                List.of("Separator", layout.separator()), List.of("Sheet", layout.sheet()),
                List.of("Decimal mark", read.decimalMark()), List.of("Dates", read.dateOrder()),
                List.of("Last row", end().map(end -> end.toString().replace('T', ' ')).orElse("")),
                List.of("Offset from UTC", read.offset().map(Object::toString).orElse("").replace("Z", "+00:00")),
                List.of("Data from line", Integer.toString(layout.firstDataLine())))
                .filter(row -> !row.getLast().isEmpty()).toList());
        terminal.line("");
        terminal.table(Stream.concat(Stream.of(List.of("Column", "Read as", "Least", "Mean", "Most", "")),
                read.columns().stream().map(this::row)).toList());
    }

    private double days() {
        return read.series().time(read.series().size() - 1) - read.series().time(0);
    }

    private Optional<LocalDateTime> end() {
        return read.wallClock(read.series().time(read.series().size() - 1));
    }

    private Optional<Samples> statistics(SourceColumn column) {
        int index = column.quantity().isEmpty() ? -1 : read.series().indexOf(column.quantity());
        return index < 0 ? Optional.empty()
                : column.samples().or(() -> Optional.of(Samples.of(read.series().values(index))));
    }

    private Map<String, Object> json(SourceColumn column) {
        Map<String, Object> json = Json.object("source", column.source(),
                "role", column.role().name().toLowerCase(Locale.ROOT).replace('_', '-'), "quantity", column.quantity(),
                "sourceUnit", column.sourceUnit(), "unit", column.unit(), "gapsFilled", column.gapsFilled());
        statistics(column).ifPresent(values -> json.putAll(
                Json.object("min", values.least(), "mean", values.mean(), "max", values.most())));
        if (column.use() != SourceColumn.Use.NONE) {
            json.put("use", use(column));
        }
        column.samples().ifPresent(samples -> json.put("samples", samples.count()));
        return json;
    }

    private static String use(SourceColumn column) {
        return column.use().name().toLowerCase(Locale.ROOT);
    }

    private List<String> row(SourceColumn column) {
        String meaning = switch (column.role()) {
            case TIME -> "time";
            case QUANTITY, OTHER -> new Column(column.quantity(), Units.display(column.unit())).header();
            case NO_DATA -> column.use() == SourceColumn.Use.NONE ? "no data" : use(column);
            case IGNORED -> "ignored";
        };
        List<String> notes = new ArrayList<>();
        if (column.role() == SourceColumn.Role.OTHER) {
            notes.add("not one of Floc's quantities");
        }
        if (!column.sourceUnit().isEmpty() && !column.sourceUnit().equals(column.unit())) {
            notes.add("from " + Units.display(column.sourceUnit()));
        }
        column.samples().ifPresent(samples -> notes.add(SafeOutput.count((int) samples.count(), "value")));
        if (column.gapsFilled() > 0) {
            notes.add(SafeOutput.count(column.gapsFilled(), "gap") + " filled");
        }
        List<String> row = new ArrayList<>(List.of(column.source(), meaning));
        row.addAll(statistics(column).map(values -> Stream.of(values.least(), values.mean(), values.most())
                .map(Numbers::format).toList()).orElse(List.of("", "", "")));
        row.add(String.join(", ", notes));
        return row;
    }
}
