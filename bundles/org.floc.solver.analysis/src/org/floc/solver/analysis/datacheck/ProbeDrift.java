package org.floc.solver.analysis.datacheck;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.solver.analysis.measured.LoggedColumn;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * Finds a probe whose daily lows creep one way for ten days or more. So do those of a sound probe as the seasons pass,
 * and therefore it takes a second sign: the creep ends in a jump back, as when a probe is cleaned; or the readings
 * rest on their low each day, and that low began at zero.
 */
final class ProbeDrift {
    private static final int LEAST_DAYS = 10;
    private static final int LEAST_A_DAY = 6;
    /** Of the lows with time. */
    private static final double CORRELATION = 0.9;
    /** The creep is so many times the usual change of the low from one day to the next. */
    private static final double CLEAR = 8;
    /** No single day brings more than this share of it. */
    private static final double GRADUAL = 0.35;
    /** A jump takes back this share of it. */
    private static final double BACK = 0.7;
    /** What counts as little beside it. */
    private static final double LITTLE = 0.15;

    private final LoggedColumn column;
    private final List<Day> days;

    /**
     * The readings of a day, between two rows.
     *
     * @param thickness how far above the low a third of them reach
     * @param swing how far above it nearly all do
     */
    private record Day(long date, int first, int last, double low, double thickness, double swing) {
    }

    private record Creep(int first, int last, double change, boolean reset) {
    }

    ProbeDrift(LoggedColumn column) {
        this.column = column;
        days = IntStream.range(0, column.size()).boxed().collect(Collectors.groupingBy(
                row -> SiteRecords.date(column, row), TreeMap::new, Collectors.toList())).entrySet().stream()
                .filter(day -> day.getValue().size() >= LEAST_A_DAY).map(day -> day(day.getKey(), day.getValue()))
                .toList();
    }

    private Day day(long date, List<Integer> rows) {
        double[] sorted = rows.stream().mapToDouble(row -> column.values()[row]).sorted().toArray();
        double low = sorted[sorted.length / 10];
        return new Day(date, rows.getFirst(), rows.getLast(), low, sorted[sorted.length / 3] - low,
                sorted[sorted.length - 1 - sorted.length / 20] - low);
    }

    List<DataFault> find() {
        return within(0, days.size()).map(this::fault).toList();
    }

    private Stream<Creep> within(int from, int to) {
        Creep greatest = null;
        for (int first = from; first + LEAST_DAYS <= to; first++) {
            SimpleRegression line = new SimpleRegression();
            double moves = 0;
            double jump = 0;
            double thickness = 0;
            double swing = 0;
            for (int last = first; last < to; last++) {
                Day day = days.get(last);
                double move = last == first ? 0 : day.low - days.get(last - 1).low;
                line.addData(day.date, day.low);
                moves += Math.abs(move);
                jump = Math.max(jump, Math.abs(move));
                thickness += day.thickness;
                swing += day.swing;
                int count = last - first + 1;
                double change = day.low - days.get(first).low;
                double size = Math.abs(change);
                if (count < LEAST_DAYS || size <= (greatest == null ? 0 : Math.abs(greatest.change))
                        || jump > GRADUAL * size || size < CLEAR * moves / (count - 1) || size < swing / count / 4
                        || Math.abs(line.getR()) < CORRELATION) {
                    continue;
                }
                boolean reset = isReset(last, change);
                if (reset || Math.abs(days.get(first).low) <= LITTLE * size
                        && thickness <= LITTLE * Math.min(swing, size * count)) {
                    greatest = new Creep(first, last, change, reset);
                }
            }
        }
        return greatest == null ? Stream.empty() : Stream.of(within(from, greatest.first), Stream.of(greatest),
                within(greatest.last + 1, to)).flatMap(Function.identity());
    }

    /** Whether the next days are all back near where the creep began, and not beyond. */
    private boolean isReset(int last, double change) {
        List<Day> next = days.subList(last + 1, Math.min(days.size(), last + 4));
        return next.size() >= 2 && next.getFirst().date - days.get(last).date <= 3 && next.stream()
                .allMatch(day -> Math.abs((days.get(last).low - day.low) / change - 1) <= 1 - BACK);
    }

    /** It begins when a twentieth of the creep is there for good. */
    private DataFault fault(Creep creep) {
        double start = days.get(creep.first).low;
        int first = IntStream.rangeClosed(creep.first, creep.last)
                .filter(k -> (days.get(k).low - start) / creep.change <= 0.05).max().orElseThrow();
        double from = column.days()[days.get(first).last];
        double to = column.days()[creep.reset ? days.get(creep.last + 1).last : days.get(creep.last).last];
        return new DataFault(DataFault.Kind.DRIFT, column, from, to, creep.change, "it seems to drift "
                + (creep.change > 0 ? "up" : "down") + " by " + DataFault.amount(Math.abs(creep.change), column) + " "
                + DataFault.period(column.calendar(), from, to) + ". Its daily lows creep from "
                + DataFault.rough(start) + " to " + DataFault.rough(start + creep.change)
                + (creep.reset ? ", and then jump back" : "")
                + ". Look at the record of its cleaning, or compare it with samples.");
    }
}
