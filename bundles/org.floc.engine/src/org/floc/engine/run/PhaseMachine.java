package org.floc.engine.run;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.engine.Memory;
import org.floc.engine.PhaseSpan;
import org.floc.engine.SimulationException;
import org.floc.engine.equations.Cycle;

/**
 * Takes one batch reactor through its cycle: it switches a phase on, stops the integration wherever one of its
 * {@link PhaseEnds} asks to look, and goes on to the next phase when one is reached.
 */
public final class PhaseMachine implements Actor {
    /** Stands among the names of the phases that have been warned of, for a state that fits none. */
    private static final String GIVEN_STATE = "";

    private final Machine machine;
    private final Cycle cycle;
    private final Turns turns;
    private final Wasting wasting;
    private final CycleTally tally;
    private final CycleClock clock;
    private final PhaseEnds ends;
    private final PhaseProgress progress;
    /** Null without a storm cycle. */
    private final StormWatch storm;
    private final Consumer<String> warnings;
    private final PhaseListener listener;
    private final Set<String> warned = new HashSet<>();
    private final Programme programme;
    private List<Cycle.Step> steps;
    /** The place of the present phase, or -1 before a cycle. */
    private int index = -1;
    /** The flows that stand in for those of a phase that is held; null unless it is. */
    private Map<String, Double> held;
    private double due;

    public PhaseMachine(Machine machine, Cycle cycle, Turns turns, Instruments instruments, Consumer<String> warnings,
            PhaseListener listener) {
        this.machine = machine;
        this.cycle = cycle;
        this.turns = turns;
        this.warnings = warnings;
        this.listener = listener;
        Function<String, DoubleSupplier> sensors =
                name -> () -> instruments.shown()[cycle.control().sensors().get(name)];
        wasting = new Wasting(machine, cycle);
        tally = new CycleTally(machine, cycle);
        clock = new CycleClock(machine, cycle);
        ends = new PhaseEnds(machine, cycle, turns, wasting, clock, sensors);
        progress = new PhaseProgress(machine, cycle);
        storm = cycle.control().storm().map(its -> new StormWatch(machine, its, sensors.apply(its.sensor()), this))
                .orElse(null);
        programme = new Programme(cycle);
        due = cycle.startDelay();
    }

    public String reactor() {
        return cycle.reactor();
    }

    /** That of the present phase in its cycle, or -1 between two cycles. */
    int place() {
        return index;
    }

    /** What has to act before it does. */
    public Stream<StormWatch> stormWatch() {
        return Stream.ofNullable(storm);
    }

    /** Changes what it does once its present cycle is over. */
    public void reprogramme(Consumer<Programme> change) {
        cycle.control().beyondPresets().ifPresent(reason -> {
            throw new InputException(cycle.reactor() + ": it cannot be given other cycles during a run, because "
                    + reason + ". Draw its cycle with the eight plain kinds of phase.");
        });
        change.accept(programme);
        if (index < 0) {
            // Straight after a cycle its last phase is still switched on, so it has to act at once.
            due = steps == null ? Math.max(machine.time(), nextStart()) : machine.time();
        }
    }

    /** Goes to a phase of its own cycle at once, and stays there. Going back in the list starts a new cycle. */
    public void hold(String phase, Map<String, Double> flows) {
        hold(cycle.placeOf(phase, index, flows), flows);
    }

    void hold(int place, Map<String, Double> flows) {
        listener.beforeChange();
        held = null;
        if (place != index || steps != cycle.steps()) {
            if (index >= 0) {
                present().ifPresent(listener::ended);
                finish(List.of());
            }
            if (place <= index) {
                tally.cycleEnded();
            }
            if (place <= index || index < 0) {
                clock.cycleBegins();
            }
            steps = cycle.steps();
            index = place;
            begin();
        }
        held = Map.copyOf(flows);
        switchOn();
    }

    /** Lets a phase that is held go on to its own ends, counted from its start. */
    public void release() {
        if (held != null) {
            listener.beforeChange();
            held = null;
            progress.mark();
            if (clock.isFixed() && index < steps.size() - 1) {
                clock.spare(progress.timeUp(step()), steps.subList(index + 1, steps.size() - 1));
            }
            switchOn();
        }
    }

