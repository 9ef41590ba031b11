package org.floc.solver.simulation;

import java.util.List;

import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.Population;
import org.floc.engine.Simulation;
import org.floc.engine.SimulationException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * Lets a continuous plant settle under its mean influent. It integrates over ever longer stretches, which a stiff
 * method crosses in a few steps, each much like one of Newton's. Unlike Newton's method it is not drawn to an unstable
 * state, and the settler's kinks only shorten its steps. Under a controller that keeps switching, such as a timer, the
 * plant has settled once the means of its sludge have.
 */
public final class SteadyState {
    /** Every stretch is of whole days, so that a timer ends each where it begins the run. */
    private static final double FIRST_STRETCH = 25;
    private static final double REGROWTH_DAYS = 5;
    private static final double MOST_DAYS = 100_000;
    /** Each day under a switching controller takes all its moves. */
    private static final double MOST_DAYS_SWITCHING = 10_000;
    /** The most that a concentration may still move over a whole stretch, as a share of itself. */
    private static final double AT_REST = 1e-5;
    /** A loop that still swings after so many days is unstable. */
    private static final double DAYS_TO_CALM = 50;
    private static final int LOOKS = 24;
    /** In days; no multiple of a likely period. */
    private static final double BETWEEN_LOOKS = 0.0419;
    private static final double LEAST_SWINGS = 0.05;

    private final Simulation simulation;
    private final Flowsheet flowsheet;
    private final Monitor monitor;

    private SteadyState(Simulation simulation, Flowsheet flowsheet, Monitor monitor) {
        this.simulation = simulation;
        this.flowsheet = flowsheet;
        this.monitor = monitor;
    }

    /** Returns the controllers that kept their outputs, as their laws are {@link ControlLaw#isLeftOutOfSearches}. */
    public static List<String> reach(Simulation simulation, Flowsheet flowsheet, Monitor monitor) {
        if (!flowsheet.batchReactors().isEmpty()) {
            throw new InputException(flowsheet.batchReactors().getFirst() + ": a batch reactor has no steady state. "
                    + "Look for the periodic state, or start from the initial contents.");
        }
        simulation.restart(flowsheet.meanFeeds());
        simulation.quietSensors(true);
        simulation.contents().inoculate();
        List<String> held = simulation.hold(ControlLaw::isLeftOutOfSearches, true);
        SteadyState state = new SteadyState(simulation, flowsheet, monitor);
        Runnable search = switching(simulation).isEmpty() ? () -> state.comeToRest(held) : state::settleMeans;
        search.run();
        if (Regrowth.happens(simulation, () -> simulation.advance(REGROWTH_DAYS))) {
            search.run();
        }
        state.checkWithout(held);
        simulation.quietSensors(false);
        simulation.hold(ControlLaw::isLeftOutOfSearches, false);
        return held;
    }

    /** The controllers that are at work in a search, and never rest. */
    static List<String> switching(Simulation simulation) {
        return simulation.controllers(law -> !law.comesToRest() && !law.isLeftOutOfSearches());
    }

    private void comeToRest(List<String> held) {
        List<String> working = flowsheet.controllers().stream().map(ControlLoop::controller)
                .filter(name -> !held.contains(name)).toList();
        for (double stretch = FIRST_STRETCH; simulation.day() < MOST_DAYS; stretch *= 1.5) {
            monitor.progress(0, "Finding the steady state");
            double[] before = simulation.concentrations();
            double[] levels = simulation.levels();
            simulation.advance(stretch);
            if (Math.max(Drift.between(before, simulation.concentrations()), Drift.between(levels, simulation.levels()))
                    < AT_REST) {
                return;
            }
            if (!working.isEmpty() && simulation.day() > DAYS_TO_CALM && swings()) {
                throw new SimulationException("The plant finds no steady state, because it keeps swinging under "
                        + String.join(" and ", working) + ". Lower the gain, or take a faster sensor or actuator. "
                        + "A dynamic study with start=initial shows the swings.");
            }
        }
        throw failure(MOST_DAYS);
    }

    private void settleMeans() {
        double[] before = null;
        for (double stretch = FIRST_STRETCH; simulation.day() < MOST_DAYS_SWITCHING;
                stretch = Math.ceil(1.2 * stretch)) {
            monitor.progress(0, "Finding the steady state");
            double[] means = meanSludge(stretch);
            if (before != null && Drift.isSameOnAverage(before, means)) {
                return;
            }
            before = means;
        }
        throw failure(MOST_DAYS_SWITCHING);
    }

    /** Runs for so many days, and averages looks that lie 0.618 of a day apart, and so fall evenly on any cycle. */
    private double[] meanSludge(double days) {
        double gap = (Math.sqrt(5) - 1) / 2;
        int looks = (int) (days / gap);
        RealVector sum = new ArrayRealVector(sludge().length);
        for (int look = 0; look < looks; look++) {
            simulation.advance(gap);
            sum = sum.add(new ArrayRealVector(sludge()));
        }
        simulation.advance(days - looks * gap);
        return sum.mapDivide(looks).toArray();
    }

    private double[] sludge() {
        return simulation.contents().sludge().values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private SimulationException failure(double days) {
        return new SimulationException("The plant finds no steady state in " + Numbers.format(days) + " days. See "
                + "whether sludge is wasted, whether water flows and whether a controller oscillates; a dynamic study "
                + "shows what moves.");
    }

    private void checkWithout(List<String> held) {
        List<String> idle = held.stream().filter(simulation::leavesOff).toList();
        List<String> lost = idle.isEmpty() ? List.of() : simulation.contents().populations().stream()
                .filter(Population::isLost).map(Population::name).toList();
        idle.stream().filter(name -> !lost.isEmpty()).forEach(name -> simulation.warn(name + ": the search for the "
                + "steady state leaves it out, and something that it moves is drawn as 0, so that state has no "
                + String.join(" and no ", lost) + ". Draw what it moves at its usual mean, or warm the plant up."));
    }

    /** Whether the way that the concentrations go in about a day is long, and mostly to and fro. */
    private boolean swings() {
        double[] first = simulation.concentrations();
        double way = 0;
        for (int look = 0; look < LOOKS; look++) {
            double[] before = simulation.concentrations();
            simulation.advance(BETWEEN_LOOKS);
            way += Drift.between(before, simulation.concentrations());
        }
        return way > Math.max(LEAST_SWINGS, 3 * Drift.between(first, simulation.concentrations()));
    }
}
