package org.floc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.floc.data.TimeSeries;

/**
 * Finds where a log with evenly spaced rows says nothing: where rows are missing, and where somebody has filled their
 * place with straight lines. A log that has a row only where something changes has no pauses.
 */
final class LogPauses {
    /** A pause lasts at least so many of the usual steps. */
    private static final int LEAST_STEPS = 10;
    /** In an even log, this share of the steps is at most twice the usual one. */
    private static final double EVEN = 0.9;
    /** A column bends at a row if that lies off the line by this share of its range. */
    private static final double BEND = 0.0015;

    private final double[] days;
    private final double step;
    private final List<Signal> signals;

    /** A column that is no flag. It is rough if it bends at most of its rows, as measured values do. */
    private record Signal(double[] values, double slack, boolean rough) {
    }

    /** The series has rows, and the columns at these places are no flags. */
    LogPauses(TimeSeries series, IntStream measured) {
        days = series.times();
        step = usualStep(days);
        signals = measured.mapToObj(series::values).map(this::signal).toList();
    }

    /** The median time between two rows; 0 if there is one row. */
    static double usualStep(double... days) {
        double[] steps = IntStream.range(1, days.length).mapToDouble(row -> days[row] - days[row - 1])
                .filter(each -> each > 0).sorted().toArray();
        return steps.length == 0 ? 0 : steps[steps.length / 2];
    }

    private Signal signal(double... values) {
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double slack = BEND * (range.getMax() - range.getMin());
        return new Signal(values, slack, 2 * IntStream.range(1, days.length - 1)
                .filter(row -> isOff(values, slack, row - 1, row, row + 1)).count() > days.length);
    }

    private boolean isOff(double[] values, double slack, int from, int row, int to) {
        double line = values[from] + (values[to] - values[from]) * (days[row] - days[from]) / (days[to] - days[from]);
        return Math.abs(values[row] - line) > slack;
    }

    /** In their order. */
    List<OperatingLog.Pause> find() {
        List<OperatingLog.Pause> pauses = new ArrayList<>();
        if (days.length < 2 * LEAST_STEPS || IntStream.range(1, days.length)
                .filter(row -> days[row] - days[row - 1] <= 2 * step).count() < EVEN * (days.length - 1)) {
            return pauses;
        }
        for (int row = 0; row + 1 < days.length;) {
            int end = straightUntil(row);
            if (days[row + 1] - days[row] > (LEAST_STEPS + 0.5) * step) {
                pauses.add(new OperatingLog.Pause(days[row] + step, days[row + 1], false));
                end = row + 1;
            } else if (end - row >= LEAST_STEPS && isRamp(row, end)) {
                pauses.add(new OperatingLog.Pause(days[row + 1], days[end], true));
            }
            row = end;
        }
        return pauses;
    }

    private int straightUntil(int from) {
        int end = from + 1;
        while (end + 1 < days.length && days[end + 1] - days[end] <= 2 * step && isStraight(end)) {
            end++;
        }
        return end;
    }

    private boolean isStraight(int row) {
        for (Signal signal : signals) {
            if (isOff(signal.values, signal.slack, row - 1, row, row + 1)) {
                return false;
            }
        }
        return true;
    }

    /** A plant that stands still gives level lines, but no noisy meter draws a sloping one. */
    private boolean isRamp(int from, int to) {
        return signals.stream().anyMatch(signal -> signal.rough
                && Math.abs(signal.values[to] - signal.values[from]) > 4 * signal.slack
                && IntStream.range(from + 1, to).noneMatch(row -> isOff(signal.values, signal.slack, from, row, to)));
    }
}
