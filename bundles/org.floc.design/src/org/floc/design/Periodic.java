package org.floc.design;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.floc.api.Catalog;
import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.api.study.LoneReactor;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.Population;
import org.floc.engine.Simulation;
import org.floc.engine.SimulationException;
import org.floc.engine.ode.Tolerance;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.StorageTank;
import org.floc.model.Vessel;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Phases;

/**
 * The periodic state of one reactor of a plant, as a {@link LoneReactor} or a {@link ClockedReactor} at the plant's
 * mean flow. The solver {@code periodic} finds it, and tests any washout for regrowth.
 *
 * @param alone the reactor by itself, as it was drawn
 * @param closed false if no cycle repeats. The last of {@link #PLAIN_CYCLES} is then kept: it can show what is wrong,
 *     but proves nothing
 */
record Periodic(String reactor, PlantCase alone, List<String> components, Result result, boolean closed) {
    static final int PLAIN_CYCLES = 400;

    /** A sludge age can be hundreds of cycles, over which what one cycle leaves open adds up. */
    private static final String CLOSURE = "2e-5";
    private static final String MOST_CYCLES = "500";
    private static final double TOLERANCE = 1e-5;
    private static final int WATCHED_CYCLES = 4;

    static Periodic of(PlantCase plant, Flowsheet compiled, String reactor, Monitor monitor) {
        PlantCase alone = ClockedReactor.alone(plant, compiled, reactor)
                .orElseGet(() -> LoneReactor.of(plant, compiled, reactor).plant());
        List<String> components = compiled.biology().componentNames();
        return search(alone, monitor).map(found -> new Periodic(reactor, alone, components, found, true))
                .orElseGet(() -> new Periodic(reactor, alone, components, run(alone.withStudy("dynamic",
                        Map.of("cycles", Integer.toString(PLAIN_CYCLES))), monitor), false).searchedOn(monitor));
    }

    /** A search that has failed from afar can succeed from where plain cycles have led. */
    private Periodic searchedOn(Monitor monitor) {
        return search(started(), monitor).map(found -> new Periodic(reactor, alone, components, found, true))
                .orElse(this);
    }

    private static Optional<Result> search(PlantCase alone, Monitor monitor) {
        try {
            return Optional.of(run(alone.withStudy("periodic", Map.of("closure", CLOSURE,
                    "tolerance", Numbers.exact(TOLERANCE), "maxCycles", MOST_CYCLES)), monitor));
        } catch (SimulationException e) {
            return Optional.empty();
        }
    }

    private static Result run(PlantCase plant, Monitor monitor) {
        return StudyRunner.run(Request.of(plant, ""), monitor.quiet());
    }

    /** Has the reactors of a drawn site start in this state, and its store with sewage. */
    void seed(Plant site) {
        for (Element element : site.getElements()) {
            if (element instanceof Vessel vessel) {
                copy(vessel instanceof StorageTank ? SiteDrawing.INFLUENT : reactor, vessel);
            }
            if (element instanceof BatchReactor batch && batch.getCycleTime() != null) {
                batch.setInitialLevel(Numbers.rounded(held("level"), 4));
            }
        }
    }

    /** Has a vessel start with what an element holds at the start of the periodic cycle. */
    private void copy(String element, Vessel vessel) {
        vessel.getInitial().clear();
        components.forEach(name -> result.metric("final." + element + "." + name).stream().filter(value -> value > 1e-6)
                .forEach(value -> Entries.put(vessel.getInitial(), name, Numbers.rounded(value, 5))));
    }

    /** Has the reactor of this name in a plant start in this state. */
    void start(Plant plant) {
        var batch = (BatchReactor) Plants.element(plant, reactor).orElseThrow();
        copy(reactor, batch);
        batch.setInitialLevel(Math.min(100, held("level")));
    }

    private PlantCase started() {
        Plant plant = alone.plant();
        start(plant);
        return PlantCase.of(plant, alone.folder());
    }

    /** How each population fares over some cycles, and what limits it. */
    List<Population> populations(Monitor monitor) {
        PlantCase started = started();
        Simulation simulation = started.flowsheet(warning -> { }).start(Catalog.INTEGRATORS.get("auto").create(),
                Tolerance.of(TOLERANCE), started.controlLaws(), 1, monitor.quiet());
        IntStream.range(0, WATCHED_CYCLES).forEach(cycle -> simulation.advanceCycle());
        return simulation.contents().populations();
    }

    /** What the reactor holds when its air last comes on. */
    double beforeLastAir(String quantity) {
        List<Schedule.Slot> slots = slots();
        int first = slots.size() - 1;
        while (first > 0 && (!aerates(slots.get(first)) || aerates(slots.get(first - 1)))) {
            first--;
        }
        return at(slots.get(first), quantity);
    }

    double beforeSettling(String quantity) {
        return at(slots().stream().filter(slot -> PhaseKind.get(slot.kind()) == PhaseKind.SETTLE).toList().getLast(),
                quantity);
    }

    private static boolean aerates(Schedule.Slot slot) {
        return Phases.aerates(PhaseKind.get(slot.kind()));
    }

    private List<Schedule.Slot> slots() {
        return result.schedules().get(Result.PHASES).slots().stream()
                .sorted(Comparator.comparingDouble(Schedule.Slot::start)).toList();
    }

    private double at(Schedule.Slot slot, String quantity) {
        TimeSeries series = result.series().get(Result.PROBES);
        return series.interpolate(series.indexOf(reactor + "." + quantity), slot.start());
    }

    double effluent(String quantity) {
        return result.metric("effluent." + quantity).orElseThrow();
    }

    /** At the end of the cycle. */
    double held(String quantity) {
        return result.metric("final." + reactor + "." + quantity).orElseThrow();
    }
}
