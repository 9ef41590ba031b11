package org.floc.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

import org.floc.engine.Memory;
import org.floc.engine.equations.Cycle;
import org.floc.engine.equations.EndCondition;
import org.floc.model.PhaseKind;
import org.floc.model.flow.CycleTraits;

/** The {@link End}s of the phase that a batch reactor is in. */
final class PhaseEnds {
    private final Machine machine;
    private final Cycle cycle;
    private final Turns turns;
    private final Wasting wasting;
    private final CycleClock clock;
    private final Function<String, DoubleSupplier> sensors;
    private final List<SensorTrail> trails = new ArrayList<>();
    private final List<End> ends = new ArrayList<>();
    private final List<End> restless = new ArrayList<>();

    PhaseEnds(Machine machine, Cycle cycle, Turns turns, Wasting wasting, CycleClock clock,
            Function<String, DoubleSupplier> sensors) {
        this.machine = machine;
        this.cycle = cycle;
        this.turns = turns;
        this.wasting = wasting;
        this.clock = clock;
        this.sensors = sensors;
    }

    /** Forgets the last phase. */
    void clear() {
        trails.clear();
        ends.clear();
        restless.clear();
    }

    /** Starts to read the sensors that end a phase. */
    void watch(Cycle.Step step) {
        for (EndCondition condition : step.ends()) {
            if (CycleTraits.readsSensor(condition.kind())) {
                trails.add(new SensorTrail(machine, condition, sensors.apply(condition.sensor())));
            }
        }
    }

    /** Lists the ends of a phase that it {@link #watch}es. Their order is that in which they get to complain. */
    void aim(Cycle.Step step, PhaseProgress progress) {
        ends.clear();
        restless.clear();
        if (step.kind() == PhaseKind.AERATE) {
            add(new SignalEnds.Told(machine, cycle.endSlot()));
        }
        if (Double.isFinite(progress.timeUp(step))) {
            add(new TimeEnds.Elapsed(machine, progress.timeUp(step)));
        }
        if (clock.isFixed()) {
            add(new TimeEnds.NextCycle(machine, clock, progress.start(), step.kind() != PhaseKind.IDLE));
        }
        addLevels(step, progress);
        step.sludgeAge().ifPresent(age -> add(new WaterEnds.SludgeAge(machine, wasting, step.rise())));
        step.storeLevel().ifPresent(level -> add(new WaterEnds.StoreLevel(machine, cycle, turns, level)));
        for (EndCondition condition : step.ends()) {
            End end = end(condition, progress);
            add(condition.after() == 0 ? end
                    : new TimeEnds.NotBefore(machine, progress.start() + condition.after(), end));
        }
    }

    /** Lists only what stops the flows of a phase that is held from outside. */
    void guard(Cycle.Step step) {
        ends.clear();
        restless.clear();
        addLimit(step);
    }

    private void add(End end) {
        ends.add(end);
        if (end.isRestless()) {
            restless.add(end);
        }
    }

    private void addLevels(Cycle.Step step, PhaseProgress progress) {
        boolean byShare = step.rise() != 0 && step.share().isPresent();
        boolean hasLevel = step.rise() != 0 && step.level().isPresent();
        double share = step.share().orElse(0) / 100;
        if (byShare && cycle.control().isPlain()) {
            add(new WaterEnds.Level(machine, cycle, step.rise(),
                    Math.max(step.level().orElse(cycle.lowest()), progress.startLevel() * (1 - share)), false));
            return;
        }
        if (byShare) {
            // Other flows move the level too, but nothing throttles a draw.
            add(new TimeEnds.Elapsed(machine, progress.start() + progress.startLevel() * share / -step.rise()));
        }
        if (hasLevel) {
            add(new WaterEnds.Level(machine, cycle, step.rise(), step.level().getAsDouble(), false));
        }
        if (!hasLevel || step.rise() > 0 && step.draws()) {
            addLimit(step);
        }
    }

    private void addLimit(Cycle.Step step) {
        if (step.draws()) {
            add(new WaterEnds.Level(machine, cycle, step.rise() < 0 ? step.rise() : -1, cycle.lowest(), true));
        } else if (step.rise() > 0) {
            add(new WaterEnds.Level(machine, cycle, step.rise(), 100, true));
        }
    }

    private End end(EndCondition condition, PhaseProgress progress) {
        return switch (condition.kind()) {
            case CYCLE_CLOCK -> new TimeEnds.OnCycleClock(machine, clock, condition.threshold());
            case TIME_OF_DAY -> new TimeEnds.TimeOfDay(machine, clock, progress.start(), condition.threshold());
            case LEVEL_ABOVE, LEVEL_BELOW ->
                new WaterEnds.Level(machine, cycle, condition.direction(), condition.threshold(), false);
            case VALUE_ABOVE, VALUE_BELOW, SLOPE_ABOVE, SLOPE_BELOW -> new SignalEnds.Sensed(
                    trails.stream().filter(trail -> trail.condition.equals(condition)).findFirst().orElseThrow());
            case TURN -> new SignalEnds.Turn(cycle, turns);
        };
    }

    /** Reads the sensors that are due, and returns the ends that are reached. */
    List<End> reached() {
        trails.forEach(SensorTrail::look);
        List<End> reached = new ArrayList<>(1);
        for (End end : ends) {
            if (end.isReached()) {
                reached.add(end);
            }
        }
        return reached;
    }

    Optional<String> complaint(List<End> reached) {
        for (End end : ends) {
            Optional<String> text = end.complaint(reached.size() == 1 && reached.getFirst() == end);
            if (text.isPresent()) {
                return text;
            }
        }
        return Optional.empty();
    }

    /** When to look next at the ends that nothing can bring forward. */
    double nextLook(double atLeast) {
        double next = Double.POSITIVE_INFINITY;
        for (End end : ends) {
            next = end.isRestless() ? next : Math.min(next, end.nextLook(atLeast));
        }
        for (SensorTrail trail : trails) {
            next = Math.min(next, trail.due());
        }
        return next;
    }

    /** The earlier of a time and that of the next look at the other ends, as things stand. */
    double soonerThan(double time) {
        double next = time;
        for (int i = 0; i < restless.size(); i++) {
            End end = restless.get(i);
            next = Math.min(next, end.isReached() ? machine.time() : end.nextLook(0));
        }
        return next;
    }

    double patience() {
        double days = 0;
        for (End end : ends) {
            days = Math.max(days, end.patience());
        }
        return days;
    }

    /** A sensor that did not end the phase when it was saved starts without readings. */
    void remember(Memory memory, Optional<Cycle.Step> present) {
        if (memory.isRestoring()) {
            clear();
            present.ifPresent(this::watch);
        }
        for (int i = 0; i < trails.size(); i++) {
            String name = "readings " + (i + 1) + " of " + trails.get(i).condition.sensor();
            if (memory.has(name)) {
                trails.get(i).remember(memory.part(name));
            }
        }
    }
}
