package org.floc.engine.run;

import java.util.List;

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
    /** When the present cycle began in fact. */
    private double began;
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

    /** Whether its phases have taken no time, with no clock to wait for. */
    boolean hasTakenNoTime() {
        return !isFixed() && machine.time() - began < End.SECOND;
    }

    void cycleBegins() {
        began = machine.time();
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

    /**
     * Leaves out the starts that would keep a cycle from its last phase. One that was held may be out of step.
     *
     * @param timeUp when the duration of the present phase is over; infinite if it has none
     * @param between the phases between that and the last
     */
    void spare(double timeUp, List<Cycle.Step> between) {
        double last = (Double.isFinite(timeUp) ? Math.max(timeUp, machine.time()) : machine.time())
                + between.stream().mapToDouble(Cycle.Step::duration).filter(Double::isFinite).sum() / pace;
        double length = period / pace;
        zero += length * Math.max(0, Math.floor((last + 4 * Machine.INSTANT - zero) / length));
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

    /** Says whether it was saved with another period. A state may have only the time at which its cycle began. */
    boolean remember(Memory memory) {
        began = memory.number("cycleStart", began);
        zero = memory.has("clockZero") ? memory.number("clockZero", zero) : began;
        pace = memory.has("clockPace") ? memory.number("clockPace", pace) : 1;
        return period != (memory.has("clockPeriod") ? memory.number("clockPeriod", period) : Double.POSITIVE_INFINITY);
    }
}
