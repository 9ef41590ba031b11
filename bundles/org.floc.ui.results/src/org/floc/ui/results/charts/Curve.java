package org.floc.ui.results.charts;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.report.Columns;

/**
 * Points of one quantity. Those of a line come in the order of x.
 *
 * @param colour the number of its colour in the theme
 * @param run 0 for the run that is shown, and from 1 on for those laid over it
 */
public record Curve(String name, String unit, double[] x, double[] y, int colour, int run, boolean line) {
    /** Its name with its unit. */
    public String header() {
        return Columns.header(new Column(name, unit));
    }

    /** The first index whose x is greater. */
    int after(double value) {
        int low = 0;
        int high = x.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (x[middle] <= value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Linear between the points of a line, and NaN beyond its ends. */
    public double at(double value) {
        int next = after(value);
        if (next == 0 || value > x[x.length - 1]) {
            return Double.NaN;
        }
        return next == x.length ? y[next - 1]
                : y[next - 1] + (y[next] - y[next - 1]) * (value - x[next - 1]) / (x[next] - x[next - 1]);
    }

    /**
     * What of a line shows in a span of so many pixels: in each column of pixels the first, lowest, highest and last
     * point, which draw the same line as all points do  (M4 aggregation). It takes linear time.
     */
    public Curve thinned(Span span, int pixels) {
        if (!line) {
            return picked(IntStream.range(0, x.length).filter(index -> span.holds(x[index])));
        }
        int end = Math.min(x.length, after(span.to()) + 1);
        IntStream.Builder kept = IntStream.builder();
        int first = Math.max(0, after(Math.nextDown(span.from())) - 1);
        while (first < end) {
            double column = Math.floor((x[first] - span.from()) / span.length() * pixels);
            int low = first;
            int high = first;
            int next = first + 1;
            while (next < end && Math.floor((x[next] - span.from()) / span.length() * pixels) == column) {
                low = y[next] < y[low] || Double.isNaN(y[low]) ? next : low;
                high = y[next] > y[high] || Double.isNaN(y[high]) ? next : high;
                next++;
            }
            IntStream.of(first, Math.min(low, high), Math.max(low, high), next - 1).distinct().forEach(kept);
            first = next;
        }
        return picked(kept.build());
    }

    /** A line whose points beyond the span are moved along it to its ends. */
    public Curve within(Span span) {
        double[] inside = DoubleStream.of(x).map(value -> Math.clamp(value, span.from(), span.to())).toArray();
        return new Curve(name, unit, inside, IntStream.range(0, x.length)
                .mapToDouble(index -> inside[index] == x[index] ? y[index] : at(inside[index])).toArray(), colour, run,
                line);
    }

    /** How many times the line goes through its own height. */
    double swings() {
        return IntStream.range(1, y.length).mapToDouble(index -> Math.abs(y[index] - y[index - 1])).sum()
                / Span.of(DoubleStream.of(y).summaryStatistics()).length();
    }

    private Curve picked(IntStream indices) {
        int[] kept = indices.filter(index -> Double.isFinite(x[index]) && Double.isFinite(y[index])).toArray();
        return new Curve(name, unit, IntStream.of(kept).mapToDouble(index -> x[index]).toArray(),
                IntStream.of(kept).mapToDouble(index -> y[index]).toArray(), colour, run, line);
    }
}
