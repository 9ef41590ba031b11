package org.floc.solver.simulation;

import org.floc.api.study.Job;
import org.floc.data.Numbers;
import org.floc.engine.Simulation;
import org.floc.engine.SimulationException;

/** Brings a batch plant to its periodic state by plain cycles, in which all that is quick settles, and by leaps. */
final class PeriodicState {
    private static final int PLAIN_CYCLES = 3;
    /** Cycles can be compared with each other once the levels repeat to within this share. */
    private static final double SAME_LEVELS = 1e-4;

    private final Job job;
    private final Simulation simulation;
    private int cycles;

    PeriodicState(Job job, Simulation simulation) {
        this.job = job;
        this.simulation = simulation;
    }

    /** Returns how many cycles it simulated. */
    int reach(double closure, int most) {
        double drift = 1;
        double leapt = 0;
        for (int plain = 1; cycles < most; plain++) {
            double[] before = simulation.concentrations();
            double[] levels = simulation.levels();
            double[] after = cycle();
            double levelDrift = Drift.between(levels, simulation.levels());
            drift = Math.max(Drift.between(before, after), levelDrift);
            // What piles up without end changes by 1 / n of itself in cycle n, which is below any closure some day.
            if (drift < Math.min(closure, 0.1 / (cycles + leapt))) {
                return cycles;
            }
            job.monitor().progress(Math.clamp(Math.log(drift) / Math.log(closure), 0, 1), "Finding the periodic state");
            if (plain >= PLAIN_CYCLES && levelDrift < SAME_LEVELS && drift > levelDrift) {
                SlowModes.Leap leap = new SlowModes(before, after, this::cycleFrom).leap();
                simulation.setConcentrations(leap.state());
                leapt += leap.cycles();
                plain = 0;
            }
        }
        throw new SimulationException(job.flowsheet().batchReactors().getFirst() + ": its cycle does not repeat after "
                + cycles + " cycles; something still changes by " + Numbers.format(100 * drift) + " % in each. See "
                + "whether sludge is wasted and all reactors have cycles of one length, or raise maxCycles.");
    }

    private double[] cycleFrom(double[] concentrations) {
        simulation.setConcentrations(concentrations);
        return cycle();
    }

    private double[] cycle() {
        cycles++;
        simulation.advanceCycle();
        return simulation.concentrations();
    }
}
