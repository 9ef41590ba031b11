package org.floc.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Chart;
import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Units;

/** Lays out a {@link Chart} without its title, once for every front. */
public final class ChartPainter {
    /** The height of a line of text. */
    private static final int LINE = 15;
    private static final int USUAL_HEIGHT = 240;
    private static final int MOST_BARS = 30;

    private final Pen pen;
    private final double width;
    private final double height;

    /** The room that a name takes. */
    private record Room(double left, double right, double middle) {
        boolean meets(Room other) {
            return left < other.right && other.left < right && Math.abs(middle - other.middle) < LINE - 3;
        }
    }

    public ChartPainter(Pen pen, double width, double height) {
        this.pen = pen;
        this.width = width;
        this.height = height;
    }

    /** How high a chart should be. */
    public static int height(Chart chart) {
        return chart instanceof Chart.Bars bars ? Plot.FOOT + LINE + 6
                + Math.min(MOST_BARS, bars.labels().size()) * Math.max(LINE + 1, 4 + 8 * bars.bars().size())
                : USUAL_HEIGHT;
    }

    public void paint(Chart chart) {
        switch (chart) {
            case Chart.Bars bars -> paintBars(bars);
            case Chart.Points points -> paintPoints(points);
            case Chart.Lines lines -> paintLines(lines);
            case Chart.Histogram histogram -> paintHistogram(histogram);
        }
    }

    private void paintBars(Chart.Bars chart) {
        List<String> labels = chart.labels().stream().limit(MOST_BARS).map(label -> pen.fitted(label, width * 0.4))
                .toList();
        double left = 10 + labels.stream().mapToDouble(pen::width).max().orElse(0);
        Axis across = axis(chart.value(), Stream.concat(Stream.of(0.0), chart.bars().stream().flatMap(bar -> IntStream
                .range(0, labels.size()).mapToObj(row -> bar.values().get(row) + margin(bar, row)))));
        Plot plot = frame(across, left);
        legend(chart.bars().stream().map(Chart.Bar::name).toList());
        double pitch = (plot.bottom() - plot.top()) / labels.size();
        double thickness = Math.min(24, pitch - 4) / chart.bars().size();
        for (int row = 0; row < labels.size(); row++) {
            double middle = plot.top() + (row + 0.5) * pitch;
            pen.text(labels.get(row), left - 6, middle, Pen.Anchor.END);
            for (int colour = 0; colour < chart.bars().size(); colour++) {
                Chart.Bar bar = chart.bars().get(colour);
                double value = bar.values().get(row);
                double margin = margin(bar, row);
                double y = middle + (colour + 0.5 - chart.bars().size() / 2.0) * thickness;
                if (Double.isFinite(value)) {
                    pen.box(Math.min(plot.x(0), plot.x(value)), y - thickness / 2,
                            Math.max(1, Math.abs(plot.x(value) - plot.x(0))), thickness, colour,
                            chart.labels().get(row) + ", " + bar.name() + ": " + amount(value, chart.value()));
                    if (margin > 0) {
                        pen.line(plot.x(value - margin), y, plot.x(value + margin), y, Pen.Stroke.MARK);
                    }
                }
            }
        }
        if (labels.size() < chart.labels().size()) {
            pen.text("… and " + (chart.labels().size() - labels.size()), 0, plot.bottom() + 27, Pen.Anchor.START);
        }
    }

    private static double margin(Chart.Bar bar, int row) {
        return bar.margins().isEmpty() || bar.margins().get(row).isNaN() ? 0 : bar.margins().get(row);
    }

    private void paintPoints(Chart.Points chart) {
        Plot plot = frame(axis(chart.across(), Stream.concat(Stream.of(0.0), chart.xs().stream())), Plot.LEFT);
        Axis up = upright(plot, axis(chart.up(), Stream.concat(Stream.of(0.0), chart.ys().stream())));
        List<Integer> shown = IntStream.range(0, chart.labels().size())
                .filter(row -> Double.isFinite(chart.xs().get(row) + chart.ys().get(row))).boxed().toList();
        List<Room> taken = new ArrayList<>();
        for (int row : shown) {
            double x = plot.x(chart.xs().get(row));
            double y = plot.y(up, chart.ys().get(row));
            pen.dot(x, y, 0, chart.labels().get(row) + ": " + amount(chart.xs().get(row), chart.across()) + ", "
                    + amount(chart.ys().get(row), chart.up()));
            taken.add(new Room(x - 3, x + 3, y));
        }
        for (int index = 0; index < shown.size(); index++) {
            String label = pen.fitted(chart.labels().get(shown.get(index)), width / 3);
            Room dot = taken.get(index);
            double reach = pen.width(label) + 3;
            Stream.of(new Room(dot.right + 3, dot.right + reach, dot.middle),
                    new Room(dot.left - reach, dot.left - 3, dot.middle))
                    .filter(room -> room.left > plot.left() && room.right < width
                            && taken.stream().noneMatch(room::meets)).findFirst().ifPresent(room -> {
                                boolean after = room.left > dot.left;
                                pen.text(label, after ? room.left : room.right, room.middle,
                                        after ? Pen.Anchor.START : Pen.Anchor.END);
                                taken.add(room);
                            });
        }
    }

