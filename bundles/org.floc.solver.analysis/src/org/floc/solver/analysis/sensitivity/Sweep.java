package org.floc.solver.analysis.sensitivity;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.batch.Keep;
import org.floc.api.batch.MetricTable;
import org.floc.api.result.Result;
import org.floc.api.result.VerdictTally;
import org.floc.api.study.Job;
import org.floc.api.study.PathList;
import org.floc.data.Column;
import org.floc.data.InputException;

/** Runs a study for every combination of the listed values. The last path changes fastest. */
public final class Sweep implements Solver {
    @Override
    public List<Setting> settings() {
        return InnerStudy.settings(
                Setting.lines("values", "Write PATH: A, B, C or PATH: LOW..HIGH by STEP, with semicolons between "
                        + "them. Every combination is run."),
                Setting.text("metrics", "effluent.TN, energy, violations", "The columns, " + MetricTable.SYNTAX));
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        var study = new InnerStudy(job, result);
        List<SweepAxis> axes = job.settings().parse("values",
                list -> PathList.read(list, (path, text) -> SweepAxis.of(study, path, text)));
        if (axes.isEmpty()) {
            throw new InputException("setting values: there is nothing to sweep. List paths with their values, as in "
                    + "\"tank.volume: 800, 1000, 1200\".");
        }
        double size = axes.stream().mapToDouble(SweepAxis::size).reduce(1, (a, b) -> a * b);
        InnerStudy.requireFew(size);
        var metrics = new MetricTable(job.settings().list("metrics"));
        var tally = new VerdictTally("run", "runs");
        study.run((long) size, run -> {
            Map<String, String> values = new LinkedHashMap<>();
            axes.forEach(axis -> values.put(axis.column().name(), axis.texts().get(axis.place(axes, run))));
            return values;
        }, Keep.ALL_METRICS, (outcome, run) -> {
            metrics.add(outcome);
            tally.add("Run " + (run + 1), outcome);
        });
        result.verdict(tally.verdict());
        List<Column> figures = metrics.columns(result::warn);
        for (Column figure : figures) {
            DoubleSummaryStatistics found = IntStream.range(0, (int) size).boxed()
                    .flatMapToDouble(run -> metrics.value(run, figure.name()).stream()).summaryStatistics();
            result.metric("least." + figure.name(), found.getMin(), figure.unit())
                    .metric("most." + figure.name(), found.getMax(), figure.unit());
        }
        result.table("sweep", metrics.table(axes.stream().map(SweepAxis::column).toList(),
                run -> axes.stream().map(axis -> axis.cells().get(axis.place(axes, run))).toList()),
                new SweepCharts(axes, metrics, (int) size).of(figures));
    }
}
