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
    /** A controller's cycle need not fit into a day, so the mean day is taken from so many. */
    private static final double SWITCHING_DAYS = 15;
    private static final double SWITCHING_INTERVAL = 10.0 / 1440;

    @Override
    public List<Setting> settings() {
        return Job.integrationSettings(1e-4);
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Simulation simulation = job.simulate();
        SteadyState.reach(simulation, job.flowsheet(), job.monitor()).forEach(held -> result.warn(held
                + ": it is left out, because its moves take too long to find. A dynamic study shows it at work."));
        simulation.quietSensors(true);
        simulation.hold(ControlLaw::isLeftOutOfSearches, true);
        simulation.restart(job.flowsheet().meanFeeds());
        simulation.repeatEvery(1);
        boolean rests = SteadyState.switching(simulation).isEmpty();
        Judge judge = simulation.judge().ofMeanDay();
        Recording recording = simulation.record(rests ? 1 : SWITCHING_INTERVAL);
        simulation.advance(rests ? 1 : SWITCHING_DAYS);
        result.judgement(judge.judgement()).recording(recording);
        SteadyState.switching(simulation).stream().filter(simulation::hasMoved).forEach(name -> result.warn(name
                + ": it keeps switching, so the plant never comes to rest. The figures are those of the mean day after "
                + "its sludge has settled down."));
        simulation.warnings().forEach(result::warn);
    }
}