    /** Makes the change to the storm cycle or back. The phase has as great a share of its duration still to go. */
    void changeOver(Runnable change) {
        listener.beforeChange();
        Cycle.Step before = index < 0 ? null : step();
        change.run();
        clock.runAt(pace());
        if (index < 0) {
            due = steps == null ? Math.max(machine.time(), nextStart()) : machine.time();
            listener.switched(cycle);
            return;
        }
        progress.rescale(before, step());
        switchOn();
    }

    private double pace() {
        return isStorm() ? cycle.control().storm().orElseThrow().pace() : 1;
    }

    private boolean isStorm() {
        return storm != null && storm.isOn();
    }

    /**
     * Hears that the reactor's contents are about to be replaced, and returns what is to be run once they are. The
     * present phase then goes on as if it had begun with as much more water and sludge.
     */
    public Runnable beforeReplacement() {
        double level = level();
        double solids = index >= 0 && step().wastes() ? wasting.solids() : 0;
        return () -> {
            if (Math.abs(level() - level) > LevelCheck.MARGIN) {
                LevelCheck.doubt(cycle, steps == null ? cycle.steps() : steps, index, level())
                        .filter(text -> warned.add(GIVEN_STATE)).ifPresent(warnings);
            }
            if (solids > 0) {
                wasting.scale(wasting.solids() / solids);
            }
            if (index >= 0) {
                progress.shift(level() - level);
                retarget();
            }
        };
    }

    /** A phase that is restored goes on from its start to the end that the cycle now gives it. */
    public void remember(Memory memory) {
        double volume = machine.equations().tanks().stream().filter(tank -> tank.level() == cycle.level())
                .mapToDouble(tank -> machine.parameter(tank.capacity())).sum();
        SavedCycles cycles = new SavedCycles(memory.part("given"), cycle, volume);
        steps = cycles.remember(memory, "cycle", steps);
        programme.remember(memory.part("programme"), cycles);
        index = memory.count("phase", index + 1) - 1;
        due = memory.number("due", due);
        held = memory.has("isHeld") && memory.flag("isHeld", held != null)
                ? memory.named("held", Objects.requireNonNullElse(held, Map.of())) : null;
        progress.remember(memory);
        boolean otherClock = clock.remember(memory);
        stormWatch().forEach(watch -> watch.remember(memory));
        wasting.remember(memory.part("wasting"));
        tally.remember(memory.part("tally"));
        // Straight after a cycle, its last phase is still switched on.
        int switchedOn = memory.count("switchedOn", (int) machine.parameter(cycle.switches()));
        double told = memory.number("toldToEnd", machine.parameter(cycle.endSlot()));
        otherClock |= memory.number("startDelay", cycle.startDelay()) != cycle.startDelay();
        ends.remember(memory, present().map(span -> step()));
        if (!memory.isRestoring()) {
            return;
        }
        clock.runAt(pace());
        machine.set(cycle.switches(), switchedOn > 0 ? step(switchedOn - 1).switches() : steps == null
                ? new double[cycle.steps().getFirst().switches().length] : Cycle.restingAfter(steps.getLast()));
        machine.set(cycle.endSlot(), told);
        wasting.scale(1 / cycles.pace());
        if (steps == null && otherClock) {
            programme.delay(cycle.startDelay());
            clock.startAt(cycle.startDelay());
        }
        if (otherClock && index < 0 && switchedOn == 0) {
            due = Math.max(machine.time(), nextStart());
        }
    }

    /** Finds the end of the present phase anew, after the whole run has been restored or its contents replaced. */
    public void retarget() {
        if (index >= 0) {
            step().sludgeAge().ifPresent(wasting::aim);
            aim();
            due = held == null ? Math.min(due, progress.timeUp(step())) : due;
            if (ends.nextLook(0) < due - End.SECOND) {
                plan(0);
            }
        }
    }

    /** Whether it stands idle with no cycle left to run. */
    public boolean hasFinished() {
        return index < 0 && Double.isInfinite(programme.nextStart());
    }

    /** How many cycles it has finished. It rests between two until it is asked to act again. */
    public int cycles() {
        return tally.totals().cycles();
    }

    public CycleTally tally() {
        return tally;
    }

