package org.floc.engine.run;

import java.util.function.DoubleSupplier;

import org.floc.engine.Memory;
import org.floc.engine.equations.CycleControl;

/** Reads the storm sensor of a batch reactor every five minutes, and has its storm cycle take over and hand back. */
public final class StormWatch implements Actor {
    /** All watches look at the same moments, so that reactors with one sensor change over together. */
    private static final double POLL = 1.0 / 288;

    private final Machine machine;
    private final CycleControl.Storm storm;
    private final DoubleSupplier sensor;
    private final PhaseMachine phases;
    private double due;
    /** Since when the reading has been low enough to hand back; infinite while it is not. */
    private double lowSince = Double.POSITIVE_INFINITY;

    StormWatch(Machine machine, CycleControl.Storm storm, DoubleSupplier sensor, PhaseMachine phases) {
        this.machine = machine;
        this.storm = storm;
        this.sensor = sensor;
        this.phases = phases;
    }

    boolean isOn() {
        return machine.parameter(storm.slot()) != 0;
    }

    @Override
    public double due() {
        return due;
    }

    @Override
    public boolean act() {
        due = POLL * (Math.floor(machine.time() / POLL + 1e-3) + 1);
        double reading = sensor.getAsDouble();
        lowSince = reading > storm.below() ? Double.POSITIVE_INFINITY : Math.min(lowSince, machine.time());
        boolean on = isOn() ? machine.time() < lowSince + storm.hold() - End.SECOND : reading > storm.above();
        if (on == isOn()) {
            return false;
        }
        phases.changeOver(() -> machine.set(storm.slot(), on ? 1 : 0));
        return true;
    }

    /** A state that was saved without a storm cycle goes on in the usual one. */
    void remember(Memory owner) {
        boolean known = owner.has("storm");
        due = known ? owner.part("storm").number("due", due) : machine.time();
        lowSince = known ? owner.part("storm").number("lowSince", lowSince) : Double.POSITIVE_INFINITY;
        machine.set(storm.slot(), known && owner.part("storm").flag("on", isOn()) ? 1 : 0);
    }
}
