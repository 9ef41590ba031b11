package org.floc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.equations.Account;
import org.floc.engine.equations.Equations;
import org.floc.engine.influent.Feed;
import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.Tolerance;
import org.floc.engine.run.DateStops;
import org.floc.engine.run.Inflows;
import org.floc.engine.run.Instruments;
import org.floc.engine.run.LoopRunner;
import org.floc.engine.run.Machine;
import org.floc.engine.run.Meter;
import org.floc.engine.run.PhaseMachine;
import org.floc.engine.run.Programme;
import org.floc.engine.run.TemperatureLogs;
import org.floc.engine.run.Turns;
import org.floc.engine.run.Watchdog;
import org.floc.model.LimitSample;

/**
 * One run of a {@link Flowsheet}, on one thread. It integrates from one moment at which something acts to the next.
 * Methods that advance it throw a {@link SimulationException} if it cannot go on, and a {@link CancellationException}
 * within a step of being cancelled.
 */
public final class Simulation {
    private final Flowsheet flowsheet;
    private final Machine machine;
    private final RunLoop runLoop;
    private final Inflows inflows;
    private final TemperatureLogs temperatureLogs;
    private final DateStops dateStops;
    private final Meter meter;
    private final List<PhaseMachine> phaseMachines;
    private final Instruments instruments;
    private final List<LoopRunner> loops;
    private final Watchdog watchdog;
    private final BiologyWatch biologyWatch;
    private final List<String> warnings = new ArrayList<>();
    /** Warnings that outlast a restart. */
    private final List<String> lasting = new ArrayList<>();
    private final int[] concentrations;
    private AccountTotals opening;
    private Flowsheet tuning;

    Simulation(Flowsheet flowsheet, Integrator integrator, Tolerance tolerance, Function<ControlLoop, ControlLaw> laws,
            long seed, Monitor monitor) {
        this.flowsheet = flowsheet;
        tuning = flowsheet;
        Equations equations = flowsheet.equations;
        machine = new Machine(equations);
        watchdog = new Watchdog(machine, warnings::add);
        instruments = new Instruments(machine, seed);
        biologyWatch = new BiologyWatch(machine, warnings::add);
        runLoop = new RunLoop(machine, system -> integrator.start(system, tolerance), watchdog, biologyWatch,
                instruments, monitor);
        inflows = new Inflows(machine);
        temperatureLogs = new TemperatureLogs(machine);
        dateStops = new DateStops(machine, flowsheet.limits().stream().flatMap(limit -> limit.season().stream()).toList(),
                flowsheet.limits().stream().anyMatch(limit -> limit.form().sample() != LimitSample.MEAN));
        meter = new Meter(machine, warnings::add);
        Turns turns = new Turns();
        phaseMachines = equations.cycles().stream()
                .map(cycle -> new PhaseMachine(machine, cycle, turns, warnings::add, runLoop)).toList();
        loops = equations.controls().loops().stream()
                .map(loop -> new LoopRunner(machine, instruments, loop, laws.apply(loop.outline()))).toList();
        Stream.of(List.of(inflows, temperatureLogs, dateStops, meter), phaseMachines, loops).forEach(runLoop::add);
        concentrations = IntStream.range(1, machine.firstAccount()).filter(i -> !isLevel(i)).toArray();
        restart(flowsheet.feeds());
    }

    /** Days since the last {@link #restart}. */
    public double day() {
        return machine.day();
    }

    /** Makes now day 0, with one feed for each influent. The plant carries on; balances and warnings start anew. */
    public void restart(List<Feed> feeds) {
        PlantCalendar calendar = flowsheet.calendar(feeds);
        boolean mean = feeds.stream().anyMatch(Feed::isMean);
        machine.restartDays(mean ? PlantCalendar.UNDATED : calendar);
        loops.forEach(loop -> loop.beginDays(mean));
        inflows.use(feeds);
        temperatureLogs.use(feeds, calendar);
        warnings.clear();
        dateStops.use(calendar);
        meter.use(flowsheet.prices(calendar));
        runLoop.lanes.restart();
        watchdog.rearm();
        biologyWatch.rearm();
        phaseMachines.forEach(PhaseMachine::rearm);
        opening = new AccountTotals(flowsheet, machine);
    }

