package org.floc.solver.analysis.sensitivity;

import java.util.List;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.batch.Batch;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.model.meta.Range;

/** Carries the uncertainty of some factors through a study, on a Latin hypercube. */
public final class MonteCarlo implements Solver {
    @Override
    public List<Setting> settings() {
        return InnerStudy.settings(Factor.SETTING, VariedStudy.OUTPUTS,
                Setting.integer("samples", Range.between(1, Batch.MOST_RUNS), 100, "The number of runs."),
                Bands.SETTING);
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        var experiment = new VariedStudy(job, result);
        var design = new LatinHypercube(experiment.factors().size(), job.settings().integer("samples"), job.seed());
        var breaches = new Breaches();
        var samples = new OutputSamples(experiment);
        var bands = new Bands(job, experiment);
        experiment.run(design, bands.probes(), bands.days(), (outcome, run) -> {
            breaches.add(outcome);
            samples.add(design.point(run), outcome);
            bands.add(outcome);
        });
        breaches.addTo(result);
        samples.addTo(result);
        bands.addTo(result);
    }
}
