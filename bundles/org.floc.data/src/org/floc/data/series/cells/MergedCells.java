package org.floc.data.series.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives a time or a number that is merged over several rows to each of them. Words, such as headers, stay single. */
final class MergedCells {
    private final Map<Integer, List<Range>> byFirstLine = new HashMap<>();
    private final Map<Integer, Held> byColumn = new HashMap<>();

    private record Range(int column, int lastLine) {
    }

    private record Held(String cell, boolean typed, int lastLine) {
    }

    void add(int column, int firstLine, int lastLine) {
        if (lastLine > firstLine) {
            byFirstLine.computeIfAbsent(firstLine, line -> new ArrayList<>()).add(new Range(column, lastLine));
        }
    }

    /** To be given the rows in their order. */
    Row fill(Row row) {
        byColumn.values().removeIf(held -> held.lastLine < row.line());
        Row filled = row;
        for (Map.Entry<Integer, Held> above : byColumn.entrySet()) {
            if (row.width() > 0 && row.cell(above.getKey()).isEmpty()) {
                filled = filled.with(above.getKey(), above.getValue().cell);
                filled.typed().set(above.getKey(), above.getValue().typed);
            }
        }
        for (Range range : byFirstLine.getOrDefault(row.line(), List.of())) {
            String cell = row.cell(range.column);
            if (Row.isDatum(cell)) {
                byColumn.put(range.column, new Held(cell, row.typed().get(range.column), range.lastLine));
            }
        }
        return filled;
    }
}
