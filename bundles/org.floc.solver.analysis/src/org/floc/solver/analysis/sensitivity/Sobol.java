package org.floc.solver.analysis.sensitivity;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.batch.Batch;
import org.floc.api.result.Chart;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.model.meta.Range;

/** Splits the variance of each output among the factors (Sobol 1993). */
public final class Sobol implements Solver {
    private static final double WIDE_MARGIN = 0.2;

    @Override
    public List<Setting> settings() {
        return InnerStudy.settings(Factor.SETTING, VariedStudy.OUTPUTS, Setting.integer("samples",
                Range.between(2, Batch.MOST_RUNS), 256,
                "Each takes two runs more than there are factors. A power of two is best."));
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        var experiment = new VariedStudy(job, result);
        if (experiment.factors().size() > RadialDesign.MOST_FACTORS) {
            throw new InputException("setting factors: there are more than " + RadialDesign.MOST_FACTORS
                    + ". Screen them with morris first.");
        }
        var design = new RadialDesign(experiment.factors().size(), job.settings().integer("samples"), job.seed());
        List<RadialDesign.Indices> indices = experiment.outputs().stream().map(output -> design.indices()).toList();
        experiment.run(design, indices);
        var ranking = new Ranking(experiment, List.of("total", "totalMargin", "first", "firstMargin"),
                (output, factor) -> Stream.of(indices.get(output).total(factor), indices.get(output).first(factor))
                        .flatMapToDouble(index -> DoubleStream.of(index.share(), index.margin())).toArray());
        ranking.addTo(result, output -> "", output -> List.of(new Chart.Bars(experiment.outputs().get(output).name(),
                new Column("share of the variance", ""), ranking.labels(output), List.of(
                        new Chart.Bar("first", ranking.figure(output, "first"), ranking.figure(output, "firstMargin")),
                        new Chart.Bar("total", ranking.figure(output, "total"),
                                ranking.figure(output, "totalMargin"))))));
        if (IntStream.range(0, indices.size()).anyMatch(
                output -> ranking.figure(output, "totalMargin").stream().anyMatch(margin -> margin > WIDE_MARGIN))) {
            result.warn("Some indices may be off by more than " + WIDE_MARGIN + ". Raise the setting samples.");
        }
    }
}
