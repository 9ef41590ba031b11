package org.floc.solver.simulation;

import java.util.List;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Numbers;
import org.floc.engine.Simulation;
import org.floc.engine.SimulationException;
import org.floc.model.meta.Range;

/** The cycle that a batch plant comes to repeat for ever under its mean influent. */
public final class PeriodicSolver implements Solver {
    /** So many plain cycles come first, in which all that is quick settles. */
    private static final int PLAIN = 3;

    @Override
    public List<Setting> settings() {
        return Stream.concat(Stream.of(
                Setting.number("closure", "", Range.between(1e-10, 0.01), 1e-5,
                        "The most that a concentration may change over the cycle, as a share of itself."),
                Setting.integer("maxCycles", Range.between(2, 100_000), 400, "The search fails after so many cycles."),
                Sampling.INTERVAL), Job.integrationSettings(1e-5).stream()).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Simulation simulation = job.simulate();
        CycleLog log = new CycleLog(job, simulation);
        simulation.restart(job.flowsheet().meanFeeds());
        int cycles = search(job, simulation);
        simulation.restart(job.flowsheet().meanFeeds());
        log.run(1, result);
        result.metric("cycles", cycles + 1, "");
        simulation.warnings().forEach(result::warn);
    }

    private static int search(Job job, Simulation simulation) {
        double closure = job.settings().number("closure");
        int most = job.settings().integer("maxCycles");
        Anderson anderson = new Anderson();
        double drift = 1;
        for (int cycle = 1; cycle < most; cycle++) {
            double[] before = simulation.concentrations();
            double[] levels = simulation.levels();
            simulation.advanceCycle();
            double[] after = simulation.concentrations();
            drift = Math.max(Drift.between(before, after), Drift.between(levels, simulation.levels()));
            if (drift < closure) {
                return cycle;
            }
            job.monitor().progress(Math.clamp(Math.log(drift) / Math.log(closure), 0, 1), "Finding the periodic state");
            if (cycle >= PLAIN) {
                simulation.setConcentrations(anderson.next(before, after));
            }
        }
        throw new SimulationException(job.flowsheet().batchReactors().getFirst() + ": its cycle does not repeat after "
                + most + " cycles; something still changes by " + Numbers.format(100 * drift) + " % in each. See "
                + "whether sludge is wasted and all reactors have cycles of one length, or raise maxCycles.");
    }
}
