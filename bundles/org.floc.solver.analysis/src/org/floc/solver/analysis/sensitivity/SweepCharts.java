package org.floc.solver.analysis.sensitivity;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.api.batch.MetricTable;
import org.floc.api.result.Chart;
import org.floc.data.Column;

/**
 * Each metric of a sweep against each path. With two paths, the other's values are the curves; with more, a curve is
 * the mean over all others. A curve is level where its path moves the metric by no more than the solver's noise.
 */
record SweepCharts(List<SweepAxis> axes, MetricTable metrics, int runs, SolverNoise noise) {
    private static final int MOST_CHARTS = 36;
    private static final int MOST_CURVES = 8;

    List<Chart> of(List<Column> figures) {
        List<SweepAxis> varied = axes.stream().filter(axis -> axis.size() > 1).toList();
        return figures.stream().flatMap(figure -> varied.stream().map(axis -> chart(figure, axis,
                varied.stream().filter(other -> other != axis).toList(),
                noise.isIdle(figures.indexOf(figure), axes.indexOf(axis))))).limit(MOST_CHARTS).toList();
    }

    private Chart chart(Column figure, SweepAxis axis, List<SweepAxis> others, boolean idle) {
        boolean numbers = axis.cells().getFirst() instanceof Double;
        List<Integer> order = IntStream.range(0, axis.size()).boxed()
                .sorted(Comparator.comparingDouble(place -> numbers ? (Double) axis.cells().get(place) : 0)).toList();
        Map<String, List<Double>> curves = new LinkedHashMap<>();
        String title = figure.name();
        if (others.size() == 1 && others.getFirst().size() <= MOST_CURVES) {
            SweepAxis other = others.getFirst();
            IntStream.range(0, other.size()).forEach(place -> curves.put(other.texts().get(place),
                    means(figure, axis, order, run -> other.place(axes, run) == place)));
            title += ", by " + other.column().name();
        } else {
            curves.put(figure.name(), means(figure, axis, order, run -> true));
            title += others.isEmpty() ? "" : ", mean over the other paths";
        }
        if (idle) {
            curves.replaceAll((name, curve) -> level(curve));
            title += " (not moved)";
        }
        return numbers ? new Chart.Lines(title, axis.column(), figure,
                order.stream().map(place -> (Double) axis.cells().get(place)).toList(), curves)
                : new Chart.Bars(axis.column().name() + ": " + title, figure, axis.texts(), curves.entrySet().stream()
                        .map(curve -> new Chart.Bar(curve.getKey(), curve.getValue(), List.of())).toList());
    }

    private static List<Double> level(List<Double> curve) {
        Double first = curve.stream().filter(Double::isFinite).findFirst().orElse(Double.NaN);
        return curve.stream().map(value -> value.isNaN() ? value : first).toList();
    }

    /** A mean with a run missing would stand for other values than its neighbours do, and so is NaN. */
    private List<Double> means(Column figure, SweepAxis axis, List<Integer> order, IntPredicate counted) {
        Map<Integer, Double> means = IntStream.range(0, runs).filter(counted).boxed()
                .collect(Collectors.groupingBy(run -> axis.place(axes, run),
                        Collectors.averagingDouble(run -> metrics.value(run, figure.name()).orElse(Double.NaN))));
        return order.stream().map(means::get).toList();
    }
}
