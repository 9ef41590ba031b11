package org.floc.solver.control.blowers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.engine.Monitor;

/** Dispatches the air of a recorded run. Both ways to run the station are summed over the same rows. */
record RunDispatch(Station station, String header, TimeSeries run) {
    void run(Dispatcher dispatcher, Monitor monitor, Result.Builder result) {
        double[] air = probe(header, "airFlow");
        double[] pressure = probe(header, "pressure");
        double[] running = probe(header, "running");
        double[] power = new double[run.size()];
        double[] given = new double[run.size()];
        double[] flows = new double[station.size()];
        TimeSeries.Builder loads = new TimeSeries.Builder(station.columns());
        for (int row = 0; row < run.size(); row++) {
            monitor.checkCancelled();
            // Between the aerated phases of batch reactors the station stands.
            Arrays.fill(flows, 0);
            if (running[row] > 0) {
                dispatcher.move(run.time(row), Double.NaN, new double[] {air[row]}, flows);
            }
            for (int i = 0; i < flows.length; i++) {
                power[row] += flows[i] > 0 ? station.blowers().get(i).power(pressure[row], flows[i]) : 0;
            }
            given[row] = Math.min(air[row], Arrays.stream(flows).sum());
            loads.add(run.time(row), flows);
        }
        double[] drawnPower = probe(header, "power");
        double before = overHours(drawnPower);
        if (before <= 0) {
            throw new InputException(header + ": its blowers never run. Set the aeration of a reactor to equipment.");
        }
        report(new Way("drawn", before, overHours(air), drawnStarts()),
                new Way("dispatch", overHours(power), overHours(given), dispatcher.logbook.starts()), result);
        result.series("power", new TimeSeries(run.times(), List.of(new Column("drawn", "kW"),
                new Column("dispatch", "kW"), new Column("air", "m3/h")), new double[][] {drawnPower, power, air}));
        result.series("flows", loads.build());
    }

    /** In kWh and m³. */
    private record Way(String name, double energy, double air, double starts) {
    }

    private static void report(Way drawn, Way dispatch, Result.Builder result) {
        result.metric("saving", 100 * (1 - dispatch.energy / drawn.energy), "%");
        List<Way> ways = List.of(drawn, dispatch);
        ways.forEach(way -> result.metric(way.name + ".energy", way.energy, "kWh")
                .metric(way.name + ".air", way.air, "m3").metric(way.name + ".starts", way.starts, ""));
        result.table("comparison", new Table(List.of(new Column("blowers", ""), new Column("energy", "kWh"),
                new Column("air", "m3"), new Column("starts", "")),
                ways.stream().map(way -> List.<Object>of(way.name, way.energy, way.air, way.starts)).toList()));
        if (dispatch.air < drawn.air * (1 - 1e-6)) {
            result.warn("Dispatch gives " + Numbers.format(100 * (1 - dispatch.air / drawn.air)) + " % less air, so "
                    + "the saving is not at equal air. Let more blowers run at once.");
        }
    }

    /** Starts with an aerated phase are not counted, as a control law does not count them. */
    private long drawnStarts() {
        double[] count = probe(header, "running");
        int[] rows = IntStream.range(0, run.size()).filter(row -> count[row] > 0).toArray();
        return station.names().stream().map(name -> probe(name, "running")).mapToLong(running -> IntStream
                .range(1, rows.length).filter(k -> running[rows[k - 1]] < 50 && running[rows[k]] >= 50).count()).sum();
    }

    private double[] probe(String element, String quantity) {
        return run.values(element + "." + quantity);
    }

    private double overHours(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(row -> 12 * (values[row - 1] + values[row]) * (run.time(row) - run.time(row - 1))).sum();
    }
}
