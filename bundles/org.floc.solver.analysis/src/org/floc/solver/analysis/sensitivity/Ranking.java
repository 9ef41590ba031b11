package org.floc.solver.analysis.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Chart;
import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.Table;

/**
 * The figures of each factor for each output, as one table and as metrics. The first figure ranks the factors. All are
 * 0 for a factor whose effect lies within the solver's noise.
 */
final class Ranking {
    /** So many of each output's strongest factors lead the metrics. */
    private static final int LEADERS = 3;

    private final VariedStudy experiment;
    private final List<String> figures;
    private final List<List<Row>> byOutput = new ArrayList<>();

    private record Row(String path, double[] figures) {
    }

    /** Gives the figures of one factor for one output; NaN where they are not known. */
    interface Source {
        double[] of(int output, int factor);
    }

    Ranking(VariedStudy experiment, List<String> figures, Source source) {
        this.experiment = experiment;
        this.figures = figures;
        for (int index = 0; index < experiment.outputs().size(); index++) {
            int output = index;
            byOutput.add(IntStream.range(0, experiment.factors().size())
                    .mapToObj(factor -> new Row(experiment.factors().get(factor).path(),
                            experiment.noise().isIdle(output, factor) ? new double[figures.size()]
                                    : source.of(output, factor)))
                    .sorted(Comparator.comparingDouble(row -> -row.figures()[0])).toList());
        }
    }

    /** The strongest first, and without their owner if all have the same. */
    List<String> labels(int output) {
        List<String> paths = byOutput.get(output).stream().map(Row::path).toList();
        String owner = paths.getFirst().substring(0, paths.getFirst().indexOf('.') + 1);
        return paths.stream().allMatch(path -> path.startsWith(owner))
                ? paths.stream().map(path -> path.substring(owner.length())).toList() : paths;
    }

    List<Double> figure(int output, String name) {
        return byOutput.get(output).stream().map(row -> row.figures()[figures.indexOf(name)]).toList();
    }

    /** Adds the table {@code sensitivity}, and the first figure as {@code FIGURE.OUTPUT.PATH}. */
    void addTo(Result.Builder result, Function<Column, String> unit, IntFunction<List<Chart>> charts) {
        List<List<Object>> rows = new ArrayList<>();
        for (int output = 0; output < byOutput.size(); output++) {
            Column column = experiment.outputs().get(output);
            for (Row row : byOutput.get(output)) {
                List<Object> cells = new ArrayList<>(List.of(row.path(), column.name()));
                cells.addAll(Table.cells(row.figures()));
                cells.add(unit.apply(column));
                rows.add(cells);
            }
            if (experiment.noise().isUnmoved(output)) {
                result.warn(experiment.noise().unmoved(output));
            } else if (byOutput.get(output).stream().noneMatch(row -> row.figures()[0] > 0)) {
                result.warn(column.name() + ": too few runs have it to tell what moves it. Narrow the ranges.");
            }
        }
        for (int most : new int[] {LEADERS, Integer.MAX_VALUE}) {
            for (int output = 0; output < byOutput.size(); output++) {
                Column column = experiment.outputs().get(output);
                byOutput.get(output).stream().limit(most).filter(row -> Double.isFinite(row.figures()[0]))
                        .forEach(row -> result.metric(figures.getFirst() + "." + column.name() + "." + row.path(),
                                row.figures()[0], unit.apply(column)));
            }
        }
        result.table("sensitivity", new Table(Stream.of(List.of("parameter", "output"), figures, List.of("unit"))
                .flatMap(List::stream).map(name -> new Column(name, "")).toList(), rows),
                IntStream.range(0, byOutput.size()).mapToObj(charts).flatMap(List::stream).toList());
    }
}
