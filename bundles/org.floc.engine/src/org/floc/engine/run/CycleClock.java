package org.floc.engine.run;

import org.floc.engine.Memory;
import org.floc.engine.equations.Cycle;

/**
 * The time since a reactor's cycle began. A fixed clock also says when the next begins. In a storm it runs faster from
 * where it stands, so reactors that heed the same sensor keep their share of a cycle between them.
 */
final class CycleClock {
    private final Machine machine;
    private final double period;
    /** When it would have shown 0, had it always run at its present pace. */
    private double zero;
    private double pace = 1;
    private boolean ignoresRestarts;

    CycleClock(Machine machine, Cycle cycle) {
        this.machine = machine;
        period = cycle.control().period();
        startAt(cycle.startDelay());
    }

    /** Has the first cycle begin at a time. */
    void startAt(double time) {
        zero = isFixed() ? time - period / pace : time;
    }

    boolean isFixed() {
        return Double.isFinite(period);
    }

    void cycleBegins() {
        double length = period / pace;
        zero = isFixed() ? zero + length * Math.floor((machine.time() + 4 * Machine.INSTANT - zero) / length)
                : machine.time();
    }

    /** When it shows so many days. */
    double timeOf(double reading) {
        return zero + reading / pace;
    }

    /** Now, if that is as good as now. */
    double nextCycle() {
        double next = timeOf(period);
        return next < machine.time() + 3 * Machine.INSTANT ? machine.time() : next;
    }

    void runAt(double otherPace) {
        if (otherPace != pace) {
            zero = machine.time() - (machine.time() - zero) * pace / otherPace;
            pace = otherPace;
        }
    }

    /** The search for a periodic state restarts the days at any hour, which must not move the time of day. */
    void ignoreRestarts(boolean ignore) {
        ignoresRestarts = ignore;
    }

    /** The time from which the time of day counts. */
    double dayZero() {
        return ignoresRestarts ? 0 : machine.origin();
    }

    /** A state from before there were clocks has only the time at which its cycle began. */
    void remember(Memory memory, double cycleStart) {
        zero = memory.has("clockZero") ? memory.number("clockZero", zero) : cycleStart;
        pace = memory.has("clockPace") ? memory.number("clockPace", pace) : 1;
    }
}
