package org.floc.engine.run;

import java.util.List;
import java.util.OptionalDouble;

import org.floc.data.Column;
import org.floc.engine.Memory;
import org.floc.engine.equations.Account;
import org.floc.engine.equations.Cycle;

/**
 * Wasting to a sludge age. A phase takes the share (days since the last such phase began) / (sludge age) of the solids
 * in the reactor, and at most half, less what other waste phases have taken in between. Solids that leave with the
 * effluent are not counted.
 */
final class Wasting {
    private static final double MOST = 0.5;

    private final Machine machine;
    private final int sludge;
    private final int strength;
    private final int volume;
    private final int level;
    /** What the present phase has wasted, in kg; null if the solids in the reactor tell that. */
    private final Counter wasted;
    /** When the last phase with a sludge age began. */
    private double began;
    /** What other phases have wasted since, in kg. */
    private double otherwise;
    private double held;
    /** The days that the present phase wastes for; NaN if it began without a sludge age. */
    private double interval = Double.NaN;
    private boolean isOverdue;
    private double toKeep;
    private double toWaste;

    Wasting(Machine machine, Cycle cycle) {
        this.machine = machine;
        List<String> names = machine.equations().probeColumns().stream().map(Column::name).toList();
        sludge = names.indexOf(cycle.reactor() + ".sludge");
        strength = names.indexOf(cycle.reactor() + ".waste.TSS");
        volume = names.indexOf(cycle.reactor() + ".volume");
        level = cycle.level();
        wasted = cycle.control().isPlain() ? null
                : new Counter(machine, new Account(Account.Kind.WASTED, cycle.reactor()));
    }

    /** Hears that a waste phase begins, with a sludge age or without. */
    void begin(OptionalDouble sludgeAge) {
        held = solids();
        if (wasted != null) {
            wasted.set(0);
        }
        interval = Double.NaN;
        sludgeAge.ifPresent(this::aim);
    }

    /** Works out what the present phase is to take. It can be told another sludge age on the way. */
    void aim(double age) {
        if (Double.isNaN(interval)) {
            interval = machine.time() - began;
            began = machine.time();
        }
        double share = interval / age;
        // The first phase of a run may follow a long wait.
        isOverdue = share > MOST && began > interval;
        toWaste = Math.clamp(held * share - otherwise, 0, Math.max(0, MOST * held));
        toKeep = held - toWaste;
    }

    /** In kg. */
    double solids() {
        return machine.probes()[sludge];
    }

    /** What the present phase has left of the solids that it found, in kg. */
    private double left(double[] probes) {
        return wasted == null ? probes[sludge] : held - wasted.value();
    }

    /** Hears that the reactor's solids have become so many times as much, and not by wasting. */
    void scale(double factor) {
        held *= factor;
        otherwise *= factor;
        toWaste *= factor;
        toKeep *= factor;
        if (wasted != null) {
            wasted.set(factor * wasted.value());
        }
    }

    void remember(Memory memory) {
        began = memory.number("began", began);
        otherwise = memory.number("otherwise", otherwise);
        held = memory.number("held", held);
        interval = memory.number("interval", interval);
        isOverdue = memory.flag("overdue", isOverdue);
        toKeep = memory.number("toKeep", toKeep);
        toWaste = memory.number("toWaste", toWaste);
        if (wasted != null) {
            wasted.remember(memory, "wasted");
        }
    }

    void end(OptionalDouble sludgeAge) {
        double left = left(machine.probes());
        otherwise = sludgeAge.isPresent() ? 0 : otherwise + held - left;
    }

    /** Whether more was due than a phase may take. */
    boolean isOverdue() {
        return isOverdue;
    }

    /** Whether more than a tenth of what the phase was to waste is still there. */
    boolean fallsShort() {
        return left(machine.probes()) - toKeep > 0.1 * toWaste + 1e-6 * toKeep + 1e-9;
    }

    /** How far the level has still to fall, in per cent, if what is drawn stays as thick as it is now. */
    double levelToGo() {
        double[] probes = machine.probes();
        double kilograms = left(probes) - toKeep;
        return kilograms <= 1e-7 * toKeep || kilograms <= 0 ? 0
                : 1000 * kilograms / probes[strength] * machine.state()[level] / probes[volume];
    }
}
