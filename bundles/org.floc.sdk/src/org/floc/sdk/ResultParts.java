package org.floc.sdk;

import java.nio.DoubleBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.data.Table;

/** What a result says, part by part, in values that can be compared. Timings are left out, as they never repeat. */
final class ResultParts {
    private static final Set<String> TIMINGS = Set.of("s", "ms");

    private ResultParts() {
    }

    static Map<String, Object> of(Result result) {
        Map<String, Object> parts = new LinkedHashMap<>();
        result.metrics().stream().filter(metric -> !TIMINGS.contains(metric.unit()))
                .forEach(metric -> parts.put("the metric " + metric.key(), metric));
        result.series().forEach((name, series) -> parts.put("the series " + name, List.of(series.columns(),
                DoubleBuffer.wrap(series.times()), IntStream.range(0, series.columns().size())
                        .filter(i -> !TIMINGS.contains(series.columns().get(i).unit()))
                        .mapToObj(i -> DoubleBuffer.wrap(series.values(i))).toList())));
        result.tables().forEach((name, table) -> parts.put("the table " + name, cells(table)));
        result.fronts().forEach((name, front) -> parts.put("the front " + name, cells(front.points())));
        result.schedules().forEach((name, schedule) -> parts.put("the schedule " + name, schedule.slots()));
        result.changes().forEach((path, value) -> parts.put("the change of " + path, value));
        return parts;
    }

    private static List<?> cells(Table table) {
        return IntStream.range(0, table.columns().size()).filter(i -> !TIMINGS.contains(table.columns().get(i).unit()))
                .mapToObj(i -> List.of(table.columns().get(i), table.rows().stream().map(row -> row.get(i)).toList()))
                .toList();
    }
}
