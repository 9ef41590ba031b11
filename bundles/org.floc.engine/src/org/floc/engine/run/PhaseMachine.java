package org.floc.engine.run;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

import org.floc.data.Numbers;
import org.floc.engine.Memory;
import org.floc.engine.PhaseSpan;
import org.floc.engine.SimulationException;
import org.floc.engine.equations.Cycle;
import org.floc.model.PhaseKind;

/**
 * Takes one batch reactor through its cycle. A level is reached no sooner than the phase's own flow allows, so
 * integration stops at that time, which locates the event exactly. If a store has throttled the flow, it stops again
 * and again until the level is there, and passes it by at most a second's flow.
 */
public final class PhaseMachine implements Actor {
    private static final double SECOND = 1.0 / 86_400;
    /** A level that has moved by less than this many per cent stands still. */
    private static final double PROGRESS = 0.01;
    /** Stands among the names of the phases that have been warned of, for a state that fits none. */
    private static final String GIVEN_STATE = "";

    private final Machine machine;
    private final Cycle cycle;
    private final Turns turns;
    private final Wasting wasting;
    private final CycleTally tally;
    private final Consumer<String> warnings;
    private final Listener listener;
    private final Set<String> warned = new HashSet<>();
    private final Programme programme;
    private List<Cycle.Step> steps;
    /** The place of the present phase, or -1 before a cycle. */
    private int index = -1;
    private double due;
    private double cycleStart;
    private double phaseStart;
    private double startLevel;
    private Goal goal;
    private double progressTime;
    private double progressLevel;

    /** Is told of each change of phase. */
    public interface Listener {
        void beforeChange();

        void ended(PhaseSpan span);

        /** The reactor's equations have jumped. */
        void switched(Cycle cycle);
    }

    public PhaseMachine(Machine machine, Cycle cycle, Turns turns, Consumer<String> warnings, Listener listener) {
        this.machine = machine;
        this.cycle = cycle;
        this.turns = turns;
        wasting = new Wasting(machine, cycle);
        tally = new CycleTally(cycle);
        this.warnings = warnings;
        this.listener = listener;
        programme = new Programme(cycle);
        due = cycle.startDelay();
    }

    public String reactor() {
        return cycle.reactor();
    }

    /** Changes what it does once its present cycle is over. */
    public void reprogramme(Consumer<Programme> change) {
        change.accept(programme);
        if (index < 0) {
            // Straight after a cycle its last phase is still switched on, so it has to act at once.
            due = steps == null ? Math.max(machine.time(), programme.nextStart()) : machine.time();
        }
    }

