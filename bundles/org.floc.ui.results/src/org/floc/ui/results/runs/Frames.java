package org.floc.ui.results.runs;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.floc.api.result.Schedule;
import org.floc.data.TimeSeries;
import org.floc.kinetics.KineticModel;
import org.floc.model.Reactor;
import org.floc.ui.session.Frame;

/** What the elements of a plant do at any moment of a run. */
public final class Frames {
    /** Where an element's figures are; a column that it lacks is -1. */
    private record Source(String element, int level, int oxygen, int flow, List<Schedule.Slot> phases) {
    }

    private final TimeSeries probes;
    private final List<Source> sources;

    /** The run must have probes. */
    public Frames(FinishedRun run) {
        probes = run.probes().orElseThrow();
        Map<String, List<Schedule.Slot>> phases = run.phases();
        String oxygen = run.model().roles().get(KineticModel.Role.OXYGEN);
        sources = run.plant().getElements().stream().map(element -> {
            String name = element.getName();
            return new Source(name, probes.indexOf(name + ".level"),
                    element instanceof Reactor ? probes.indexOf(name + "." + oxygen) : -1,
                    element instanceof Reactor ? -1 : probes.indexOf(name + ".flow"),
                    phases.getOrDefault(name, List.of()));
        }).filter(source -> source.level >= 0 || source.oxygen >= 0 || source.flow >= 0).toList();
    }

    public Frame at(double day) {
        Map<String, Frame.State> states = new HashMap<>();
        for (Source source : sources) {
            Optional<Schedule.Slot> phase = slotAt(source.phases, day);
            states.put(source.element, new Frame.State(value(source.level, day) / 100,
                    phase.map(Schedule.Slot::job).orElse(null), phase.flatMap(FinishedRun::kind).orElse(null),
                    value(source.oxygen, day), value(source.flow, day)));
        }
        return new Frame(states);
    }

    private double value(int column, double day) {
        return column < 0 ? Double.NaN : probes.interpolate(column, day);
    }

    /** Of slots in the order of time, the one that holds the day; at a change, the later one. */
    public static Optional<Schedule.Slot> slotAt(List<Schedule.Slot> slots, double day) {
        int after = -1 - Collections.binarySearch(slots, null, (slot, none) -> slot.start() <= day ? -1 : 1);
        return after == 0 ? Optional.empty() : Optional.of(slots.get(after - 1)).filter(slot -> day <= slot.end());
    }
}
