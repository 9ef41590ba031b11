package org.floc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

import org.floc.engine.equations.Cycle;
import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.engine.run.Actor;
import org.floc.engine.run.AlarmWatch;
import org.floc.engine.run.Instruments;
import org.floc.engine.run.Lanes;
import org.floc.engine.run.LoopRunner;
import org.floc.engine.run.Machine;
import org.floc.engine.run.PhaseListener;
import org.floc.engine.run.Section;

/** Takes a run from one moment at which something acts to the next, and shows each step to those who follow it. */
final class RunLoop implements PhaseListener {
    final Lanes lanes;
    private final Machine machine;
    private final Monitor monitor;
    private final AlarmWatch alarmWatch;
    private final BiologyWatch biologyWatch;
    private final Instruments instruments;
    private Actor[] actors = {};
    private boolean phaseChanged;
    private DoubleConsumer dayListener = day -> { };
    /** Each is null until it is asked for. */
    private Recording recording;
    private Judge judge;
    private Consumer<double[]> probeListener;

    RunLoop(Machine machine, Function<OdeSystem, Stepper> integrator, AlarmWatch alarmWatch, BiologyWatch biologyWatch,
            Instruments instruments, Monitor monitor) {
        this.machine = machine;
        this.alarmWatch = alarmWatch;
        this.biologyWatch = biologyWatch;
        this.instruments = instruments;
        this.monitor = monitor;
        lanes = new Lanes(machine, integrator, this::stepped);
    }

    /** Actors that are due together act in the order in which they were added. */
    void add(List<? extends Actor> more) {
        actors = Stream.concat(Arrays.stream(actors), more.stream()).toArray(Actor[]::new);
    }

    /** Adds one that acts after those that change the plant by the clock, and before the controllers. */
    void addBeforeLoops(Actor actor) {
        List<Actor> all = new ArrayList<>(List.of(actors));
        all.add((int) all.stream().takeWhile(each -> !(each instanceof LoopRunner)).count(), actor);
        actors = all.toArray(Actor[]::new);
    }

    void remove(Actor actor) {
        actors = Arrays.stream(actors).filter(each -> each != actor).toArray(Actor[]::new);
    }

    void onProgress(DoubleConsumer listener) {
        dayListener = listener;
    }

    void onStep(Consumer<double[]> listener) {
        probeListener = listener;
        lanes.keepTogether();
    }

    Recording follow(Recording started) {
        recording = started;
        return started;
    }

    Judge follow(Judge started) {
        judge = started;
        return started;
    }

    /** Hears that the run has leapt in time, which neither a recording nor a judged period can follow. */
    void leap() {
        recording = null;
        judge = null;
        lanes.discard();
    }

    @Override
    public void beforeChange() {
        // What only follows the plant while it is switched off, such as layers, must be ready to start.
        machine.jump();
        if (recording != null) {
            recording.beforeChange();
        }
    }

    @Override
    public void ended(PhaseSpan span) {
        if (recording != null) {
            recording.add(span);
        }
    }

    @Override
    public void switched(Cycle cycle) {
        phaseChanged = true;
        lanes.restart(cycle.level());
    }

    /** Makes a change that is no actor's, and shows its outcome as a step would be shown. */
    void intervene(Runnable change) {
        beforeChange();
        change.run();
        machine.jump();
        lanes.restart();
        stepped(machine.sections());
        if (recording != null) {
            recording.afterChange();
        }
    }

    /** Runs until a time, or until the condition holds after something has acted. */
    void run(double end, BooleanSupplier done) {
        machine.jump();
        observe(machine.sections());
        while (machine.time() < end - Machine.INSTANT) {
            monitor.checkCancelled();
            act();
            if (recording != null) {
                recording.begin();
            }
            if (done.getAsBoolean()) {
                return;
            }
            double stop = nextStop(end);
            if (stop > machine.time() + Machine.INSTANT) {
                lanes.advance(stop);
                if (recording != null) {
                    recording.arrived();
                }
                dayListener.accept(machine.day());
            }
        }
    }

    private void act() {
        boolean changed = false;
        phaseChanged = false;
        for (Actor actor : actors) {
            if (actor.due() <= machine.time() + actor.slack()) {
                changed |= actor.act();
            }
        }
        if (changed) {
            machine.jump();
            observe(machine.sections());
            if (judge != null) {
                judge.followCalendar();
            }
            dayListener.accept(machine.day());
        }
        if (phaseChanged && recording != null) {
            recording.afterChange();
        }
    }

    /** The first moment at which something is due, passing over any that is within its slack of a later one. */
    private double nextStop(double end) {
        double stop = end;
        for (Actor actor : actors) {
            if (actor.due() < stop - actor.slack()) {
                stop = actor.due();
            }
        }
        return recording == null ? stop : recording.nextStop(stop);
    }

    private void stepped(Section[] sections) {
        monitor.checkCancelled();
        for (Section section : sections) {
            alarmWatch.check(section);
            biologyWatch.observe(section);
        }
        observe(sections);
        if (probeListener != null) {
            probeListener.accept(machine.probesOrZero());
        }
    }

    private void observe(Section[] sections) {
        for (Section section : sections) {
            instruments.observe(section);
            if (judge != null) {
                judge.observe(section);
            }
        }
    }
}
