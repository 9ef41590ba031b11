package org.floc.engine.run;

import org.floc.engine.Memory;
import org.floc.engine.SimulationException;
import org.floc.engine.equations.Cycle;

/** Ends a run in which a phase waits for ever while the level of its reactor stands still. */
final class LevelProgress {
    /** A level that has moved by less than this many per cent stands still. */
    private static final double LEAST = 0.01;
    /** With several flows, a level can move for ever and get nowhere. Such a phase may last so many days. */
    private static final double LONGEST = 100;

    private final Machine machine;
    private final Cycle cycle;
    private double time;
    private double level;

    LevelProgress(Machine machine, Cycle cycle) {
        this.machine = machine;
        this.cycle = cycle;
    }

    void mark() {
        time = machine.time();
        level = machine.state()[cycle.level()];
    }

    /** Hears that the level has been replaced by one that is so much higher. */
    void shift(double by) {
        level += by;
    }

    /** Of a phase that began at a time. {@code patience} is in days. */
    void check(Cycle.Step step, double start, double patience) {
        boolean isOverdue = !cycle.control().isPlain() && machine.time() - start > Math.max(patience, LONGEST);
        if (!isOverdue && Math.abs(machine.state()[cycle.level()] - level) > LEAST) {
            mark();
        } else if (isOverdue || machine.time() - time > patience) {
            String cause = isOverdue || !step.ends().isEmpty() ? "none of its ends comes about"
                    : cycle.stores().isEmpty() || step.rise() < 0 ? "the level stands still"
                    : String.join(" or ", cycle.stores().keySet())
                            + (step.rise() == 0 ? " stays too low" : " is empty");
            throw new SimulationException(cycle.reactor() + ": phase \"" + step.name() + "\" cannot end, because "
                    + cause + " from " + machine.dates().describe((isOverdue ? start : time) - machine.origin())
                    + ". Give the phase a longest duration" + (step.rise() < 0 ? ", or a higher flow."
                            : step.ends().isEmpty() ? ", or lower its target level." : "."));
        }
    }

    void remember(Memory memory) {
        time = memory.number("progressTime", time);
        level = memory.number("progressLevel", level);
    }
}
