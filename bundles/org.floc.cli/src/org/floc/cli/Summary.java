package org.floc.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Provenance;
import org.floc.api.result.Result;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.data.Units;
import org.floc.engine.Metric;
import org.floc.report.Digest;
import org.floc.report.Report;

/**
 * What {@code run} says of a result.
 *
 * @param seconds the shortest time of all repeats
 */
record Summary(Result result, double seconds) {
    private static final int MOST_FIGURES = 20;

    Map<String, Object> json() {
        Map<String, Double> metrics = new LinkedHashMap<>();
        Map<String, String> units = new LinkedHashMap<>();
        for (Metric metric : result.metrics()) {
            metrics.put(metric.key(), metric.value());
            units.put(metric.key(), metric.unit());
        }
        Provenance run = result.provenance();
        return Json.object("plant", run.plant(), "study", run.study(), "solver", run.solver(), "seconds", seconds,
                "version", run.version(), "plantHash", run.plantHash(), "seed", run.seed(), "settings", run.settings(),
                "overrides", run.overrides(), "metrics", metrics, "units", units, "changes", result.changes(),
                "limits", result.limits().stream().map(limit -> Json.object("quantity", limit.quantity(),
                        "value", limit.value(), "limit", limit.limit(), "met", limit.isMet(),
                        "season", limit.season().map(Object::toString).orElse(""))).toList(),
                "warnings", result.warnings());
    }

    void print(Terminal terminal) {
        Provenance run = result.provenance();
        var digest = new Digest(result);
        terminal.line((run.plant().isBlank() ? "" : run.plant() + ": ") + run.study() + " (solver " + run.solver()
                + ", " + Digest.roughly(seconds) + " s)");
        printEffluent(terminal);
        digest.comparisons().forEach((name, table) -> printTurned(terminal, name, table));
        List<Metric> figures = digest.uncompared();
        if (!figures.isEmpty()) {
            terminal.heading("Figures"
                    + (figures.size() > MOST_FIGURES ? ", the first " + MOST_FIGURES + " of " + figures.size() : ""));
            terminal.table(figures.stream().limit(MOST_FIGURES).map(figure -> List.of(Digest.label(figure.key()),
                    Numbers.format(figure.value()), Units.display(figure.unit()))).toList(), 1);
        }
        List<Metric> balances = digest.under("balance.");
        if (!balances.isEmpty()) {
            terminal.heading("Balances, as the share that is unaccounted for");
            terminal.line(balances.stream().map(balance -> balance.key() + " " + Digest.roughly(balance.value()))
                    .collect(Collectors.joining("   ", "  ", "")));
        }
        if (!result.changes().isEmpty()) {
            terminal.heading("To use what was found");
            Report.options(result).forEach(option -> terminal.line("  " + option));
        }
    }

    void printEffluent(Terminal terminal) {
        var digest = new Digest(result);
        if (!digest.effluent().isEmpty()) {
            terminal.heading("Effluent" + digest.verdict().map(verdict -> ". " + verdict).orElse(""));
            terminal.table(digest.effluent().stream().map(Summary::row).toList(), 1);
        } else {
            digest.verdict().ifPresent(terminal::heading);
        }
    }

    /** With a column for each of its few rows. */
    private static void printTurned(Terminal terminal, String name, Table table) {
        terminal.heading(Digest.label(name));
        terminal.table(IntStream.range(0, table.columns().size()).mapToObj(index -> Stream.concat(
                Stream.of(table.columns().get(index).name(), Units.display(table.columns().get(index).unit())),
                table.rows().stream().map(row -> row.get(index) instanceof Double number ? Numbers.format(number)
                        : row.get(index).toString())).toList()).toList());
    }

    private static List<String> row(Digest.Quality line) {
        return List.of(line.label(), Numbers.format(line.value()), Units.display(line.unit()),
                line.verdict().map(verdict -> (verdict.isMet() ? "within " : "ABOVE  ")
                        + Numbers.format(verdict.limit())).orElse(""));
    }
}
