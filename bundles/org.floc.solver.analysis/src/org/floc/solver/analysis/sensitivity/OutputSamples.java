package org.floc.solver.analysis.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.batch.Outcome;
import org.floc.api.result.Chart;
import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.engine.Judgement;
import org.floc.model.meta.LimitForm;
import org.hipparchus.stat.descriptive.StreamingStatistics;

/** The outputs of a Monte Carlo study: their statistics over all runs, and the first runs one by one. */
final class OutputSamples {
    private static final int MOST_ROWS = 10_000;

    private final VariedStudy experiment;
    private final List<StreamingStatistics> moments;
    private final List<Percentiles> percentiles;
    private final List<List<Object>> rows = new ArrayList<>();
    private int count;

    OutputSamples(VariedStudy experiment) {
        this.experiment = experiment;
        moments = Stream.generate(StreamingStatistics::new).limit(experiment.outputs().size()).toList();
        percentiles = Stream.generate(Percentiles::new).limit(experiment.outputs().size()).toList();
    }

    void add(double[] point, Outcome outcome) {
        double[] values = IntStream.range(0, moments.size()).mapToDouble(output -> experiment.value(outcome, output))
                .toArray();
        for (int output = 0; output < values.length; output++) {
            percentiles.get(output).accept(values[output]);
            DoubleStream.of(values[output]).filter(Double::isFinite).forEach(moments.get(output));
        }
        if (count++ < MOST_ROWS) {
            rows.add(Table.cells(experiment.values(point), values));
        }
    }

    void addTo(Result.Builder result) {
        List<List<Object>> summary = new ArrayList<>();
        List<Chart> charts = new ArrayList<>();
        for (Column output : experiment.outputs()) {
            int index = summary.size();
            double[] ranks = percentiles.get(index).values();
            double[] usual = {experiment.nominal().metric(output.name()).orElseThrow(), moments.get(index).getMean(),
                experiment.noise().isUnmoved(index) ? 0 : moments.get(index).getStandardDeviation()};
            summary.add(Stream.concat(Stream.of(output.name(), output.unit()), Table.cells(usual, ranks).stream())
                    .toList());
            IntStream.range(0, ranks.length).filter(rank -> Double.isFinite(ranks[rank])).forEach(rank -> result
                    .metric("p" + Percentiles.RANKS.get(rank) + "." + output.name(), ranks[rank], output.unit()));
            if (experiment.noise().isOnlyNoise(index)) {
                result.warn(experiment.noise().unmoved(index));
                continue;
            }
            charts.add(new Chart.Histogram(output.name(), output, rows.stream()
                    .map(row -> row.get(experiment.factors().size() + index)).filter(Double.class::isInstance)
                    .map(Double.class::cast).toList(), experiment.nominal().limits().stream()
                    .filter(limit -> limit.season().isEmpty() && limit.form().equals(LimitForm.PLAIN)
                            && output.name().equals("effluent." + limit.quantity()))
                    .mapToDouble(Judgement.Verdict::limit).min()));
        }
        result.table("outputs", new Table(Column.plain("output", "unit", "nominal", "mean", "deviation", "p5", "p50",
                "p95"), summary), charts);
        result.table("samples", new Table(Stream.concat(experiment.factors().stream()
                .map(factor -> factor.variable().column()), experiment.outputs().stream()).toList(), rows));
        if (count > MOST_ROWS) {
            result.warn("The table of samples and the histograms hold the first " + MOST_ROWS + " runs. All other "
                    + "figures come from all " + count + ".");
        }
    }
}
