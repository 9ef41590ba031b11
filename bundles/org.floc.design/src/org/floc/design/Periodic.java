package org.floc.design;

import java.util.List;
import java.util.Map;

import org.floc.api.result.Result;
import org.floc.api.study.LoneReactor;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.Numbers;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.Element;
import org.floc.model.Plant;
import org.floc.model.StorageTank;
import org.floc.model.Vessel;
import org.floc.model.edit.Entries;

/**
 * The periodic state of one reactor of a plant, as a {@link LoneReactor} at the plant's mean flow.
 *
 * @param closed false if the search found no cycle that repeats, and {@link #PLAIN_CYCLES} stand in for it
 */
record Periodic(String reactor, List<String> components, Result result, boolean closed) {
    static final int PLAIN_CYCLES = 800;

    /** Loose beside the solver's default, and yet far finer than a permit. */
    private static final Map<String, String> SEARCH = Map.of("closure", "3e-4", "tolerance", "1e-4", "maxCycles",
            "300");

    static Periodic of(PlantCase plant, Flowsheet compiled, String reactor, Monitor monitor) {
        PlantCase alone = LoneReactor.of(plant, compiled, reactor).plant();
        List<String> components = compiled.biology().componentNames();
        try {
            return new Periodic(reactor, components, run(alone.withStudy("periodic", SEARCH), monitor), true);
        } catch (SimulationException e) {
            // Bacteria on the edge of washing out come to rest too slowly for any leap.
            return new Periodic(reactor, components,
                    run(alone.withStudy("dynamic", Map.of("cycles", Integer.toString(PLAIN_CYCLES))), monitor), false);
        }
    }

    private static Result run(PlantCase plant, Monitor monitor) {
        return StudyRunner.run(Request.of(plant, ""), monitor.quiet());
    }

    /** Has the reactors of a drawn site start in this state, and its store with sewage. */
    void seed(Plant site) {
        for (Element element : site.getElements()) {
            if (element instanceof Vessel vessel) {
                copy(vessel instanceof StorageTank ? Drawing.INFLUENT : reactor, vessel);
            }
        }
    }

    /** Has a vessel start with what an element holds at the start of the periodic cycle. */
    void copy(String element, Vessel vessel) {
        vessel.getInitial().clear();
        components.forEach(name -> result.metric("final." + element + "." + name).stream().filter(value -> value > 1e-6)
                .forEach(value -> Entries.put(vessel.getInitial(), name, Numbers.rounded(value, 5))));
    }

    double effluent(String quantity) {
        return result.metric("effluent." + quantity).orElseThrow();
    }

    /** At the end of the cycle. */
    double held(String quantity) {
        return result.metric("final." + reactor + "." + quantity).orElseThrow();
    }
}