    /**
     * Says that, until the next {@link #restart}, the run stands for a state that repeats for ever after so many days.
     * Its energy is then priced at all the times at which it recurs, and it is judged as holding on every day.
     */
    public void repeatEvery(double days) {
        machine.repeat();
        meter.repeatEvery(days);
    }

    /** Tells the listener the day at every stop, and again if something has changed there. It may read the probes. */
    public void onProgress(DoubleConsumer listener) {
        runLoop.onProgress(listener);
    }

    /**
     * Shows the listener the {@link Flowsheet#probes probes} after every step, and after each {@link #retune}. All
     * batch reactors then take the same steps, which slows a plant that has several.
     */
    public void onStep(Consumer<double[]> listener) {
        runLoop.onStep(listener);
    }

    /**
     * Carries on with the numbers of a variant of the plant, such as another kLa. The influents, the phases and the
     * control laws stay as they are.
     *
     * @throws InputException if the variant's equations differ in more than their numbers, or a batch reactor's level
     *     would move at another pace
     */
    public void retune(Flowsheet variant) {
        if (!variant.equations.isLike(tuning.equations)) {
            throw new InputException("A value that is to change during the run changes the form of the equations. "
                    + "Keep shares and coefficients away from exactly 0 and 1.");
        }
        if (!variant.equations.rises().equals(tuning.equations.rises())) {
            throw new InputException("The volume of a batch reactor and the flows of its phases cannot change during "
                    + "the run. Keep them as they are.");
        }
        runLoop.intervene(() -> machine.change(tuning.equations.parameters(), variant.equations.parameters()));
        tuning = variant;
    }

    /** Sets one of the {@link Flowsheet#levers}, as an operator would. */
    public void move(Column lever, double value) {
        machine.set(flowsheet.equations.levers().get(lever), value);
        machine.jump();
    }

    /** The {@link Flowsheet#probes} now, in an array that the run goes on to overwrite. */
    public double[] probes() {
        return machine.probesOrZero();
    }

    public void advance(double days) {
        runLoop.run(machine.time() + days, () -> false);
    }

    /** Runs until the first batch reactor has finished its present or next cycle, which it must have. */
    public void advanceCycle() {
        PhaseMachine first = phaseMachines.getFirst();
        if (first.hasFinished()) {
            throw new IllegalStateException(first.reactor() + " has no batch left to run");
        }
        int before = first.cycles();
        runLoop.run(Double.POSITIVE_INFINITY, () -> first.cycles() > before);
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
        return hold(law -> !law.comesToRest(), held);
    }

    /** Holds, or lets go, the controllers with such laws, and names them. */
    public List<String> hold(Predicate<ControlLaw> which, boolean held) {
        loops.stream().filter(loop -> which.test(loop.law())).forEach(loop -> loop.hold(held));
        return controllers(which);
    }

    /** The names of the controllers with such laws. */
    public List<String> controllers(Predicate<ControlLaw> which) {
        return loops.stream().filter(loop -> which.test(loop.law())).map(LoopRunner::name).toList();
    }

    /** Whether a controller has changed anything since day 0. */
    public boolean hasMoved(String controller) {
        return loops.stream().anyMatch(loop -> loop.name().equals(controller) && loop.hasMoved());
    }

    /** Whether anything that a controller moves stands at 0. */
    public boolean leavesOff(String controller) {
        return loops.stream().anyMatch(loop -> loop.name().equals(controller) && loop.leavesOff());
    }

    /** Starts to keep every probe: at the interval, in days, and on both sides of each change of phase. */
    public Recording record(double interval) {
        return runLoop.follow(new Recording(machine, interval, phaseMachines, dateStops));
    }

