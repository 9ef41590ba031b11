package org.floc.solver.analysis.estimation;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.Flowsheet;
import org.floc.engine.OperatingLog;
import org.floc.solver.analysis.measured.JoinedColumns;
import org.floc.solver.analysis.measured.LoggedColumn;
import org.floc.solver.analysis.measured.PlantLog;

/**
 * Brings a log into the terms of the filter's model, which has levers and true values, but no sensors.
 *
 * @param calendar that of the run
 */
record FilterLog(Flowsheet plant, PlantCalendar calendar, Consumer<String> warnings) {
    /** With the plant's own log if it has no operation, and with both series on the same days. */
    PlantLog of(PlantLog log) {
        TimeSeries readings = unbiased(log);
        if (!log.operation().columns().isEmpty() || plant.log().isEmpty()) {
            return new PlantLog(readings, levers(log.operation()), log.samplings());
        }
        double last = readings.time(readings.size() - 1);
        TimeSeries own = ownLog();
        TimeSeries all = JoinedColumns.of(readings, IntStream.range(0, own.columns().size()).mapToObj(k -> {
            Column lever = own.columns().get(k);
            int first = own.rowAt(0);
            return new LoggedColumn(lever.name(), lever.name(), lever.unit(), calendar,
                    IntStream.range(0, own.size()).mapToDouble(row -> Math.max(0, own.time(row))).toArray(),
                    own.values(k)).keeping(row -> row >= first && own.time(row) <= last);
        }).toList());
        int sensors = readings.columns().size();
        return new PlantLog(columns(all, IntStream.range(0, sensors).toArray()),
                columns(all, IntStream.range(sensors, all.columns().size()).toArray()), log.samplings());
    }

    /** What the plant's own log has on some days; no columns if it has none. */
    TimeSeries operationOn(double... days) {
        TimeSeries own = plant.log().isEmpty() ? JoinedColumns.nothing() : ownLog();
        return new TimeSeries(days, own.columns(), IntStream.range(0, own.columns().size())
                .mapToObj(k -> IntStream.range(0, days.length).mapToDouble(
                        row -> days[row] < own.time(0) ? Double.NaN : own.value(k, own.rowAt(days[row] + 1e-9)))
                        .toArray()).toArray(double[][]::new));
    }

    private TimeSeries ownLog() {
        OperatingLog log = plant.log().orElseThrow();
        return levers(log.on(calendar).series());
    }

    private TimeSeries levers(TimeSeries operation) {
        List<Column> levers = plant.levers();
        operation.columns().stream().filter(column -> !levers.contains(column)).forEach(column -> warnings.accept(
                "The filter cannot follow " + column.name() + ", so it is left out. Give the temperature in the "
                        + "influent's data file."));
        return columns(operation, IntStream.range(0, operation.columns().size())
                .filter(k -> levers.contains(operation.columns().get(k))).toArray());
    }

    /** A logged sensor's bias is taken off its readings, and those that are only bounds are left out. */
    private TimeSeries unbiased(PlantLog log) {
        TimeSeries all = log.readings();
        var sensors = all.columns().stream().map(plant::sensorOf).toList();
        TimeSeries kept = log.without((column, row) -> sensors.get(column)
                .filter(sensor -> sensor.isBound(all.value(column, row))).isPresent(),
                column -> "its sensor is at an end of its range there.", warnings).readings();
        return new TimeSeries(all.times(), all.columns(), IntStream.range(0, sensors.size())
                .mapToObj(k -> IntStream.range(0, all.size()).mapToDouble(row -> sensors.get(k)
                        .map(sensor -> sensor.truth().applyAsDouble(kept.value(k, row), all.time(row)))
                        .orElse(kept.value(k, row))).toArray()).toArray(double[][]::new));
    }

    private static TimeSeries columns(TimeSeries series, int... places) {
        return new TimeSeries(series.times(), IntStream.of(places).mapToObj(series.columns()::get).toList(),
                IntStream.of(places).mapToObj(series::values).toArray(double[][]::new));
    }
}
