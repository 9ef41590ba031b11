package org.floc.ui.results.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.osgi.util.NLS;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.report.Digest;
import org.floc.ui.results.Messages;
import org.floc.ui.results.runs.FinishedRun;

/** The table that compares runs. */
final class RunComparison {
    private RunComparison() {
    }

    /**
     * Runs side by side: the inputs in which they differ, their verdicts, and the metrics with the key figures leading.
     * After each other run stands how much the first differs from it.
     */
    static Table of(FinishedRun run, List<FinishedRun> others) {
        List<FinishedRun> all = Stream.concat(Stream.of(run), others.stream()).toList();
        List<Column> columns = new ArrayList<>(List.of(new Column(Messages.figure, ""), new Column("unit", ""),
                new Column(run.label(), "")));
        others.forEach(other -> columns.addAll(List.of(new Column(other.label(), ""),
                new Column(NLS.bind(Messages.changeFrom, other.number()), "%"))));
        List<List<Object>> rows = new ArrayList<>();
        all.stream().flatMap(each -> each.inputs().values().keySet().stream()).distinct().forEach(path -> {
            List<Object> cells = all.stream().map(each -> input(each, path)).toList();
            if (Set.copyOf(cells).size() > 1) {
                rows.add(row(path, Messages.input, cells));
            }
        });
        rows.add(row(Messages.permit, "",
                all.stream().<Object>map(each -> each.result().verdict().status().words()).toList()));
        Map<String, String> units = new LinkedHashMap<>();
        all.forEach(each -> each.result().limits().forEach(limit -> units.put("effluent." + limit.quantity(), "")));
        all.forEach(each -> new Digest(each.result()).figures().forEach(metric -> units.put(metric.key(), "")));
        all.forEach(each -> each.result().metrics().forEach(metric -> units.put(metric.key(), metric.unit())));
        units.forEach((key, unit) -> rows.add(row(key, unit, all.stream().map(each -> each.result().metric(key))
                .map(value -> value.isPresent() ? (Object) value.getAsDouble() : "").toList())));
        return new Table(columns, rows);
    }

    private static Object input(FinishedRun run, String path) {
        String text = run.inputs().values().get(path);
        if (text == null) {
            text = path.startsWith("study.") ? run.result().provenance().settings()
                    .getOrDefault(path.substring("study.".length()), "") : "";
        }
        return text.matches("-?\\d+(\\.\\d+)?([eE]-?\\d{1,2})?") ? (Object) Double.valueOf(text) : text;
    }

    private static List<Object> row(String name, String unit, List<Object> cells) {
        List<Object> row = new ArrayList<>(List.of(name, unit, cells.getFirst()));
        for (Object other : cells.subList(1, cells.size())) {
            row.add(other);
            row.add(cells.getFirst() instanceof Double now && other instanceof Double before && before != 0
                    ? (Object) (100 * (now - before) / Math.abs(before)) : "");
        }
        return row;
    }
}
