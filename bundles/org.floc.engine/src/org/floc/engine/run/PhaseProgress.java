package org.floc.engine.run;

import org.floc.engine.Memory;
import org.floc.engine.SimulationException;
import org.floc.engine.equations.Cycle;

/** How far the present phase of a batch reactor has got. It ends a run in which a phase waits for ever. */
final class PhaseProgress {
    /** A level that has moved by less than this many per cent stands still. */
    private static final double LEAST = 0.01;
    /** With several flows, a level can move for ever and get nowhere. Such a phase may last so many days. */
    private static final double LONGEST = 100;

    private final Machine machine;
    private final Cycle cycle;
    private double start;
    private double startLevel;
    /** How much longer than its duration the phase lasts, because a storm began or ended during it. */
    private double extension;
    /** When the level was last seen to move, and to where. */
    private double time;
    private double level;

    PhaseProgress(Machine machine, Cycle cycle) {
        this.machine = machine;
        this.cycle = cycle;
    }

    void begin() {
        mark();
        start = time;
        startLevel = level;
        extension = 0;
    }

    void mark() {
        time = machine.time();
        level = machine.state()[cycle.level()];
    }

    double start() {
        return start;
    }

    double startLevel() {
        return startLevel;
    }

    /** When the duration of the phase is over. */
    double timeUp(Cycle.Step step) {
        return start + step.duration() + extension;
    }

    /** Hears that the phase has another duration from now on, of which as great a share is still to go. */
    void rescale(Cycle.Step before, Cycle.Step after) {
        double left = (timeUp(before) - machine.time()) / before.duration();
        double longer = machine.time() - start - (1 - left) * after.duration();
        extension = Double.isFinite(longer) ? longer : 0;
    }

    /** Hears that the level has been replaced by one that is so much higher. */
    void shift(double by) {
        startLevel += by;
        level += by;
    }

    /** {@code patience} is in days. */
    void check(Cycle.Step step, double patience) {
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
        start = memory.number("phaseStart", start);
        startLevel = memory.number("startLevel", startLevel);
        extension = memory.has("extension") ? memory.number("extension", extension) : 0;
        time = memory.number("progressTime", time);
        level = memory.number("progressLevel", level);
    }
}
