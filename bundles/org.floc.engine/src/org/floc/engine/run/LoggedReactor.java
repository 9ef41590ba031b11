package org.floc.engine.run;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.floc.data.Numbers;
import org.floc.engine.LogInput;
import org.floc.engine.LogInput.Kind;
import org.floc.engine.OperatingLog;
import org.floc.engine.equations.Cycle;
import org.floc.engine.equations.Tank;

/**
 * A batch reactor under a log. Where the log allows it several phases, all but the last run as they are drawn. The
 * last is held until the log moves on, with the logged flows, or with those that reach the next row's level.
 */
final class LoggedReactor {
    /** A level that is off by so many per cent, in a way that the phase cannot mend, is reported. */
    private static final double FAR = 15;

    private final Machine machine;
    private final PhaseMachine phaseMachine;
    private final Cycle cycle;
    private final Tank tank;
    private final double[] days;
    private final LoggedPhases phases;
    private final Map<Kind, double[]> columns = new EnumMap<>(Kind.class);
    private final PhaseListener listener;
    private final Consumer<String> warnings;
    /** Empty while the log says nothing. */
    private List<Integer> allowed = List.of();
    private int row = -1;
    private int seenPlace;
    /** The flows with which it holds a phase; null if it holds none. */
    private Map<String, Double> holding;
    /** The flow that the flag of its feed pump asks for; NaN if there is none. */
    private double feed = Double.NaN;
    private boolean warned;
    /** Whether it has been put at the start of the log, so that its own phase means nothing. */
    private boolean isNew;

    LoggedReactor(Machine machine, PhaseMachine phaseMachine, OperatingLog log, PhaseListener listener,
            Consumer<String> warnings) {
        this.machine = machine;
        this.phaseMachine = phaseMachine;
        this.listener = listener;
        this.warnings = warnings;
        String name = phaseMachine.reactor();
        cycle = machine.equations().cycles().stream().filter(each -> each.reactor().equals(name)).findFirst()
                .orElseThrow();
        tank = machine.equations().tanks().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
        days = log.series().times();
        phases = new LoggedPhases(log, cycle);
        for (int column = 0; column < log.inputs().size(); column++) {
            LogInput input = log.inputs().get(column);
            if (input.reactor().equals(name) && !input.kind().tellsPhase()) {
                columns.put(input.kind(), LogDriver.held(log, column));
            }
        }
    }

    /** NaN if it is not logged there. */
    private double logged(Kind kind, int at) {
        return at < 0 || !columns.containsKey(kind) ? Double.NaN : columns.get(kind)[at];
    }

    private double level() {
        return machine.state()[cycle.level()];
    }

    /** Starts at a row. Clear water is added or taken until it has the level, so its sludge stays. */
    void begin(int at) {
        isNew = true;
        if (!Double.isNaN(logged(Kind.LEVEL, at))) {
            double level = Math.clamp(logged(Kind.LEVEL, at), cycle.lowest(), 100);
            for (int k = 0; k < tank.biology().components().size(); k++) {
                if (!tank.biology().components().get(k).settles()) {
                    machine.state()[tank.masses() + k] *= level / level();
                }
            }
            machine.state()[cycle.level()] = level;
        }
    }

    /** Whether its cycle has gone on, or has undone what the log says. */
    boolean isStale() {
        return row >= 0 && (phaseMachine.place() != seenPlace || differs(cycle.airSlot(), air())
                || differs(cycle.wasteSlot(), waste()) || differs(cycle.fillSlot(), feed));
    }

    private boolean differs(int slot, double value) {
        return !Double.isNaN(value) && machine.parameter(slot) != value;
    }

    /** Air is given only where something stirs anyway. */
    private double air() {
        return logged(Kind.AIR, row) * machine.parameter(cycle.stirredSlot());
    }

    private double waste() {
        return logged(Kind.WASTE, row) * (level() > cycle.lowest() ? 1 : 0);
    }

    /** Follows a row, or runs as it is drawn if that is -1. */
    void follow(int next) {
        boolean wasFollowing = row >= 0;
        row = next;
        List<Integer> before = allowed;
        allowed = row < 0 ? List.of() : phases.at(row);
        feed = logged(Kind.FEED, row) * (level() < 100 && allowed.stream().map(cycle.steps()::get)
                .anyMatch(Cycle.Step::fills) ? cycle.feedFlow().orElse(0.0) : 0);
        if (allowed.isEmpty()) {
            release();
        } else {
            place(before);
        }
        isNew = false;
        seenPlace = phaseMachine.place();
        if (row >= 0 || wasFollowing) {
            write(cycle.airSlot(), Kind.AIR, air());
            write(cycle.fillSlot(), Kind.FEED, feed);
            write(cycle.wasteSlot(), Kind.WASTE, waste());
        }
    }

