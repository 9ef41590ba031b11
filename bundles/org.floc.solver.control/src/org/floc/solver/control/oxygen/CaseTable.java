package org.floc.solver.control.oxygen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.Table;

/**
 * Trials that differ in a few values, and give a table with one row each.
 *
 * @param trial makes a trial from the values of a row
 */
record CaseTable(String name, List<Column> varied, List<double[]> points, Function<double[], ControlCase> trial) {
    static final List<String> NAMES = List.of("weights", "horizon", "sampling", "respiration", "load");

    /** The weights of Ujazdowski (2026, 7.2) for the one, and Tables 4 to 7 of Piotrowski et al. (2021). */
    static List<CaseTable> all(ControlCase drawn, ControlCase of2021) {
        ControlCase supervised = of2021.underSupervisor(1, 1);
        Column error = new Column("error", "%");
        List<double[]> errors = each(-40, -30, -20, 0, 20, 30, 40);
        return List.of(
                new CaseTable("weights", Column.plain("tracking", "energyWeight", "smoothness"), tenths(),
                        at -> drawn.with("tracking", at[0]).with("energy", at[1]).with("smoothness", at[2])),
                new CaseTable("horizon", Column.plain("moves"), each(2, 5, 8, 10),
                        at -> supervised.with(Map.of("blocks", "1 ".repeat((int) at[0])))),
                new CaseTable("sampling", List.of(new Column("period", "min")), each(1, 1.25, 2, 2.5, 10.0 / 3, 5, 12),
                        at -> supervised.every(at[0])),
                new CaseTable("respiration", List.of(error), errors, at -> drawn.with("respirationError", at[0])),
                new CaseTable("respiration-2021", List.of(error), errors, at ->
                        supervised.with("respirationError", at[0])),
                new CaseTable("load", List.of(new Column("strength", "%"), new Column("inflow", "%")),
                        Stream.of(50, 100, 200).flatMap(strength -> Stream.of(60, 100, 140)
                                .map(inflow -> new double[] {strength, inflow})).toList(),
                        at -> of2021.underSupervisor(at[0] / 100, at[1] / 100)));
    }

    /** The 66 ways to share ten tenths among three. */
    private static List<double[]> tenths() {
        return IntStream.rangeClosed(0, 10).boxed().flatMap(first -> IntStream.rangeClosed(0, 10 - first)
                .mapToObj(second -> new double[] {first / 10.0, second / 10.0, (10 - first - second) / 10.0})).toList();
    }

    private static List<double[]> each(double... values) {
        return Arrays.stream(values).mapToObj(value -> new double[] {value}).toList();
    }

    /** Runs the trials, and tells the listener of each as it ends. */
    Table run(CaseRunner bench, Consumer<CaseRunner.Outcome> listener) {
        List<List<Object>> rows = new ArrayList<>();
        bench.run(points.stream().map(trial).toList(), false).forEachOrdered(outcome -> {
            rows.add(Stream.concat(Table.cells(points.get(rows.size())).stream(), outcome.figures().stream()).toList());
            listener.accept(outcome);
        });
        return new Table(Stream.concat(varied.stream(), CaseRunner.FIGURES.stream()).toList(), rows);
    }
}