    /**
     * Hears that the reactor's contents are about to be replaced, and returns what is to be run once they are. The
     * present phase then goes on as if it had begun with as much more water and sludge.
     */
    public Runnable beforeReplacement() {
        double level = level();
        double solids = index >= 0 && step().kind() == PhaseKind.WASTE ? wasting.solids() : 0;
        return () -> {
            if (Math.abs(level() - level) > LevelCheck.MARGIN
                    && !LevelCheck.isPossible(steps == null ? cycle.steps() : steps, index, level())
                    && warned.add(GIVEN_STATE)) {
                warnings.accept(cycle.reactor() + ": it was given a state with a level of " + Numbers.format(level())
                        + " %, which it cannot have " + (index < 0 ? "between two cycles" : "in phase \""
                        + step().name() + "\"") + ", where its run stands. A state holds no phases. To go on from "
                        + "another moment of the cycle, the solver has to restore a snapshot.");
            }
            if (solids > 0) {
                wasting.scale(wasting.solids() / solids);
            }
            if (index >= 0) {
                startLevel += level() - level;
                progressLevel += level() - level;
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
        cycleStart = memory.number("cycleStart", cycleStart);
        phaseStart = memory.number("phaseStart", phaseStart);
        startLevel = memory.number("startLevel", startLevel);
        progressTime = memory.number("progressTime", progressTime);
        progressLevel = memory.number("progressLevel", progressLevel);
        wasting.remember(memory.part("wasting"));
        tally.remember(memory.part("tally"));
        // Straight after a cycle, its last phase is still switched on.
        int switchedOn = memory.count("switchedOn", (int) machine.parameter(cycle.switches()));
        double told = memory.number("toldToEnd", machine.parameter(cycle.endSlot()));
        boolean otherDelay = memory.number("startDelay", cycle.startDelay()) != cycle.startDelay();
        if (!memory.isRestoring()) {
            return;
        }
        machine.set(cycle.switches(), switchedOn > 0 ? steps.get(switchedOn - 1).switches() : steps == null
                ? new double[cycle.steps().getFirst().switches().length] : Cycle.restingAfter(steps.getLast()));
        machine.set(cycle.endSlot(), told);
        wasting.scale(1 / cycles.pace());
        if (steps == null && otherDelay) {
            programme.delay(cycle.startDelay());
            due = Math.max(machine.time(), programme.nextStart());
        }
    }

    /** Finds the end of the present phase anew, after the whole run has been restored or its contents replaced. */
    public void retarget() {
        if (index >= 0) {
            step().sludgeAge().ifPresent(wasting::aim);
            goal = goal();
            due = Math.min(due, phaseStart + step().duration());
            if (goal.nextLook(0) < due - SECOND) {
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

    /** Lets every warning be given once more. */
    public void rearm() {
        warned.clear();
        tally.rearm();
    }

    /** The present phase, up to now. */
    public Optional<PhaseSpan> present() {
        return index < 0 ? Optional.empty() : Optional.of(new PhaseSpan(cycle.reactor(), step().name(), step().kind(),
                phaseStart - machine.origin(), machine.day()));
    }

    @Override
    public double due() {
        return isToldToEnd() ? machine.time() : due;
    }

    @Override
    public boolean act() {
        if (index >= 0 && !ends()) {
            watchProgress();
            plan(SECOND);
            return false;
        }
        listener.beforeChange();
        if (index < 0) {
            if (programme.nextStart() > machine.time() + Machine.INSTANT) {
                return awaitCycle();
            }
            cycleStart = machine.time();
            steps = programme.next();
        } else {
            finish();
        }
        present().ifPresent(listener::ended);
        while (++index < steps.size()) {
            begin();
            if (!ends()) {
                machine.set(cycle.switches(), step().switches());
                listener.switched(cycle);
                plan(0);
                return true;
            }
            finish();
        }
        if (machine.time() - cycleStart < SECOND) {
            throw new SimulationException(cycle.reactor() + ": its cycle takes no time on "
                    + machine.today() + ", because every phase is over as it starts. Check the levels, "
                    + "or give a phase a duration.");
        }
        index = -1;
        turns.leave(cycle);
        tally.cycleEnded();
        return awaitCycle();
    }

    /** Rests if the next cycle is not yet due, and says whether it does. */
    private boolean awaitCycle() {
        due = Math.max(machine.time(), programme.nextStart());
        boolean rests = due > machine.time();
        if (rests) {
            machine.set(cycle.switches(), Cycle.restingAfter(steps.getLast()));
            listener.switched(cycle);
        }
        return rests;
    }

    private Cycle.Step step() {
        return steps.get(index);
    }

    private double level() {
        return machine.state()[cycle.level()];
    }

    private void begin() {
        phaseStart = machine.time();
        machine.set(cycle.endSlot(), 0);
        progressTime = phaseStart;
        startLevel = level();
        progressLevel = startLevel;
        if (step().kind() == PhaseKind.WASTE) {
            wasting.begin(step().sludgeAge());
        }
        goal = goal();
        turns.enter(cycle, step());
    }

    private Goal goal() {
        Goal.Level level = Goal.Level.of(machine, cycle, step(), startLevel);
        return step().storeLevel().isPresent()
                ? new Goal.StoreLevel(machine, cycle, turns, step().storeLevel().getAsDouble())
                : step().sludgeAge().isPresent() ? new Goal.SludgeAge(level, wasting) : level;
    }

    private void finish() {
        if (step().kind() == PhaseKind.WASTE) {
            wasting.end(step().sludgeAge());
        } else if (step().rise() != 0) {
            // The pipes go on showing the last water that they were seen to carry.
            machine.probes();
        }
        tally.phaseEnded(step(), machine.time() - phaseStart, startLevel, level(), isToldToEnd());
    }

    private boolean isToldToEnd() {
        return index >= 0 && step().kind() == PhaseKind.AERATE && machine.parameter(cycle.endSlot()) >= 0.5;
    }

    private boolean ends() {
        boolean early = !isToldToEnd() && machine.time() < phaseStart + step().duration() - 2 * Machine.INSTANT;
        if (early && !goal.isReached()) {
            return false;
        }
        goal.complaint(early).filter(text -> warned.add(step().name()))
                .ifPresent(text -> warnings.accept(cycle.reactor() + ": phase \"" + step().name() + "\" "
                        + machine.dated(text, machine.time())));
        return true;
    }

    private void plan(double atLeast) {
        due = Math.min(phaseStart + step().duration(), goal.nextLook(atLeast));
    }

    private void watchProgress() {
        if (Math.abs(level() - progressLevel) > PROGRESS) {
            progressLevel = level();
            progressTime = machine.time();
        } else if (machine.time() - progressTime > goal.patience() && Double.isInfinite(step().duration())) {
            String cause = cycle.stores().isEmpty() ? "the level stands still"
                    : String.join(" or ", cycle.stores().keySet())
                            + (step().rise() == 0 ? " stays too low" : " is empty");
            throw new SimulationException(cycle.reactor() + ": phase \"" + step().name() + "\" cannot end, because "
                    + cause + " from " + machine.dates().describe(progressTime - machine.origin())
                    + ". Give the phase a longest duration, or lower its target level.");
        }
    }
}
