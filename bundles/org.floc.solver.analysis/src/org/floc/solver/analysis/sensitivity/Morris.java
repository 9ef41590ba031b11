package org.floc.solver.analysis.sensitivity;

import java.util.List;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Chart;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.model.meta.Range;

/** Screens many factors with few runs, by their elementary effects (Morris 1991). */
public final class Morris implements Solver {
    @Override
    public List<Setting> settings() {
        return InnerStudy.settings(Factor.SETTING, VariedStudy.OUTPUTS,
                Setting.integer("trajectories", Range.between(2, 100_000), 10,
                        "Each takes one run more than there are factors."),
                Setting.integer("levels", Range.between(2, 1000), 4, "The values of each factor: an even number."));
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        int levels = job.settings().integer("levels");
        if (levels % 2 != 0) {
            throw new InputException("setting levels: it is " + levels + ", but must be even, so that all levels are "
                    + "equally likely.");
        }
        var experiment = new VariedStudy(job, result);
        var design = new Trajectories(experiment.factors().size(), job.settings().integer("trajectories"), levels,
                job.seed());
        List<Trajectories.Effects> effects = experiment.outputs().stream().map(output -> design.effects()).toList();
        experiment.run(design, effects);
        var ranking = new Ranking(experiment, List.of("muStar", "sigma", "mu"), (output, factor) -> new double[] {
            effects.get(output).muStar(factor), effects.get(output).sigma(factor), effects.get(output).mu(factor)});
        ranking.addTo(result, Column::unit, output -> {
            Column column = experiment.outputs().get(output);
            var size = new Column("μ*", column.unit());
            return List.of(new Chart.Bars(column.name() + ": mean size of the effect", size, ranking.labels(output),
                    List.of(new Chart.Bar("μ*", ranking.figure(output, "muStar"), List.of()))),
                    new Chart.Points(column.name() + ": scatter against size", size, new Column("σ", column.unit()),
                            ranking.labels(output), ranking.figure(output, "muStar"), ranking.figure(output, "sigma")));
        });
    }
}
