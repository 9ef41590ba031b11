package org.example.myname;

import java.util.List;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Chart;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;
import org.floc.model.meta.Range;

/** Simulates the plant, and finds the highest sample of a quantity in each element that has it. */
public final class MyNameSolver implements Solver {
    private static final int SAMPLES = 500;

    private record Peak(Column probe, double value, double day) {
    }

    /** Floc makes the form, the help and the checks from these. */
    @Override
    public List<Setting> settings() {
        return List.of(Setting.text("quantity", "S_NH", "The component or total whose peaks are sought."),
                Setting.number("days", "d", Range.above(0), 1, "How long the plant is simulated."));
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        String quantity = job.settings().text("quantity");
        List<Column> probes = job.flowsheet().probes().stream()
                .filter(probe -> probe.name().endsWith("." + quantity)).toList();
        if (probes.isEmpty()) {
            throw new InputException("setting quantity: nothing in the plant has \"" + quantity
                    + "\". Name a component of its kinetic model.");
        }

        // A simulation stops by itself when the job is cancelled. A loop of your own calls checkCancelled.
        double days = job.settings().number("days");
        Simulation simulation = job.simulate();
        Recording recording = simulation.record(days / SAMPLES);
        simulation.onProgress(day -> job.monitor().progress(Math.min(1, day / days), "Simulating"));
        simulation.advance(days);
        simulation.warnings().forEach(result::warn);

        TimeSeries series = recording.series();
        List<Peak> peaks = probes.stream().map(probe -> peak(series, probe)).toList();
        peaks.forEach(peak -> result.metric("peak." + peak.probe().name(), peak.value(), peak.probe().unit()));
        Column height = new Column("peak", probes.getFirst().unit());
        Table table = new Table(List.of(new Column("probe", ""), height, new Column("time", "d")),
                peaks.stream().map(peak -> List.<Object>of(peak.probe().name(), peak.value(), peak.day())).toList());
        Chart bars = new Chart.Bars("Peaks of " + quantity, height, probes.stream().map(Column::name).toList(),
                List.of(new Chart.Bar(quantity, peaks.stream().map(Peak::value).toList(), List.of())));
        result.table("peaks", table, List.of(bars)).series(Result.PROBES, series);
    }

    private static Peak peak(TimeSeries series, Column probe) {
        double[] values = series.values(series.indexOf(probe.name()));
        int highest = 0;
        for (int row = 1; row < values.length; row++) {
            if (values[row] > values[highest]) {
                highest = row;
            }
        }
        return new Peak(probe, values[highest], series.time(highest));
    }
}
