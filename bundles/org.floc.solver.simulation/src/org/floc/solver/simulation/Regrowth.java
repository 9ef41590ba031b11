package org.floc.solver.simulation;

import java.util.List;
import java.util.Map;

import org.floc.engine.Simulation;

/** Tests a state that a search has ended on for a washout that would grow back. */
final class Regrowth {
    /** Less growth than this over the time that is watched is the solver's noise. */
    private static final double LEAST_GROWTH = 1.001;

    private Regrowth() {
    }

    /**
     * Gives the lost populations a trace to start from, lets it find its place, and watches it. If none grows, the run
     * is put back as it was.
     *
     * @param goOn advances the run by some days or cycles, to a moment like the present one
     * @return whether any grows, so that the search has to go on
     */
    static boolean happens(Simulation simulation, Runnable goOn) {
        double[] found = simulation.state();
        List<String> lost = simulation.contents().inoculateWithTrace();
        if (lost.isEmpty()) {
            return false;
        }
        goOn.run();
        Map<String, Double> before = simulation.contents().sludge();
        goOn.run();
        Map<String, Double> after = simulation.contents().sludge();
        boolean grows = lost.stream().anyMatch(name -> after.get(name) > LEAST_GROWTH * before.get(name) + 1e-6);
        if (!grows) {
            simulation.setState(found);
        }
        return grows;
    }
}
