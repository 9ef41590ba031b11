package org.floc.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.engine.LogInput;
import org.floc.engine.LogInput.Kind;
import org.floc.engine.OperatingLog;

/**
 * Operates a run as a log says. It acts at each row, and wherever another actor has undone what it wrote. All that it
 * does follows from the day and from the plant, so it has nothing to remember.
 */
public final class LogDriver implements Actor {
    /** A column is on above this share of its greatest value, so that the flow of a blower can serve as its flag. */
    private static final double ON = 0.03;

    private final Machine machine;
    private final OperatingLog log;
    private final double[] days;
    private final List<Value> values;
    private final List<LoggedReactor> reactors;
    /** The day from which the log says nothing more. */
    private final double end;
    private double due;
    private int row = -1;

    /** A parameter, with its value in each row. Several temperatures of one water give their mean. */
    private record Value(int slot, double drawn, double[] rows) {
        double at(int row) {
            return row < 0 ? Double.NaN : rows[row];
        }
    }

    /** The log is on the days of the run, and the parameters that it drives are as they are drawn. */
    public LogDriver(Machine machine, OperatingLog log, List<PhaseMachine> phaseMachines,
            PhaseListener listener, Consumer<String> warnings) {
        this.machine = machine;
        this.log = log;
        days = log.series().times();
        end = log.tellsPhases() ? log.end() : Double.POSITIVE_INFINITY;
        values = columnsBySlot(log).entrySet().stream().map(entry -> new Value(entry.getKey(),
                machine.parameter(entry.getKey()), mean(entry.getValue().stream().map(k -> held(log, k)).toList())))
                .toList();
        reactors = phaseMachines.stream()
                .filter(each -> log.inputs().stream().anyMatch(input -> input.reactor().equals(each.reactor())))
                .map(each -> new LoggedReactor(machine, each, log, listener, warnings)).toList();
        due = machine.time();
    }

    /** For each parameter that a log drives, the places of its columns. */
    public static Map<Integer, List<Integer>> columnsBySlot(OperatingLog log) {
        return IntStream.range(0, log.inputs().size()).filter(k -> log.inputs().get(k).kind() == Kind.VALUE).boxed()
                .collect(Collectors.groupingBy(k -> log.inputs().get(k).places().getFirst(),
                        TreeMap::new, Collectors.toList()));
    }

    /** A column with each value held over the gaps after it. A flag is 0 or 1. */
    static double[] held(OperatingLog log, int column) {
        double[] held = log.series().values(column);
        LogInput input = log.inputs().get(column);
        if (input.kind().isFlag()) {
            double least = Math.max(0.5, ON * Arrays.stream(held).filter(Double::isFinite).max().orElse(0));
            Arrays.setAll(held, row -> Double.isNaN(held[row]) ? held[row] : held[row] > least ? 1 : 0);
        }
        Arrays.setAll(held, row -> row > 0 && Double.isNaN(held[row]) ? held[row - 1] : held[row]);
        return held;
    }

    private static double[] mean(List<double[]> columns) {
        return columns.size() == 1 ? columns.getFirst() : IntStream.range(0, columns.getFirst().length)
                .mapToDouble(row -> columns.stream().mapToDouble(each -> each[row]).filter(Double::isFinite).average()
                        .orElse(Double.NaN)).toArray();
    }

    /** Gives each reactor the level that the log has now, and lets the log choose its phase. */
    public void begin() {
        int now = rowNow();
        reactors.forEach(reactor -> reactor.begin(now));
    }

    /** Hands the plant back, as it is drawn. */
    public void stop() {
        follow(-1);
    }

    /** It is -1 where the log says nothing. */
    private int rowNow() {
        double day = machine.day() + 2 * Machine.INSTANT;
        if (day < days[0] || day >= end) {
            return -1;
        }
        for (OperatingLog.Pause pause : log.pauses()) {
            if (pause.holds(day)) {
                return log.tellsPhases() ? -1 : log.series().rowAt(pause.from() - 1e-7);
            }
        }
        return log.series().rowAt(day);
    }

    @Override
    public double due() {
        for (Value value : values) {
            if (!Double.isNaN(value.at(row)) && value.at(row) != machine.parameter(value.slot)) {
                return machine.time();
            }
        }
        for (LoggedReactor reactor : reactors) {
            if (reactor.isStale()) {
                return machine.time();
            }
        }
        return due;
    }

    @Override
    public boolean act() {
        follow(rowNow());
        double day = machine.day() + 2 * Machine.INSTANT;
        int next = day < days[0] ? 0 : log.series().rowAt(day) + 1;
        double until = next < days.length ? days[next] : day < end ? end : Double.POSITIVE_INFINITY;
        for (OperatingLog.Pause pause : log.pauses()) {
            until = pause.from() > day ? Math.min(until, pause.from()) : until;
        }
        due = machine.origin() + until;
        return true;
    }

    private void follow(int next) {
        for (Value value : values) {
            if (!Double.isNaN(value.at(next))) {
                machine.set(value.slot, value.at(next));
            } else if (!Double.isNaN(value.at(row))) {
                machine.set(value.slot, value.drawn);
            }
        }
        row = next;
        reactors.forEach(reactor -> reactor.follow(next));
    }
}
