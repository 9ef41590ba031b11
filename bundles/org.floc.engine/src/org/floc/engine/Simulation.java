package org.floc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.engine.equations.Equations;
import org.floc.engine.influent.Feed;
import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.Stepper;
import org.floc.engine.ode.Tolerance;
import org.floc.engine.run.Actor;
import org.floc.engine.run.Almanac;
import org.floc.engine.run.Inflows;
import org.floc.engine.run.Instruments;
import org.floc.engine.run.LoopRunner;
import org.floc.engine.run.Machine;
import org.floc.engine.run.Meter;
import org.floc.engine.run.PhaseMachine;
import org.floc.engine.run.Programme;
import org.floc.engine.run.Turns;
import org.floc.engine.run.Watchdog;

/**
 * One run of a {@link Flowsheet}, on one thread. It integrates from one moment at which something acts to the next.
 * Methods that advance it throw a {@link SimulationException} if it cannot go on, and a {@link CancellationException}
 * within a step of being cancelled.
 */
public final class Simulation {
    private final Flowsheet flowsheet;
    private final Machine machine;
    private final Stepper stepper;
    private final Monitor monitor;
    private final Inflows inflows;
    private final Almanac almanac;
    private final Meter meter;
    private final List<PhaseMachine> phaseMachines;
    private final Instruments instruments;
    private final List<LoopRunner> loops;
    private final Actor[] actors;
    private final Watchdog watchdog;
    private final Consumer<double[]> onStep = this::accepted;
    private final List<String> warnings = new ArrayList<>();
    private final int[] concentrations;
    private Books opening;
    private Recording recording;
    private Judge judge;
    private DoubleConsumer dayListener = day -> { };
    /** Null if nobody listens. */
    private Consumer<double[]> probeListener;
    private Flowsheet tuning;

    Simulation(Flowsheet flowsheet, Integrator integrator, Tolerance tolerance, Function<ControlLoop, ControlLaw> laws,
            long seed, Monitor monitor) {
        this.flowsheet = flowsheet;
        tuning = flowsheet;
        this.monitor = monitor;
        Equations equations = flowsheet.equations;
        machine = new Machine(equations);
        stepper = integrator.start(machine, tolerance);
        inflows = new Inflows(machine);
        almanac = new Almanac(machine, flowsheet.permit().stream().flatMap(limit -> limit.season().stream()).toList());
        meter = new Meter(machine, flowsheet.prices, warnings::add);
        Turns turns = new Turns();
        phaseMachines = equations.cycles().stream()
                .map(cycle -> new PhaseMachine(machine, cycle, turns, warnings::add, this::phaseEnded)).toList();
        List<Actor> all = new ArrayList<>(List.of(inflows, almanac, meter));
        all.addAll(phaseMachines);
        instruments = new Instruments(machine, seed);
        loops = equations.controls().loops().stream()
                .map(loop -> new LoopRunner(machine, instruments, loop, laws.apply(loop.outline()))).toList();
        all.addAll(loops);
        actors = all.toArray(Actor[]::new);
        watchdog = new Watchdog(machine, warnings::add);
        concentrations = IntStream.range(1, machine.controlled()).filter(i -> equations.states().get(i).level() != i)
                .toArray();
        restart(flowsheet.feeds());
    }

    /** Days since the last {@link #restart}. */
    public double day() {
        return machine.day();
    }

    /** Makes now day 0, with one feed for each influent. The plant carries on; balances and warnings start anew. */
    public void restart(List<Feed> feeds) {
        machine.restartDays();
        inflows.use(feeds);
        warnings.clear();
        almanac.use(feeds);
        meter.use(almanac);
        stepper.restart();
        watchdog.rearm();
        opening = new Books(flowsheet, machine);
    }

    /** Tells the listener the day at every stop. */
    public void onProgress(DoubleConsumer listener) {
        dayListener = listener;
    }

    /** Shows the listener the {@link Flowsheet#probes probes} after every step, and after each {@link #retune}. */
    public void onStep(Consumer<double[]> listener) {
        probeListener = listener;
    }

    /**
     * Carries on with the numbers of a variant of the plant, such as another kLa. The influents stay as they are.
     *
     * @throws InputException if the variant's equations differ in more than their numbers
     */
    public void retune(Flowsheet variant) {
        if (!variant.equations.isLike(tuning.equations)) {
            throw new InputException("A value that is to change during the run changes the form of the equations. "
                    + "Keep shares and coefficients away from exactly 0 and 1.");
        }
        if (recording != null) {
            recording.beforeChange();
        }
        machine.change(tuning.equations.parameters(), variant.equations.parameters());
        tuning = variant;
        machine.jump();
        stepper.restart();
        accepted(machine.state());
        if (recording != null) {
            recording.afterChange();
        }
    }

    /** Sets one of the {@link Flowsheet#levers}, as an operator would. */
    public void move(Column lever, double value) {
        machine.set(flowsheet.equations.levers().get(lever), value);
        machine.jump();
    }

    /** The {@link Flowsheet#probes} now, in an array that the run goes on to overwrite. */
    public double[] probes() {
        return machine.probes(machine.state());
    }