    private void paintLines(Chart.Lines chart) {
        Plot plot = frame(axis(chart.across(), chart.xs().stream()), Plot.LEFT);
        Axis up = upright(plot, axis(chart.up(), chart.curves().values().stream().flatMap(List::stream)));
        List<String> names = List.copyOf(chart.curves().keySet());
        legend(names);
        for (int colour = 0; colour < names.size(); colour++) {
            List<Double> ys = chart.curves().get(names.get(colour));
            for (int row = 0; row < ys.size(); row++) {
                double x = chart.xs().get(row);
                if (row > 0 && Double.isFinite(ys.get(row - 1) + ys.get(row))) {
                    pen.join(plot.x(chart.xs().get(row - 1)), plot.y(up, ys.get(row - 1)), plot.x(x),
                            plot.y(up, ys.get(row)), colour);
                }
                if (Double.isFinite(ys.get(row))) {
                    pen.dot(plot.x(x), plot.y(up, ys.get(row)), colour, names.get(colour) + " at "
                            + amount(x, chart.across()) + ": " + amount(ys.get(row), chart.up()));
                }
            }
        }
    }

    /** The bins have a round width, and one ends at the limit. */
    private void paintHistogram(Chart.Histogram chart) {
        Axis across = axis(chart.value(), Stream.concat(chart.values().stream(), chart.limit().stream().boxed()));
        double[] ticks = across.ticks();
        double step = (ticks[1] - ticks[0]) / (chart.values().size() < 60 ? 2 : 5);
        double origin = chart.limit().orElse(across.low());
        Map<Long, Double> shares = new TreeMap<>();
        chart.values().stream().filter(Double::isFinite).forEach(value -> shares.merge(
                (long) Math.ceil((Math.max(value, across.low() + step / 1000) - origin) / step),
                100.0 / chart.values().size(), Double::sum));
        Plot plot = frame(across, Plot.LEFT);
        var share = new Column("share", "%");
        Axis up = upright(plot, axis(share, Stream.concat(Stream.of(0.0), shares.values().stream())));
        shares.forEach((bin, percent) -> {
            double end = origin + bin * step;
            double top = plot.y(up, percent);
            pen.box(plot.x(end - step) + 0.5, top, Math.max(1, plot.x(end) - plot.x(end - step) - 1),
                    plot.bottom() - top, chart.limit().isPresent() && bin > 0 ? 1 : 0,
                    Numbers.format(end - step) + " to " + amount(end, chart.value()) + ": " + amount(percent, share));
        });
        chart.limit().ifPresent(limit -> {
            pen.line(plot.x(limit), plot.top(), plot.x(limit), plot.bottom(), Pen.Stroke.LIMIT);
            pen.text("limit", Math.max(plot.x(limit), Plot.LEFT + 24), LINE / 2.0, Pen.Anchor.MIDDLE);
        });
    }

    private static Axis axis(Column column, Stream<Double> values) {
        return Axis.spanning(Columns.header(column), values.mapToDouble(Double::doubleValue)).rounded();
    }

    private Plot frame(Axis across, double left) {
        var plot = new Plot(across, left, LINE + 6, width - 22, height - Plot.FOOT);
        plot.drawAcross(pen);
        return plot;
    }

    private Axis upright(Plot plot, Axis up) {
        plot.drawUp(pen, up);
        pen.text(pen.fitted(up.title(), width * 0.35), 0, LINE / 2.0, Pen.Anchor.START);
        return up;
    }

    private void legend(List<String> names) {
        double right = width - 22;
        double room = width * 0.65 / names.size() - 18;
        int cut = names.stream().anyMatch(name -> pen.width(name) > room) ? sharedStart(names) : 0;
        for (int colour = names.size() - 1; colour >= 0 && names.size() > 1; colour--) {
            String name = pen.fitted(cut > 1 ? "…" + names.get(colour).substring(cut) : names.get(colour), room);
            pen.text(name, right - pen.width(name), LINE / 2.0, Pen.Anchor.START);
            right -= pen.width(name) + 18;
            pen.box(right + 6, 3, 9, 9, colour, names.get(colour));
        }
    }

    /** How many letters all names begin with. Where room is short they go first, since they tell none apart. */
    private static int sharedStart(List<String> names) {
        String first = names.getFirst();
        return (int) IntStream.range(1, first.length())
                .takeWhile(end -> names.stream().allMatch(name -> name.startsWith(first.substring(0, end)))).count();
    }

    private static String amount(double value, Column column) {
        return (Numbers.format(value) + " " + Units.display(column.unit())).strip();
    }
}
