package org.floc.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.ParetoSet;
import org.floc.data.Column;

/** Two columns of a front against each other. */
record ScatterChart(ParetoSet front, int across, int up) {
    private static final int MOST_CHARTS = 6;

    /** Each pair of objectives. A single one stands against the first other column. */
    static List<ScatterChart> of(ParetoSet front) {
        List<String> names = front.points().columns().stream().map(Column::name).toList();
        List<Integer> columns = new ArrayList<>(
                front.objectives().stream().map(names::indexOf).filter(column -> column >= 0).toList());
        if (columns.size() == 1 && names.size() > 1) {
            columns.addFirst(columns.getFirst() == 0 ? 1 : 0);
        }
        return IntStream.range(0, columns.size()).boxed().flatMap(i -> columns.stream().skip(i + 1)
                .map(other -> new ScatterChart(front, columns.get(i), other))).limit(MOST_CHARTS).toList();
    }

    void draw(Markup page) {
        List<List<Object>> points = Stream.concat(front.points().rows().stream(), front.present().stream()).toList();
        List<Column> columns = front.points().columns();
        double[] xs = Columns.numbers(points, across);
        double[] ys = Columns.numbers(points, up);
        Plot plot = Plot.half(Axis.spanning(Columns.header(columns.get(across)), Arrays.stream(xs)).rounded());
        Axis axis = Axis.spanning(Columns.header(columns.get(up)), Arrays.stream(ys)).rounded();
        page.in("figure", () -> page.leaf("figcaption", axis.title()).svg(axis.title() + " against "
                + plot.across().title(), Plot.WIDTH, Plot.HEIGHT, () -> {
                    plot.drawAcross(new SvgPen(page));
                    plot.drawUp(new SvgPen(page), axis);
                    IntStream.range(0, xs.length).filter(row -> Double.isFinite(xs[row]) && Double.isFinite(ys[row]))
                            .mapToObj(row -> List.<Object>of(Math.round(plot.x(xs[row])),
                                    Math.round(plot.y(axis, ys[row])), row < front.points().rows().size()))
                            .distinct().forEach(at -> page.empty("circle", "cx", at.get(0), "cy", at.get(1),
                                    "r", at.contains(true) ? 3 : 5, "class", at.contains(true) ? "dot c0" : "dot c1"));
                }));
    }
}