    public void advance(double days) {
        run(machine.time() + days, () -> false);
    }

    /** Runs until the first batch reactor has finished its present or next cycle. */
    public void advanceCycle() {
        PhaseMachine first = phaseMachines.getFirst();
        int before = first.cycles();
        run(Double.POSITIVE_INFINITY, () -> first.cycles() > before);
    }

    /** Has a batch reactor repeat another cycle, once its present one is over. */
    public void repeat(String reactor, Recipe recipe) {
        phaseMachine(reactor).reprogramme(programme -> programme.repeat(recipe.steps));
    }

    /**
     * Has a batch reactor run these batches and no more, once its present cycle is over. A batch starts on its day, or
     * as soon as the one before it has ended. Between batches the reactor stands idle.
     */
    public void follow(String reactor, List<Recipe.Batch> batches) {
        phaseMachine(reactor).reprogramme(programme -> programme.follow(batches.stream()
                .map(batch -> new Programme.Entry(machine.origin() + batch.day(), batch.recipe().steps)).toList()));
    }

    private PhaseMachine phaseMachine(String reactor) {
        return phaseMachines.stream().filter(each -> each.reactor().equals(reactor)).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no batch reactor " + reactor));
    }

    /** Takes the noise and the steps out of sensors, as a search for a steady or periodic state needs, or back in. */
    public void quietSensors(boolean quiet) {
        instruments.quiet(quiet);
    }

    /** Holds, or lets go, the controllers whose laws {@link ControlLaw#comesToRest never rest}, and names them. */
    public List<String> holdRestless(boolean held) {
        List<LoopRunner> restless = loops.stream().filter(loop -> !loop.law().comesToRest()).toList();
        restless.forEach(loop -> loop.hold(held));
        return restless.stream().map(LoopRunner::name).toList();
    }

    /** Starts to keep every probe: at the interval, in days, and on both sides of each change of phase. */
    public Recording record(double interval) {
        recording = new Recording(machine, interval, phaseMachines, almanac);
        return recording;
    }

    /** Starts the judged period, in place of any earlier one. */
    public Judge judge() {
        judge = new Judge(flowsheet, machine, almanac, opening, loops);
        return judge;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Every concentration in the plant, as the integrator has it. */
    public double[] concentrations() {
        return Arrays.stream(concentrations).mapToDouble(i -> machine.state()[i] / fullness(i)).toArray();
    }

    /** Replaces every concentration, as a search for a steady or periodic state does. Balances start anew. */
    public void setConcentrations(double[] values) {
        for (int k = 0; k < values.length; k++) {
            machine.state()[concentrations[k]] = values[k] * fullness(concentrations[k]);
        }
        machine.jump();
        opening = new Books(flowsheet, machine);
        stepper.restart();
    }

    /** Every state but the time. Without controllers, these are the {@link Dynamics#states}. */
    public double[] state() {
        return Arrays.copyOfRange(machine.state(), 1, machine.controlled());
    }

    /** Replaces the {@link #state}. Balances start anew. */
    public void setState(double[] values) {
        System.arraycopy(values, 0, machine.state(), 1, machine.controlled() - 1);
        setConcentrations(concentrations());
    }

    /** The level of each vessel of varying volume, in per cent. */
    public double[] levels() {
        return IntStream.range(1, machine.controlled()).filter(i -> machine.equations().states().get(i).level() == i)
                .mapToDouble(i -> machine.state()[i]).toArray();
    }

    private double fullness(int index) {
        int level = machine.equations().states().get(index).level();
        return level < 0 ? 1 : machine.state()[level] / 100;
    }

    private void run(double end, BooleanSupplier done) {
        machine.jump();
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
                if (!stepper.advance(machine.state(), stop, onStep)) {
                    throw watchdog.stall(machine.state());
                }
                machine.state()[0] = stop;
                if (recording != null) {
                    recording.arrived();
                }
                dayListener.accept(machine.day());
            }
        }
    }

    private void act() {
        boolean acted = false;
        boolean jumped = false;
        for (Actor actor : actors) {
            if (actor.due() <= machine.time() + actor.slack()) {
                if (!acted) {
                    // What only follows the plant while it is switched off, such as layers, must be ready to start.
                    machine.jump();
                }
                acted = true;
                if (recording != null && actor instanceof PhaseMachine) {
                    recording.beforeChange();
                }
                jumped |= actor.act();
            }
        }
        if (acted) {
            machine.jump();
            instruments.observe(machine.state());
            if (judge != null) {
                judge.observe(machine.state());
            }
        }
        if (jumped) {
            stepper.restart();
            if (recording != null) {
                recording.afterChange();
            }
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

    private void accepted(double[] state) {
        monitor.checkCancelled();
        watchdog.check(state);
        if (probeListener != null) {
            probeListener.accept(machine.probes(state));
        }
        instruments.observe(state);
        if (judge != null) {
            judge.observe(state);
        }
    }

    private void phaseEnded(PhaseSpan span) {
        if (recording != null) {
            recording.add(span);
        }
    }
}
