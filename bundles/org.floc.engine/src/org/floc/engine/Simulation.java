package org.floc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.equations.Account;
import org.floc.engine.equations.Equations;
import org.floc.engine.influent.Feed;
import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.Tolerance;
import org.floc.engine.run.AlarmWatch;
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
    private final Turns turns = new Turns();
    private final List<PhaseMachine> phaseMachines;
    private final Instruments instruments;
    private final List<LoopRunner> loops;
    private final AlarmWatch alarmWatch;
    private final BiologyWatch biologyWatch;
    private final List<String> warnings = new ArrayList<>();
    /** Warnings that outlast a restart. */
    private final Set<String> lasting = new LinkedHashSet<>();
    private final RunContents contents;
    private final RunLog log;
    /** Null until it is first needed. */
    private RunMemory memory;
    private AccountTotals opening;
    private Flowsheet tuning;

    Simulation(Flowsheet flowsheet, Integrator integrator, Tolerance tolerance, Function<ControlLoop, ControlLaw> laws,
            long seed, Monitor monitor) {
        this.flowsheet = flowsheet;
        tuning = flowsheet;
        Equations equations = flowsheet.equations;
        machine = new Machine(equations);
        alarmWatch = new AlarmWatch(machine, warnings::add);
        instruments = new Instruments(machine, seed);
        biologyWatch = new BiologyWatch(machine, warnings::add);
        runLoop = new RunLoop(machine, system -> integrator.start(system, tolerance), alarmWatch, biologyWatch,
                instruments, monitor);
        inflows = new Inflows(machine);
        temperatureLogs = new TemperatureLogs(machine);
        dateStops = new DateStops(machine,
                flowsheet.limits().stream().flatMap(limit -> limit.season().stream()).toList(),
                flowsheet.limits().stream().anyMatch(limit -> limit.form().sample() != LimitSample.MEAN));
        meter = new Meter(machine, warnings::add);
        phaseMachines = equations.cycles().stream()
                .map(cycle -> new PhaseMachine(machine, cycle, turns, instruments, warnings::add, runLoop)).toList();
        loops = equations.controls().loops().stream()
                .map(loop -> new LoopRunner(machine, instruments, loop, () -> laws.apply(loop.outline()))).toList();
        Stream.of(List.of(inflows, temperatureLogs, dateStops, meter),
                phaseMachines.stream().flatMap(PhaseMachine::stormWatch).toList(), phaseMachines, loops)
                .forEach(runLoop::add);
        log = new RunLog(flowsheet, machine, runLoop, phaseMachines, warnings::add);
        contents = new RunContents(machine, biologyWatch.populations, this::replace);
        restart(flowsheet.feeds());
    }

    /** Days since the last {@link #restart}. */
    public double day() {
        return machine.day();
    }

    /** Makes now day 0, with one feed for each influent. The plant carries on; balances and warnings start anew. */
    public void restart(List<Feed> feeds) {
        begin(feeds, machine.time());
        log.takeLevels(this::goOnFromNewContents);
    }

    /**
     * Follows a log in place of the plant's own, until the next {@link #restart}. If it does so {@code anew}, each
     * batch reactor starts with the level and the phase that the log has now, and balances start anew.
     */
    public void operate(OperatingLog other, boolean anew) {
        log.follow(other.on(dateStops.calendar()));
        if (anew) {
            log.takeLevels(this::goOnFromNewContents);
        }
    }

    /** Takes feeds whose day 0 is at a time, now or earlier. */
    private void begin(List<Feed> feeds, double origin) {
        PlantCalendar calendar = flowsheet.calendar(feeds);
        log.stop();
        machine.restartDays(flowsheet.shownDates(feeds), origin);
        loops.forEach(loop -> loop.beginDays(Feed.areMeans(feeds)));
        instruments.drift(!Feed.areMeans(feeds));
        inflows.use(feeds);
        temperatureLogs.use(feeds, calendar);
        warnings.clear();
        log.beginDays(calendar, Feed.areMeans(feeds));
        dateStops.use(calendar);
        meter.use(flowsheet.prices(calendar));
        runLoop.lanes.restart();
        alarmWatch.rearm();
        biologyWatch.rearm();
        phaseMachines.forEach(each -> each.beginDays(Feed.areMeans(feeds)));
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
        log.checkFree(input -> input.column().equals(lever), lever.name());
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

    /** Whether the first batch reactor, which it must have, is within a cycle and not between two. */
    public boolean isWithinCycle() {
        return phaseMachines.getFirst().present().isPresent();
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

    /**
     * Puts a batch reactor into a phase of its cycle now, and keeps it there until it is told another or is
     * {@link #releasePhase released}. The phase's own ends do not count meanwhile, but its flows stop, with a warning,
     * where a fill reaches the brim or a draw the lowest level. Going back in the list of phases starts a new cycle.
     *
     * @param flows in m³/d, for any of the ports {@code in}, {@code decant}, {@code waste} and {@code liquor} at which
     *     the phase has one. Telling the same phase again changes only these
     * @throws InputException if it has no such phase or flow
     */
    public void holdPhase(String reactor, String phase, Map<String, Double> flows) {
        runLoop.intervene(() -> phaseMachine(reactor).hold(phase, flows));
    }

    /** Lets a phase that is held go on to its own ends, and the cycle after it. */
    public void releasePhase(String reactor) {
        runLoop.intervene(phaseMachine(reactor)::release);
    }

    private PhaseMachine phaseMachine(String reactor) {
        log.checkFree(input -> input.reactor().equals(reactor), "the cycle of " + reactor);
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

    /** The populations, the sludge and the stores. */
    public RunContents contents() {
        return contents;
    }

    /** Every concentration in the plant, as the integrator has it. */
    public double[] concentrations() {
        return contents.concentrations();
    }

    /** Replaces every concentration, as a search for a steady or periodic state does. Balances start anew. */
    public void setConcentrations(double[] values) {
        contents.setConcentrations(values);
    }

    /** The level of each vessel of varying volume, in per cent. */
    public double[] levels() {
        return contents.levels();
    }

    /**
     * Every state but the time. Without controllers, these are the {@link Dynamics#states}. They tell nothing of
     * phases, sensors or controllers, as a {@link #snapshot} does.
     */
    public double[] state() {
        return Arrays.copyOfRange(machine.state(), 1, machine.firstAccount());
    }

    /**
     * Replaces the {@link #state}. Balances start anew. Each batch reactor stays where it is in its cycle, which in a
     * new run is the start, and is named in a warning if it cannot have its new level there.
     */
    public void setState(double[] values) {
        replace(() -> System.arraycopy(values, 0, machine.state(), 1, machine.firstAccount() - 1));
    }

    private void replace(Runnable change) {
        List<Runnable> afterwards = phaseMachines.stream().map(PhaseMachine::beforeReplacement).toList();
        change.run();
        goOnFromNewContents();
        afterwards.forEach(Runnable::run);
    }

    private void goOnFromNewContents() {
        machine.repairLayers();
        machine.jump();
        opening = new AccountTotals(flowsheet, machine);
        runLoop.lanes.restart();
    }

    /** Everything that decides how the run goes on from now. Taking it changes nothing. */
    public Snapshot snapshot() {
        return memory().save(tuning, Feed.areMeans(inflows.feeds()));
    }

    /**
     * Goes on from a snapshot of this run or another, at its date in this run's feeds, with its days and its noise. One
     * that was taken on mean feeds goes on from day 0 of any others. The numbers of the plant are this run's, as are
     * its listeners and what it was told to quiet or hold. Balances and warnings start anew, and a recording, a judged
     * period and {@link #repeatEvery} end. Runs that are restored from one snapshot go on alike to the last digit.
     *
     * @throws InputException with the names that differ, if it does not fit the plant. The run is then unchanged
     */
    public void restore(Snapshot snapshot) {
        List<Feed> feeds = inflows.feeds();
        PlantOutline saved = PlantOutline.saved(snapshot.memory());
        List<String> differences = memory().outline.admit(saved);
        SavedClock clock = SavedClock.of(machine).remember(snapshot.memory().part(RunMemory.CLOCK));
        PlantCalendar dates = flowsheet.shownDates(feeds);
        runLoop.leap();
        machine.state()[0] = clock.time();
        begin(feeds, clock.originOn(dates));
        lasting.addAll(differences);
        memory().restore(snapshot, saved, tuning, lasting::add);
        opening = new AccountTotals(flowsheet, machine);
        if (!Feed.areMeans(feeds) && snapshot.heading.onMeanInfluent()) {
            restart(feeds);
        } else if (!Feed.areMeans(feeds)) {
            clock.warning(dates, snapshot.moment()).ifPresent(warnings::add);
        }
    }

    private RunMemory memory() {
        if (memory == null) {
            memory = new RunMemory(flowsheet, machine, new RunMemory.Parts(inflows, temperatureLogs, turns,
                    phaseMachines, instruments, loops, alarmWatch, biologyWatch, log));
        }
        return memory;
    }
}
