package org.floc.api.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.floc.api.result.Verdict;
import org.floc.data.Column;
import org.floc.data.Suggestions;
import org.floc.data.Table;
import org.floc.engine.Metric;

/** Chosen metrics of the runs of a batch, with a row for each run. */
public final class MetricTable {
    /** For the help of a setting that lists metrics. */
    public static final String SYNTAX = "with semicolons or commas between them. A * at the end stands for any rest.";

    private final List<String> wanted;
    private final Map<String, String> units = new LinkedHashMap<>();
    private final List<Map<String, Double>> rows = new ArrayList<>();
    private final List<Verdict.Status> verdicts = new ArrayList<>();

    /** Each is a key, or the start of some keys and a star. */
    public MetricTable(List<String> wanted) {
        this.wanted = List.copyOf(wanted);
    }

    /** With the run's verdict, which the {@link #table} gives in a last column. */
    public void add(Outcome outcome) {
        add(outcome.metrics());
        if (outcome.failure().isEmpty()) {
            verdicts.set(verdicts.size() - 1, outcome.verdict().status());
        }
    }

    public void add(List<Metric> metrics) {
        verdicts.add(Verdict.Status.NOT_APPLICABLE);
        Map<String, Double> row = new HashMap<>();
        for (Metric metric : metrics) {
            units.putIfAbsent(metric.key(), metric.unit());
            if (wanted.stream().anyMatch(pattern -> matches(pattern, metric.key()))) {
                row.put(metric.key(), metric.value());
            }
        }
        rows.add(row);
    }

    /** The wanted metrics that some run has. A key that none has is complained of. */
    public List<Column> columns(Consumer<String> complaints) {
        wanted.stream().filter(key -> !key.endsWith("*") && !units.containsKey(key)).forEach(key -> complaints
                .accept("No run has the metric \"" + key + "\". " + Suggestions.hint(key, units.keySet())));
        return wanted.stream().flatMap(pattern -> units.keySet().stream().filter(key -> matches(pattern, key)))
                .distinct().map(key -> new Column(key, units.get(key))).toList();
    }

    public OptionalDouble value(int run, String key) {
        return rows.get(run).containsKey(key) ? OptionalDouble.of(rows.get(run).get(key)) : OptionalDouble.empty();
    }

    /** The metrics behind some columns that tell the runs apart. A cell is empty where its run has no such metric. */
    public Table table(List<Column> first, IntFunction<List<Object>> firstCells) {
        List<Column> figures = columns(complaint -> { });
        List<Column> columns = new ArrayList<>(first);
        columns.addAll(figures);
        boolean judges = verdicts.stream().anyMatch(status -> status != Verdict.Status.NOT_APPLICABLE);
        if (judges) {
            columns.add(new Column("permit", ""));
        }
        return new Table(columns, IntStream.range(0, rows.size()).mapToObj(run -> {
            List<Object> row = new ArrayList<>(firstCells.apply(run));
            figures.forEach(figure -> row.add(Objects.requireNonNullElse(rows.get(run).get(figure.name()), "")));
            if (judges) {
                row.add(verdicts.get(run) == Verdict.Status.NOT_APPLICABLE ? "" : verdicts.get(run).words());
            }
            return row;
        }).toList());
    }

    private static boolean matches(String pattern, String key) {
        return pattern.endsWith("*") ? key.startsWith(pattern.substring(0, pattern.length() - 1)) : key.equals(pattern);
    }
}
