package org.floc.engine.run;

import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.SimulationException;
import org.floc.engine.equations.Lever;
import org.floc.engine.equations.Loop;

/** Lets a control law read and move once a period while its loop is awake, within the limits of its actuators. */
public final class LoopRunner implements Actor {
    private final Machine machine;
    private final Instruments instruments;
    private final Loop loop;
    private final ControlLaw law;
    private final double period;
    private final int[] gates;
    private final double[] measurements;
    private final double[] outputs;
    private boolean held;
    private boolean running;
    private double start;
    private long moves;
    private double lastChange = Double.NEGATIVE_INFINITY;

    public LoopRunner(Machine machine, Instruments instruments, Loop loop, ControlLaw law) {
        this.machine = machine;
        this.instruments = instruments;
        this.loop = loop;
        this.law = law;
        period = loop.outline().period();
        gates = loop.gates().stream().mapToInt(Integer::intValue).toArray();
        measurements = new double[loop.sensors().size()];
        outputs = new double[loop.levers().size()];
    }

    public String name() {
        return loop.outline().controller();
    }

    public ControlLaw law() {
        return law;
    }

    public void hold(boolean isHeld) {
        held = isHeld;
    }

    /** Whether anything that it moves stands at 0. */
    public boolean leavesOff() {
        return loop.levers().stream().anyMatch(lever -> machine.parameter(lever.slot()) == 0);
    }

    /** Whether it has changed anything since day 0. */
    public boolean hasMoved() {
        return lastChange >= machine.origin();
    }

    private boolean isAwake() {
        boolean open = gates.length == 0;
        for (int gate : gates) {
            open |= machine.parameter(gate) > 0;
        }
        return open && !held;
    }

    @Override
    public double due() {
        if (isAwake() != running) {
            return machine.time();
        }
        return running ? start + moves * period : Double.POSITIVE_INFINITY;
    }

    @Override
    public double slack() {
        return 0.01 * period;
    }

    @Override
    public boolean act() {
        if (isAwake() && !running) {
            start = machine.time();
            moves = 0;
            law.resume();
        }
        running = isAwake();
        if (running) {
            move();
            moves++;
        }
        return true;
    }

    private void move() {
        double[] shown = instruments.shown();
        for (int i = 0; i < measurements.length; i++) {
            measurements[i] = shown[loop.sensors().get(i)];
        }
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = machine.parameter(loop.levers().get(i).slot());
        }
        law.move(machine.day(), loop.setPoint() < 0 ? Double.NaN : shown[loop.setPoint()], measurements, outputs);
        for (int i = 0; i < outputs.length; i++) {
            ControlLoop.Signal signal = loop.outline().outputs().get(i);
            if (!Double.isFinite(outputs[i])) {
                throw new SimulationException(name() + ": its control law asks for " + outputs[i] + " as "
                        + signal.path() + " on " + machine.today() + ". Check its settings.");
            }
            Lever lever = loop.levers().get(i);
            double before = machine.parameter(lever.slot());
            double reach = lever.rate() * period;
            double value = Math.clamp(Math.clamp(outputs[i], before - reach, before + reach), signal.range().low(),
                    signal.range().high());
            if (value != before) {
                machine.set(lever.slot(), value);
                lastChange = machine.time();
            }
        }
    }
}