    private void release() {
        if (holding != null) {
            holding = null;
            phaseMachine.release();
        }
    }

    private void place(List<Integer> before) {
        int present = phaseMachine.place();
        int wanted = allowed.contains(present) && !isNew ? present
                : before.isEmpty() ? byTimeLeft() : before.equals(allowed) ? allowed.getLast() : allowed.getFirst();
        if (wanted == allowed.getLast()) {
            Map<String, Double> flows = flows(cycle.steps().get(wanted));
            if (wanted != present || !flows.equals(holding)) {
                phaseMachine.hold(wanted, flows);
                holding = flows;
            }
            return;
        }
        if (wanted != present || isNew) {
            phaseMachine.hold(wanted, Map.of());
            holding = Map.of();
        }
        release();
    }

    /** Where the log begins within several phases, their durations and the time that is left tell in which. */
    private int byTimeLeft() {
        int change = phases.change(row);
        double left = change < 0 ? Double.POSITIVE_INFINITY : days[change] - machine.day();
        for (int place : allowed.reversed()) {
            double duration = cycle.steps().get(place).duration();
            // A phase that runs as it is drawn would run in full, so one that is mostly over is left out.
            if (place != allowed.getLast() && left <= duration / 2 && Double.isFinite(duration)) {
                return allowed.get(allowed.indexOf(place) + 1);
            }
            if (left <= duration) {
                return Double.isFinite(left) ? place : allowed.getFirst();
            }
            left -= duration;
        }
        return allowed.getFirst();
    }

    private Map<String, Double> flows(Cycle.Step step) {
        Map<String, Double> drawn = step.flows();
        Map<String, Double> flows = new HashMap<>();
        Stream.of(Kind.FILL, Kind.DECANT, Kind.LIQUOR, Kind.WASTE)
                .filter(kind -> drawn.containsKey(kind.port()) && !Double.isNaN(logged(kind, row)))
                .forEach(kind -> flows.put(kind.port(), logged(kind, row)));
        if (drawn.containsKey("in") && !Double.isNaN(feed)) {
            flows.put("in", feed);
        }
        int next = Math.min(row + 1, days.length - 1);
        double time = days[next] - machine.day();
        if (Double.isNaN(logged(Kind.LEVEL, next))) {
            return flows;
        }
        double miss = logged(Kind.LEVEL, next) - level();
        Optional<String> free = Stream.of("decant", "liquor", "in", "waste").filter(port -> drawn.containsKey(port)
                && !flows.containsKey(port) && (!"in".equals(port) || drawn.get(port) != Cycle.OPEN)
                && (!"waste".equals(port) || drawn.size() == 1 && step.rise() < 0)).findFirst();
        double sign = free.map(LoggedReactor::direction).orElse(0.0);
        free.ifPresent(port -> {
            double others = drawn.keySet().stream().filter(other -> !other.equals(port))
                    .mapToDouble(other -> direction(other) * flows.getOrDefault(other, drawn.get(other))).sum();
            flows.put(port, time < End.SECOND ? 0
                    : Math.max(0, sign * (miss / 100 * machine.parameter(tank.capacity()) / time - others)));
        });
        if (sign * miss <= 0 && Math.abs(logged(Kind.LEVEL, row) - level()) > FAR && Math.abs(miss) > FAR && !warned) {
            warned = true;
            warnings.accept(cycle.reactor() + ": on " + machine.today() + " its level is " + Numbers.format(level())
                    + " % and the log's " + Numbers.format(logged(Kind.LEVEL, row)) + " %, and phase \"" + step.name()
                    + "\" has no flow that could mend that. See whether the log's phases and level are this "
                    + "reactor's.");
        }
        return flows;
    }

    private static double direction(String port) {
        return "in".equals(port) ? 1 : -1;
    }

    /** What is not logged now is as its phase has it. */
    private void write(int slot, Kind kind, double logged) {
        int place = phaseMachine.place();
        double value = !Double.isNaN(logged) ? logged
                : place < 0 ? 0 : cycle.steps().get(place).switches()[slot - cycle.switches()];
        if (columns.containsKey(kind) && differs(slot, value)) {
            listener.beforeChange();
            machine.set(slot, value);
            listener.switched(cycle);
        }
    }
}
