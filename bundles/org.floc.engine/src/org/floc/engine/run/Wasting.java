package org.floc.engine.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.floc.data.Column;
import org.floc.engine.equations.Cycle;

/**
 * Wasting to a sludge age. A phase takes the share (days since it last began) / (sludge age) of the solids in the
 * reactor, and at most half. Solids that leave with the effluent are not counted.
 */
final class Wasting {
    private final Machine machine;
    private final int sludge;
    private final int strength;
    private final int volume;
    private final int level;
    /** When the first such phase of a cycle last began, the second, and so on. */
    private final Map<Integer, Double> began = new HashMap<>();
    private int phase;
    private double toKeep;
    private double toWaste;

    Wasting(Machine machine, Cycle cycle) {
        this.machine = machine;
        List<String> names = machine.equations().probeColumns().stream().map(Column::name).toList();
        sludge = names.indexOf(cycle.reactor() + ".sludge");
        strength = names.indexOf(cycle.reactor() + ".waste.TSS");
        volume = names.indexOf(cycle.reactor() + ".volume");
        level = cycle.level();
    }

    void newCycle() {
        phase = 0;
    }

    void begin(double sludgeAge) {
        double share = Math.min(0.5, (machine.time() - began.getOrDefault(phase, 0.0)) / sludgeAge);
        double held = machine.probes()[sludge];
        toKeep = held * (1 - share);
        toWaste = held * share;
        began.put(phase++, machine.time());
    }

    /** Whether more than a tenth of what the phase was to waste is still there. */
    boolean fallsShort() {
        return machine.probes()[sludge] - toKeep > 0.1 * toWaste + 1e-6 * toKeep + 1e-9;
    }

    /** How far the level has still to fall, in per cent, if what is drawn stays as thick as it is now. */
    double levelToGo() {
        double[] probes = machine.probes();
        double kilograms = probes[sludge] - toKeep;
        return kilograms <= 1e-7 * toKeep || kilograms <= 0 ? 0
                : 1000 * kilograms / probes[strength] * machine.state()[level] / probes[volume];
    }
}
