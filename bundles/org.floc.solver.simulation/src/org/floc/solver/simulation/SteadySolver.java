package org.floc.solver.simulation;

import java.util.List;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.engine.ControlLaw;
import org.floc.engine.Judge;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;

/** The state in which a continuous plant comes to rest under its mean influent, judged over one day. */
public final class SteadySolver implements Solver {
    @Override
    public List<Setting> settings() {
        return Job.integrationSettings(1e-4);
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Simulation simulation = job.simulate();
        SteadyState.reach(simulation, job.flowsheet(), job.monitor()).forEach(held -> result.warn(held
                + ": it is left out, because its moves take too long to find. A dynamic study shows it at work."));
        SteadyState.switching(simulation).forEach(name -> result.warn(name + ": it keeps switching, so the plant never "
                + "comes to rest. The figures are those of one day after its sludge has settled down."));
        simulation.quietSensors(true);
        simulation.hold(ControlLaw::isLeftOutOfSearches, true);
        simulation.restart(job.flowsheet().meanFeeds());
        simulation.repeatEvery(1);
        Recording recording = simulation.record(SteadyState.switching(simulation).isEmpty() ? 1 : 5.0 / 1440);
        Judge judge = simulation.judge();
        simulation.advance(1);
        result.judgement(judge.judgement()).recording(recording);
        simulation.warnings().forEach(result::warn);
    }
}
