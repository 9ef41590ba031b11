package org.floc.engine.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.floc.data.Column;
import org.floc.engine.Memory;
import org.floc.engine.equations.Equations;
import org.floc.engine.equations.Lever;
import org.floc.engine.equations.Loop;
import org.floc.engine.equations.Readout;
import org.floc.engine.equations.StateInfo;

/** The values in a {@link Machine} that a run has changed, by names that hold in any compilation of the plant. */
public final class NamedStates {
    /** The part of a memory that holds the states, by element and quantity. */
    public static final String PART = "states";

    private final Machine machine;
    /** By element and quantity, the index of each state but the time. */
    private final Map<String, Map<String, Integer>> places = new LinkedHashMap<>();
    /** The slots of the levers that controllers move. */
    private final Set<Integer> controlled;
    /** By place, the names of the signals that anything reads. */
    private final Map<Integer, String> signals = new HashMap<>();

    public NamedStates(Machine machine) {
        this.machine = machine;
        Equations equations = machine.equations();
        for (int i = 1; i < machine.firstAccount(); i++) {
            StateInfo info = equations.states().get(i);
            Map<String, Integer> own = places.computeIfAbsent(info.element(), element -> new LinkedHashMap<>());
            String name = info.quantity();
            // The lags in a row of an actuator share their quantity.
            for (int nth = 2; own.containsKey(name); nth++) {
                name = info.quantity() + "#" + nth;
            }
            own.put(name, i);
        }
        controlled = equations.controls().loops().stream().flatMap(loop -> loop.levers().stream()).map(Lever::slot)
                .collect(Collectors.toSet());
        for (Loop loop : equations.controls().loops()) {
            for (int i = 0; i < loop.sensors().size(); i++) {
                signals.put(loop.sensors().get(i), loop.outline().sensors().get(i).path());
            }
        }
        equations.cycles().forEach(
                cycle -> cycle.control().sensors().forEach((name, signal) -> signals.putIfAbsent(signal, name)));
        equations.controls().gauges().forEach(gauge -> signals.put(gauge.signal(), gauge.name()));
    }

    /** By element, the names of its states. */
    public Map<String, List<String>> names() {
        Map<String, List<String>> names = new LinkedHashMap<>();
        places.forEach((element, own) -> names.put(element, new ArrayList<>(own.keySet())));
        return names;
    }

    /**
     * A state that was not saved is restored to its initial value.
     *
     * @param drawn the parameters before anything has moved them
     */
    public void remember(Memory memory, double[] drawn) {
        double[] state = machine.state();
        if (memory.isRestoring()) {
            System.arraycopy(machine.equations().initialState(), 1, state, 1, state.length - 1);
        }
        Memory states = memory.part(PART);
        places.forEach((element, own) -> {
            if (states.has(element)) {
                Memory part = states.part(element);
                own.forEach((name, i) -> state[i] = part.has(name) ? state(part, name, i) : state[i]);
            }
        });
        Memory levers = memory.part("levers");
        machine.equations().levers().forEach((lever, slot) -> machine.set(slot, levers.has(lever.name())
                ? lever(levers.part(lever.name()), slot, drawn[slot]) : drawn[slot]));
        List<Column> probes = machine.equations().probeColumns();
        Memory lastProbes = memory.part("lastWater");
        Memory lastSignals = memory.part("lastSignals");
        for (Section section : machine.sections) {
            int[] shown = section.places(Readout.PROBES).indices;
            int[] read = section.places(Readout.SIGNALS).indices;
            section.lastWater(Readout.PROBES).remember(lastProbes, place -> probes.get(shown[place]).name());
            section.lastWater(Readout.SIGNALS).remember(lastSignals, place -> signals.get(read[place]));
        }
    }

    /** A state with a scale is saved as two numbers, whose product is its quantity. */
    private double state(Memory memory, String name, int index) {
        double value = machine.state()[index];
        double scale = machine.equations().states().get(index).scale();
        double[] saved = memory.list(name, scale == 1 ? new double[] {value} : new double[] {value, scale});
        return saved[0] * ((saved.length == 1 ? 1 : saved[1]) / scale);
    }

    /** It stays where it was moved to, unless its controller has gone or the plant has another value for it. */
    private double lever(Memory memory, int slot, double drawn) {
        double value = memory.number("value", machine.parameter(slot));
        boolean sameDrawn = memory.number("drawn", drawn) == drawn;
        boolean isControlled = controlled.contains(slot);
        return (memory.flag("controlled", isControlled) ? isControlled : sameDrawn) ? value : drawn;
    }
}