    /** Starts the judged period, in place of any earlier one. */
    public Judge judge() {
        return runLoop.follow(new Judge(flowsheet, machine, new Judge.Run(dateStops, opening, loops, phaseMachines,
                start -> new PermitJudge.Basis(inflows.feeds(), dateStops.calendar(), machine.repeats(),
                        biologyWatch.wasAcidSince(start), biologyWatch.wasThickSince(start)))));
    }

    /** What has gone wrong since day 0, and what is wrong with the plant as it is now. */
    public List<String> warnings() {
        AccountTotals run = new AccountTotals(flowsheet, machine).since(opening);
        return Stream.of(lasting.stream(), warnings.stream(),
                loops.stream().flatMap(loop -> loop.law().warnings().stream().map(text -> loop.name() + ": " + text)),
                phaseMachines.stream().flatMap(each -> each.tally().warnings()), run.strippingWarnings(),
                new AccountTotals(flowsheet, machine).balanceWarnings(opening),
                biologyWatch.populations.warnings(run.sludgeAge(Account.IN_REACTORS), machine.repeats()))
                .flatMap(each -> each).toList();
    }

    /** Adds one of the {@link #warnings} that no restart clears, such as one about how the run was started. */
    public void warn(String warning) {
        lasting.add(warning);
    }

    /** How each living component fares, and what limits it. It takes some milliseconds. */
    public List<Population> populations() {
        return biologyWatch.populations.all();
    }

    /** The mean concentration in the reactors now of each living component, and of {@code TSS}, in order of name. */
    public SortedMap<String, Double> sludge() {
        return biologyWatch.populations.sludge();
    }

    /**
     * Names the populations that are lost. If there are any, it gives every reactor that lacks them a tenth of what
     * the model's usual sludge holds, from which they grow back if they can, and balances start anew.
     */
    public List<String> inoculate() {
        return inoculate(100);
    }

    /** The same with a thousandth, which is too little to change the water that they are to grow in. */
    public List<String> inoculateWithTrace() {
        return inoculate(1);
    }

    private List<String> inoculate(double traces) {
        List<String> lost = biologyWatch.populations.lost();
        if (!lost.isEmpty()) {
            biologyWatch.populations.inoculate(traces);
            setConcentrations(concentrations());
        }
        return lost;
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
        machine.equations().tanks().forEach(tank -> tank.repair(machine.state(), machine::parameter));
        machine.jump();
        opening = new AccountTotals(flowsheet, machine);
        runLoop.lanes.restart();
    }

    /** Every state but the time. Without controllers, these are the {@link Dynamics#states}. */
    public double[] state() {
        return Arrays.copyOfRange(machine.state(), 1, machine.firstAccount());
    }

    /** Replaces the {@link #state}. Balances start anew. */
    public void setState(double[] values) {
        System.arraycopy(values, 0, machine.state(), 1, machine.firstAccount() - 1);
        setConcentrations(concentrations());
        phaseMachines.forEach(PhaseMachine::levelReplaced);
    }

    /** The level of each vessel of varying volume, in per cent. */
    public double[] levels() {
        return IntStream.range(1, machine.firstAccount()).filter(this::isLevel).mapToDouble(i -> machine.state()[i])
                .toArray();
    }

    /** The level of each store, in per cent. */
    public double[] storeLevels() {
        return stores().mapToDouble(i -> machine.state()[i]).toArray();
    }

    /** Replaces the {@link #storeLevels}, and keeps every concentration. Balances start anew. */
    public void setStoreLevels(double[] levels) {
        double[] kept = concentrations();
        int[] places = stores().toArray();
        IntStream.range(0, places.length).forEach(i -> machine.state()[places[i]] = levels[i]);
        setConcentrations(kept);
    }

    private IntStream stores() {
        return IntStream.range(1, machine.firstAccount()).filter(this::isLevel)
                .filter(i -> machine.equations().tanks().stream().noneMatch(tank -> tank.level() == i));
    }

    private boolean isLevel(int index) {
        return machine.equations().states().get(index).level() == index;
    }

    private double fullness(int index) {
        int level = machine.equations().states().get(index).level();
        return level < 0 ? 1 : machine.state()[level] / 100;
    }
}
