package org.floc.engine.run;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.Memory;
import org.floc.engine.SimulationException;
import org.floc.engine.equations.Lever;
import org.floc.engine.equations.Loop;

/** Lets a control law read and move once a period while its loop is awake, within the limits of its actuators. */
public final class LoopRunner implements Actor {
    private final Machine machine;
    private final Instruments instruments;
    private final Loop loop;
    private final Supplier<ControlLaw> laws;
    private final double period;
    private final int[] gates;
    private final double[] measurements;
    private final double[] outputs;
    private ControlLaw law;
    /** Whether the law is as it was made, with no move and nothing restored. */
    private boolean unused = true;
    private boolean onMeanInfluent;
    private boolean held;
    private boolean running;
    private double start;
    private long moves;
    /** Whether the law has named the time of its next move, which is then the start. */
    private boolean appointed;
    private double lastChange = Double.NEGATIVE_INFINITY;

    public LoopRunner(Machine machine, Instruments instruments, Loop loop, Supplier<ControlLaw> laws) {
        this.machine = machine;
        this.instruments = instruments;
        this.loop = loop;
        this.laws = laws;
        law = laws.get();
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

    /** Hears that now is day 0, which voids any day that the law has named. */
    public void beginDays(boolean isOnMeanInfluent) {
        onMeanInfluent = isOnMeanInfluent;
        law.beginDays(onMeanInfluent);
        start = appointed ? machine.time() : start;
    }

    /** Returns whether the law could save its memory too. */
    public boolean save(Memory memory) {
        rememberTimes(memory);
        return memory.flag("lawSaved", rememberLaw(memory));
    }

    /** Returns why the law starts afresh, if it does although it was saved. */
    public Optional<String> restore(Memory memory) {
        rememberTimes(memory);
        // Its settings may name other days now.
        start = appointed ? machine.time() : start;
        Optional<String> trouble = Optional.empty();
        if (memory.flag("lawSaved", false)) {
            unused = false;
            try {
                if (rememberLaw(memory)) {
                    return trouble;
                }
                trouble = Optional.of("it cannot restore its memory");
            } catch (InputException e) {
                trouble = Optional.of(e.getMessage());
            }
        }
        renewLaw();
        if (running) {
            law.resume();
        }
        return trouble;
    }

    /** Starts afresh, as a controller does that a restored run did not have. */
    public void reset() {
        running = false;
        appointed = false;
        lastChange = Double.NEGATIVE_INFINITY;
        renewLaw();
    }

    private void renewLaw() {
        if (!unused) {
            law = laws.get();
            law.beginDays(onMeanInfluent);
            unused = true;
        }
    }

    private void rememberTimes(Memory memory) {
        running = memory.flag("running", running);
        start = memory.number("start", start);
        moves = (long) memory.number("moves", moves);
        appointed = memory.flag("appointed", appointed);
        lastChange = memory.number("lastChange", lastChange);
        double savedPeriod = memory.number("period", period);
        if (savedPeriod != period) {
            start = Math.max(machine.time(), start + (moves - 1) * savedPeriod + period);
            moves = 0;
        }
    }

    private boolean rememberLaw(Memory memory) {
        memory.expect("sensors", loop.outline().sensors().stream().map(ControlLoop.Signal::path).toList());
        memory.expect("outputs", loop.outline().outputs().stream().map(ControlLoop.Signal::path).toList());
        return law.remember(memory.part("law"));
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
        return appointed ? Machine.INSTANT : 0.01 * period;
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
            OptionalDouble next = move() ? law.nextMove(machine.day()) : OptionalDouble.empty();
            appointed = next.isPresent() && next.getAsDouble() > machine.day() + Machine.INSTANT;
            start = appointed ? machine.origin() + next.getAsDouble() : start;
            moves = appointed ? 0 : moves + 1;
        }
        return true;
    }

    /** Says whether no actuator was too slow for the move. */
    private boolean move() {
        boolean arrived = true;
        unused = false;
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
            arrived &= Math.abs(value - before) < reach / 2 || value == outputs[i];
            if (value != before) {
                machine.set(lever.slot(), value);
                lastChange = machine.time();
            }
        }
        return arrived;
    }
}
