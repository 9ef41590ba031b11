package org.floc.solver.analysis.sensitivity;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.batch.Keep;
import org.floc.api.batch.MetricTable;
import org.floc.api.batch.VerdictTally;
import org.floc.api.result.Result;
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
        IntFunction<Map<String, String>> values = run -> {
            Map<String, String> texts = new LinkedHashMap<>();
            axes.forEach(axis -> texts.put(axis.column().name(), axis.texts().get(axis.place(axes, run))));
            return texts;
        };
        var tested = new AtomicReference<SolverNoise>();
        study.run((long) size, values, Keep.ALL_METRICS, (outcome, run) -> {
            metrics.add(outcome);
            tally.add("Run " + (run + 1), outcome);
        }, () -> {
            tested.set(effects(study, axes, metrics, (int) size));
            tested.get().test(values);
        });
        result.verdict(tally.verdict());
        SolverNoise noise = tested.get();
        List<Column> figures = study.columns(metrics, result::warn);
        IntStream.range(0, figures.size()).filter(noise::isOnlyNoise).mapToObj(noise::unmoved).forEach(result::warn);
        for (Column figure : figures) {
            DoubleSummaryStatistics found = IntStream.range(0, (int) size).boxed()
                    .flatMapToDouble(run -> metrics.value(run, figure.name()).stream()).summaryStatistics();
            result.metric("least." + figure.name(), found.getMin(), figure.unit())
                    .metric("most." + figure.name(), found.getMax(), figure.unit());
        }
        result.table("sweep", metrics.table(axes.stream().map(SweepAxis::column).toList(),
                run -> axes.stream().map(axis -> axis.cells().get(axis.place(axes, run))).toList()),
                new SweepCharts(axes, metrics, (int) size, noise).of(figures));
    }

    /** Sets each run against the first along each axis. A sweep over tolerances is there to show the noise. */
    private static SolverNoise effects(InnerStudy study, List<SweepAxis> axes, MetricTable metrics, int size) {
        List<Column> figures = metrics.columns(complaint -> { });
        var noise = new SolverNoise(study, figures, axes.size());
        if (axes.stream().anyMatch(axis -> InnerStudy.isNumerical(axis.column().name()))) {
            return noise;
        }
        int stride = size;
        for (int axis = 0; axis < axes.size(); axis++) {
            stride /= axes.get(axis).size();
            for (int figure = 0; figure < figures.size(); figure++) {
                Map<Integer, SolverNoise.Value> firsts = new HashMap<>();
                for (int run = 0; run < size; run++) {
                    var value = new SolverNoise.Value(run,
                            metrics.value(run, figures.get(figure).name()).orElse(Double.NaN));
                    int line = run - stride * axes.get(axis).place(axes, run);
                    if (firsts.containsKey(line)) {
                        noise.add(figure, axis, firsts.get(line), value);
                    } else if (!Double.isNaN(value.value())) {
                        firsts.put(line, value);
                    }
                }
            }
        }
        return noise;
    }
}