    /** Hears that the days start anew, and lets every warning be given once more. */
    public void beginDays(boolean onMeanFeeds) {
        clock.ignoreRestarts(onMeanFeeds);
        warned.clear();
        tally.rearm();
    }

    /** The present phase, up to now. */
    public Optional<PhaseSpan> present() {
        return index < 0 ? Optional.empty() : Optional.of(new PhaseSpan(cycle.reactor(),
                isStorm() ? step().name() + " (storm)" : step().name(), step().kind(),
                progress.start() - machine.origin(), machine.day()));
    }

    @Override
    public double due() {
        return ends.soonerThan(due);
    }

    @Override
    public boolean act() {
        List<End> reached = ends.reached();
        if (index >= 0 && reached.isEmpty()) {
            if (held == null) {
                progress.check(step(), ends.patience());
            }
            plan(End.SECOND);
            return false;
        }
        listener.beforeChange();
        if (held != null) {
            stopFlows();
            return true;
        }
        if (index < 0) {
            if (nextStart() > machine.time() + Machine.INSTANT) {
                return awaitCycle();
            }
            clock.cycleBegins();
            steps = programme.next();
        } else {
            finish(reached);
        }
        present().ifPresent(listener::ended);
        while (++index < steps.size()) {
            begin();
            aim();
            reached = ends.reached();
            if (reached.isEmpty()) {
                switchOn();
                return true;
            }
            finish(reached);
        }
        if (clock.hasTakenNoTime()) {
            throw new SimulationException(cycle.reactor() + ": its cycle takes no time on "
                    + machine.today() + ", because every phase is over as it starts. Check the levels, "
                    + "or give a phase a duration.");
        }
        index = -1;
        ends.clear();
        turns.leave(cycle);
        tally.cycleEnded();
        return awaitCycle();
    }

    private double nextStart() {
        return clock.isFixed() ? clock.nextCycle() : programme.nextStart();
    }

    /** Rests if the next cycle is not yet due, and says whether it does. */
    private boolean awaitCycle() {
        due = Math.max(machine.time(), nextStart());
        boolean rests = due > machine.time();
        if (rests) {
            machine.set(cycle.switches(), Cycle.restingAfter(steps.getLast()));
            listener.switched(cycle);
        }
        return rests;
    }

    private Cycle.Step step() {
        return step(index);
    }

    private Cycle.Step step(int place) {
        Cycle.Step step = (isStorm() ? cycle.control().storm().orElseThrow().steps() : steps).get(place);
        return held == null ? step : step.with(held);
    }

    private double level() {
        return machine.state()[cycle.level()];
    }

    private void begin() {
        progress.begin();
        machine.set(cycle.endSlot(), 0);
        if (step().wastes()) {
            wasting.begin(step().sludgeAge());
        }
        ends.clear();
        ends.watch(step());
        turns.enter(cycle, step());
    }

    private void aim() {
        if (held == null) {
            ends.aim(step(), progress);
        } else {
            ends.guard(step());
        }
    }

    private void switchOn() {
        machine.set(cycle.switches(), step().switches());
        listener.switched(cycle);
        aim();
        plan(0);
    }

    private void finish(List<End> reached) {
        if (!reached.isEmpty()) {
            ends.complaint(reached).ifPresent(this::warn);
        }
        if (step().wastes()) {
            wasting.end(step().sludgeAge());
        } else if (step().rise() != 0 || !cycle.control().isPlain()) {
            // The pipes go on showing the last water that they were seen to carry.
            machine.probes();
        }
        tally.phaseEnded(step(), machine.time() - progress.start(), progress.startLevel(), level(), reached);
    }

    private void stopFlows() {
        warn("is held on day {day} while the reactor is " + (step().draws() ? "empty" : "full") + ", so its flows "
                + "stop. Check the flows and the times that drive it.");
        held = step().stopped(held);
        switchOn();
    }

    private void warn(String text) {
        if (warned.add(step().name())) {
            warnings.accept(cycle.reactor() + ": phase \"" + step().name() + "\" "
                    + machine.dated(text, machine.time()));
        }
    }

    /** One whose ends need no stop of their own still looks each day whether it is stuck. */
    private void plan(double atLeast) {
        double next = ends.nextLook(atLeast);
        due = Double.isFinite(next) ? next : machine.time() + 1;
    }
}
