package org.floc.engine.run;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

import org.floc.data.Numbers;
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
    /** How often a reactor that waits for a store looks at it: every quarter of an hour. */
    private static final double POLL = 1.0 / 96;
    /** A reactor that has waited so many days for its store gives up. */
    private static final double LONGEST_WAIT = 100;
    /** A phase without a duration is stuck when its level has moved by less than this many per cent in PATIENCE. */
    private static final double PROGRESS = 0.01;
    private static final double PATIENCE = 5;

    private final Machine machine;
    private final Cycle cycle;
    private final Turns turns;
    private final Wasting wasting;
    private final Consumer<String> warnings;
    private final Consumer<PhaseSpan> finished;
    private final Set<String> warned = new HashSet<>();
    private final Programme programme;
    private List<Cycle.Step> steps;
    /** The place of the present phase, or -1 before a cycle. */
    private int index = -1;
    private int cycles;
    private double due;
    private double cycleStart;
    private double phaseStart;
    private double target;
    private double progressTime;
    private double progressLevel;

    public PhaseMachine(Machine machine, Cycle cycle, Turns turns, Consumer<String> warnings,
            Consumer<PhaseSpan> finished) {
        this.machine = machine;
        this.cycle = cycle;
        this.turns = turns;
        wasting = new Wasting(machine, cycle);
        this.warnings = warnings;
        this.finished = finished;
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
            due = Math.max(machine.time(), programme.nextStart());
        }
    }

    /** How many cycles it has finished. It rests between two until it is asked to act again. */
    public int cycles() {
        return cycles;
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
        if (index < 0) {
            cycleStart = machine.time();
            steps = programme.next();
            wasting.newCycle();
        }
        present().ifPresent(finished);
        while (++index < steps.size()) {
            begin();
            if (!ends()) {
                machine.set(cycle.switches(), step().switches());
                plan(0);
                return true;
            }
        }
        if (machine.time() - cycleStart < SECOND) {
            throw new SimulationException(cycle.reactor() + ": its cycle takes no time on day "
                    + Numbers.format(machine.day()) + ", because every phase is over as it starts. Check the levels, "
                    + "or give a phase a duration.");
        }
        index = -1;
        turns.leave(cycle);
        cycles++;
        due = Math.max(machine.time(), programme.nextStart());
        boolean rests = due > machine.time();
        if (rests) {
            machine.set(cycle.switches(), Cycle.restingAfter(steps.getLast()));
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
        progressLevel = level();
        target = step().level().orElse(step().rise() > 0 ? 100 : cycle.lowest());
        step().sludgeAge().ifPresent(age -> wasting.begin(age));
        turns.enter(cycle, step());
        if (step().share().isPresent()) {
            target = Math.max(target, level() * (1 - step().share().getAsDouble() / 100));
        }
    }

    /** The least time in which the level can reach its target. */
    private double daysToTarget() {
        if (step().rise() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double days = (target - level()) / step().rise();
        return step().sludgeAge().isPresent() ? Math.min(days, wasting.levelToGo() / -step().rise()) : days;
    }

    private boolean isToldToEnd() {
        return index >= 0 && step().kind() == PhaseKind.AERATE && machine.parameter(cycle.endSlot()) >= 0.5;
    }

    private boolean ends() {
        boolean over = isOver();
        if (over && step().sludgeAge().isPresent() && wasting.fallsShort() && warned.add(step().name())) {
            warnings.accept(cycle.reactor() + ": phase \"" + step().name() + "\" ends on day "
                    + Numbers.format(machine.day()) + " with too little wasted, so the sludge grows older than its "
                    + "sludgeAge. Raise the flow, or let the phase last longer or draw lower.");
        }
        return over;
    }

    private boolean isOver() {
        if (isToldToEnd() || machine.time() >= phaseStart + step().duration() - 2 * Machine.INSTANT) {
            return true;
        }
        if (step().storeLevel().isPresent()) {
            return turns.isNext(cycle) && cycle.stores().values().stream()
                    .allMatch(store -> machine.state()[store] >= step().storeLevel().getAsDouble());
        }
        boolean there = daysToTarget() <= 2 * Machine.INSTANT;
        boolean asked = step().level().isPresent() || step().share().isPresent()
                || step().sludgeAge().isPresent() && level() > target + PROGRESS;
        if (there && !asked && warned.add(step().name())) {
            warnings.accept(cycle.reactor() + ": phase \"" + step().name() + "\" ends early on day "
                    + Numbers.format(machine.day()) + ", because the reactor is "
                    + (step().rise() > 0 ? "full" : "empty") + ". Give the phase a level, or shorten it.");
        }
        return there;
    }

    private void plan(double atLeast) {
        // Reactors that wait all look at the same moments, which saves stops.
        double next = step().storeLevel().isPresent() ? POLL * (Math.floor(machine.time() / POLL + 1e-3) + 1)
                : machine.time() + Math.max(daysToTarget(), atLeast);
        due = Math.min(phaseStart + step().duration(), next);
    }

    private void watchProgress() {
        if (Math.abs(level() - progressLevel) > PROGRESS) {
            progressLevel = level();
            progressTime = machine.time();
        } else if (machine.time() - progressTime > (step().storeLevel().isPresent() ? LONGEST_WAIT : PATIENCE)
                && Double.isInfinite(step().duration())) {
            String cause = cycle.stores().isEmpty() ? "the level stands still"
                    : String.join(" or ", cycle.stores().keySet())
                            + (step().rise() == 0 ? " stays too low" : " is empty");
            throw new SimulationException(cycle.reactor() + ": phase \"" + step().name() + "\" cannot end, because "
                    + cause + " from day " + Numbers.format(progressTime - machine.origin())
                    + ". Give the phase a longest duration, or lower its target level.");
        }
    }
}
