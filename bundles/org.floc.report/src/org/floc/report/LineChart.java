package org.floc.report;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Companion;
import org.floc.data.calendar.PlantCalendar;

/**
 * Curves of one unit over one axis.
 *
 * @param curves at most {@link #COLOURS}, by name, each with a value for every x; what is not finite leaves a gap
 * @param companions of the first curve
 */
record LineChart(String title, String across, double[] xs, Map<String, double[]> curves, List<LimitLine> limits,
        Map<Companion, double[]> companions) {
    static final int COLOURS = 8;

    LineChart(String title, String across, double[] xs, Map<String, double[]> curves, List<LimitLine> limits) {
        this(title, across, xs, curves, limits, Map.of());
    }

    /** Whether some curve moves by enough to be seen. */
    boolean moves() {
        return curves.values().stream()
                .map(values -> Arrays.stream(values).filter(Double::isFinite).summaryStatistics())
                .anyMatch(found -> found.getMax() - found.getMin() > 1e-4 * Math.abs(found.getMax()));
    }

    /** With the dates of the xs, if they are days of a run. */
    void draw(Markup page, PlantCalendar dates) {
        draw(page, Plot.half(Axis.spanning(across, Arrays.stream(xs))).dated(dates), () -> { });
    }

    /** In a rectangle of the caller's, over a backdrop. */
    void draw(Markup page, Plot plot, Runnable backdrop) {
        Axis up = Axis.spanning(title, DoubleStream.concat(
                limits.stream().flatMapToDouble(limit -> DoubleStream.of(0, limit.value())),
                Stream.concat(curves.values().stream(), companions.values().stream()).flatMapToDouble(Arrays::stream)))
                .rounded();
        Map<String, String> classes = new LinkedHashMap<>();
        curves.keySet().forEach(name -> classes.put(name, "c" + classes.size()));
        page.in("figure", () -> {
            page.leaf("figcaption", title).svg(title, plot.right() + 14, plot.bottom() + Plot.FOOT, () -> {
                backdrop.run();
                var pen = new SvgPen(page);
                plot.drawAcross(pen);
                plot.drawUp(pen, up);
                drawCompanions(page, plot, up, classes);
                curves.forEach((name, values) -> page.empty("path", "d", path(plot, up, values),
                        "class", (Arrays.stream(values).allMatch(Double::isFinite) ? "curve " : "curve gaps ")
                                + classes.get(name)));
                limits.forEach(limit -> limit.stretches().forEach(days -> pen.line(plot.x(days.from()),
                        plot.y(up, limit.value()), plot.x(days.to()), plot.y(up, limit.value()), Pen.Stroke.LIMIT)));
            });
            if (classes.size() > 1) {
                Plot.legend(page, classes);
            }
        });
    }

    /** Adds to the legend what it draws. */
    private void drawCompanions(Markup page, Plot plot, Axis up, Map<String, String> legend) {
        companions.forEach((kind, values) -> {
            int[] rows = IntStream.range(0, xs.length).filter(row -> Double.isFinite(values[row])).toArray();
            String style = kind == Companion.LOW ? "band c0" : "c" + kind.colour();
            if (rows.length == 0 || kind == Companion.HIGH) {
                return;
            }
            if (kind == Companion.NOT_FITTED) {
                double left = plot.x(xs[rows[0]]);
                page.empty("rect", "x", left, "y", plot.top(), "width", plot.x(xs[rows[rows.length - 1]]) - left,
                        "height", plot.bottom() - plot.top(), "class", "period " + style);
            }
            if (kind == Companion.LOW) {
                page.empty("path", "d", band(plot, up, rows), "class", style);
            } else if (kind.isPoints()) {
                page.empty("path", "d", IntStream.of(rows).mapToObj(row -> "M" + Math.round(plot.x(xs[row])) + " "
                        + Math.round(plot.y(up, values[row])) + "h0").distinct().collect(Collectors.joining()),
                        "class", (rows.length > plot.right() / 2 ? "points dense " : "points ") + style);
            } else {
                page.empty("path", "d", path(plot, up, values), "class", "curve thin " + style);
            }
            legend.put(kind == Companion.LOW ? "band" : kind.words(), style);
        });
    }

    /** The outline of all that lies between the edges, pixel by pixel. */
    private String band(Plot plot, Axis up, int... rows) {
        Map<Integer, DoubleSummaryStatistics> pixels = new TreeMap<>();
        for (int row : rows) {
            DoubleSummaryStatistics seen = pixels.computeIfAbsent((int) Math.round(plot.x(xs[row])),
                    pixel -> new DoubleSummaryStatistics());
            DoubleStream.of(companions.get(Companion.LOW)[row], companions.get(Companion.HIGH)[row])
                    .filter(Double::isFinite).forEach(value -> seen.accept(plot.y(up, value)));
        }
        Deque<String> outline = new ArrayDeque<>();
        pixels.forEach((pixel, seen) -> {
            outline.addFirst(pixel + " " + Markup.pixels(seen.getMin()));
            outline.addLast(pixel + " " + Markup.pixels(seen.getMax()));
        });
        return "M" + String.join("L", outline) + "Z";
    }

    /** Keeps the lowest and the highest point of each pixel, in their order, so that no peak is lost. */
    private String path(Plot plot, Axis up, double[] values) {
        var path = new StringBuilder();
        boolean joined = false;
        int row = 0;
        while (row < xs.length) {
            int pixel = (int) plot.x(xs[row]);
            int least = -1;
            int most = -1;
            for (; row < xs.length && (int) plot.x(xs[row]) == pixel; row++) {
                if (Double.isFinite(values[row])) {
                    least = least < 0 || values[row] < values[least] ? row : least;
                    most = most < 0 || values[row] >= values[most] ? row : most;
                }
            }
            if (least >= 0) {
                path.append(joined ? 'L' : 'M').append(point(plot, up, values, Math.min(least, most)));
                // A point alone shows only as a line of no length.
                if (least != most || !joined) {
                    path.append('L').append(point(plot, up, values, Math.max(least, most)));
                }
            }
            joined = Double.isFinite(values[row - 1]);
        }
        return path.toString();
    }

    private String point(Plot plot, Axis up, double[] values, int row) {
        return Markup.pixels(plot.x(xs[row])) + " " + Markup.pixels(plot.y(up, values[row]));
    }
}
