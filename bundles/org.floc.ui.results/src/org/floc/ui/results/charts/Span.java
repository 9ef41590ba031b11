package org.floc.ui.results.charts;

import java.util.DoubleSummaryStatistics;

/** A stretch of an axis, which is never empty. */
public record Span(double from, double to) {
    /** What holds the values, or something round about if they are all one or there are none. */
    public static Span of(DoubleSummaryStatistics values) {
        if (values.getCount() == 0) {
            return new Span(0, 1);
        }
        double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
        if (values.getMax() - values.getMin() > 1e-9 * size + 1e-12) {
            return new Span(values.getMin(), values.getMax());
        }
        return size < 1e-12 ? new Span(0, 1) : new Span(values.getMin() - size / 10, values.getMax() + size / 10);
    }

    public double length() {
        return to - from;
    }

    double middle() {
        return from + length() / 2;
    }

    public boolean holds(double value) {
        return from <= value && value <= to;
    }

    Span padded(double share) {
        return new Span(from - share * length(), to + share * length());
    }

    public Span scaled(double factor, double about) {
        return new Span(about + (from - about) * factor, about + (to - about) * factor);
    }

    public Span shifted(double by) {
        return new Span(from + by, to + by);
    }

    /** Moved, and if need be cut, so as to lie in the whole, and no shorter than a millionth of it. */
    public Span within(Span whole) {
        double length = Math.clamp(length(), whole.length() * 1e-6, whole.length());
        if (length >= whole.length()) {
            return whole;
        }
        double start = Math.max(whole.from, Math.min(from, whole.to - length));
        return new Span(start, start + length);
    }
}
