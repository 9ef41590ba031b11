package org.floc.tests.cycles;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.model.BatchReactor;
import org.floc.model.edit.CycleText;
import org.floc.tests.simulation.Draft;

/** Small batch plants for the tracer model. Each reactor holds 1000 m³, and 2400 m³/d arrive: 10 % in an hour. */
public final class Basins {
    private Basins() {
    }

    /** With the influent "in", and the outfall "out" still to be linked. */
    static Draft site(Path folder, String influent) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=2400 A=100 " + influent)
                .add("Outfall", "out", "");
    }

    /** Adds a reactor that takes what arrives. */
    static Draft add(Draft draft, String name, String values, String cycle) {
        draft.add("BatchReactor", name,
                "volume=1000 initialLevel=50 intake=arriving aeration=ideal A=0 X=2000 " + values);
        ((BatchReactor) draft.plant().getElements().getLast()).getPhases().addAll(CycleText.parse(cycle));
        return draft;
    }

    /** One reactor, "sbr", that is fed all the time. */
    public static Draft fed(Path folder, String influent, String values, String cycle) {
        return add(site(folder, influent), "sbr", values, cycle).link("in>sbr sbr.decant>out");
    }

    /** Two, "one" and "two", behind the distributor "valves". */
    public static Draft inTurn(Path folder, String influent, String values, String second, String cycle) {
        Draft draft = site(folder, influent).add("Distributor", "valves", "");
        add(draft, "one", values, cycle);
        return add(draft, "two", values + " " + second, cycle)
                .link("in>valves valves>one valves>two one.decant>out two.decant>out");
    }

    /** When a reactor was in a phase. */
    static List<Schedule.Slot> slots(Result result, String reactor, String phase) {
        return result.schedules().values().iterator().next().slots().stream()
                .filter(slot -> slot.reactor().equals(reactor) && slot.job().equals(phase)).toList();
    }

    static double[] endHours(Result result, String reactor, String phase) {
        return slots(result, reactor, phase).stream().mapToDouble(slot -> 24 * slot.end()).toArray();
    }
}
