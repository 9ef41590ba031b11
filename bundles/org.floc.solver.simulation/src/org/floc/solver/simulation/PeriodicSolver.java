package org.floc.solver.simulation;

import java.util.List;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.engine.Simulation;

/** The cycle that a batch plant comes to repeat for ever under its mean influent. */
public final class PeriodicSolver implements Solver {
    @Override
    public List<Setting> settings() {
        return Stream.of(PeriodicState.settings(5e-6), List.of(Sampling.INTERVAL), Job.integrationSettings(1e-5))
                .flatMap(List::stream).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Simulation simulation = job.simulate();
        CycleLog log = new CycleLog(job, simulation);
        PeriodicState.Found found = PeriodicState.approach(simulation, job.flowsheet(), job.settings(), job.monitor());
        int judged = found.unevenness().isPresent() ? PeriodicState.WATCHED : 1;
        if (found.unevenness().isPresent()) {
            log.runForMean(judged, result);
            result.warn(job.flowsheet().batchReactors().getFirst() + ": its cycles do not repeat exactly. They take "
                    + found.unevenness().get() + ". The figures are those of the mean of " + judged
                    + " cycles after the sludge has settled down.");
        } else {
            log.run(1, result);
        }
        result.metric("cycles", found.cycles() + judged, "");
        simulation.warnings().forEach(result::warn);
    }
}
