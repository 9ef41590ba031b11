package org.floc.engine.run;

import org.floc.engine.Memory;

/**
 * Writes data into parameters one piece at a time. A piece has the temperature of its middle, so one that is restored
 * is written from where it began.
 */
public abstract class PiecewiseActor implements Actor {
    final Machine machine;
    /** The time at which the present piece began. */
    private double since;
    private double due;

    PiecewiseActor(Machine machine) {
        this.machine = machine;
    }

    /** Writes the piece that begins on a day, at which the clock shows a time, and returns the day of its end. */
    abstract double write(double day, double time);

    public final void remember(Memory memory) {
        double time = memory.number("since", since);
        if (memory.isRestoring() && time >= machine.origin()) {
            begin(time);
            if (due < machine.time() - Machine.INSTANT) {
                act();
            }
        }
    }

    @Override
    public final double due() {
        return due;
    }

    @Override
    public final boolean act() {
        begin(machine.time());
        return true;
    }

    private void begin(double time) {
        since = time;
        due = machine.origin() + write(time - machine.origin(), time);
    }
}
