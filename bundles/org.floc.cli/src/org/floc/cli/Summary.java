package org.floc.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Provenance;
import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.data.Units;
import org.floc.engine.EffluentLimit;
import org.floc.engine.Judgement;
import org.floc.engine.Metric;
import org.floc.model.meta.LimitForm;
import org.floc.report.Digest;
import org.floc.report.FigureGroup;
import org.floc.report.Quality;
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
        Map<String, Object> scenarios = new LinkedHashMap<>();
        result.scenarios().forEach((name, verdict) -> scenarios.put(name, json(verdict)));
        Provenance run = result.provenance();
        return Json.object("plant", run.plant(), "study", run.study(), "solver", run.solver(), "seconds", seconds,
                "version", run.version(), "plantHash", run.plantHash(), "seed", run.seed(), "settings", run.settings(),
                "overrides", run.overrides(), "metrics", metrics, "units", units, "changes", result.changes(),
                "verdict", json(result.verdict()), "scenarios", scenarios,
                "limits", result.limits().stream().map(this::json).toList(),
                "unjudged", result.unjudged().stream().map(this::json).toList(), "warnings", result.warnings());
    }

    static Map<String, Object> json(Verdict verdict) {
        return Json.object("status", verdict.status().words(), "headline", verdict.headline(),
                "reasons", verdict.reasons());
    }

    private Map<String, Object> json(Judgement.Verdict verdict) {
        return json(verdict.judged(), Json.object("value", verdict.value(), "met", verdict.isMet()));
    }

    private Map<String, Object> json(Judgement.Unjudged open) {
        return json(open.limit(), Json.object("reason", open.reason(), "outOfSeason", open.isOutOfSeason()));
    }

    private Map<String, Object> json(EffluentLimit limit, Map<String, Object> finding) {
        LimitForm form = limit.form();
        Map<String, Object> all = new LinkedHashMap<>(Json.object("quantity", limit.quantity(), "label", limit.label(),
                "measure", form.measure().getLiteral(), "sample", form.sample().getLiteral(),
                "percentile", form.percentile(), "season", limit.season().map(Object::toString).orElse(""),
                "limit", limit.maximum(), "unit", result.unit(limit.quantity(), form)));
        all.putAll(finding);
        return all;
    }

    void print(SafeOutput terminal) {
        Provenance run = result.provenance();
        var digest = new Digest(result);
        terminal.line((run.plant().isBlank() ? "" : run.plant() + ": ") + run.study() + " (solver " + run.solver()
                + ", " + Digest.roughly(seconds) + " s)");
        printEffluent(terminal);
        digest.comparisons().forEach((name, table) -> printTurned(terminal, name, table));
        printFigures(terminal);
        List<Metric> balances = digest.balances();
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

    /** The verdict with its reasons, and the effluent beside the permit. */
    void printEffluent(SafeOutput terminal) {
        terminal.heading(result.verdict().headline());
        terminal.table(result.verdict().reasons().stream().map(List::of).toList());
        if (!result.scenarios().isEmpty()) {
            terminal.heading("Scenarios");
            terminal.table(result.scenarios().entrySet().stream()
                    .map(each -> List.of(each.getKey(), each.getValue().headline())).toList());
        }
        List<Quality> lines = Quality.of(result);
        if (!lines.isEmpty()) {
            terminal.heading("Effluent");
            terminal.table(lines.stream().map(Summary::row).toList(), 1);
        }
    }

    void printFigures(SafeOutput terminal) {
        for (FigureGroup group : FigureGroup.of(result, new Digest(result).uncompared())) {
            List<Metric> figures = group.figures();
            terminal.heading(group.title()
                    + (figures.size() > MOST_FIGURES ? ", the first " + MOST_FIGURES + " of " + figures.size() : ""));
            terminal.table(figures.stream().limit(MOST_FIGURES).map(figure -> List.of(Digest.label(figure.key()),
                    Numbers.format(figure.value()), Units.display(figure.unit()))).toList(), 1);
            if (!group.note().isEmpty()) {
                terminal.table(List.of(List.of(group.note())));
            }
        }
    }

    /** With a column for each of its few rows. */
    private static void printTurned(SafeOutput terminal, String name, Table table) {
        terminal.heading(Digest.label(name));
        terminal.table(IntStream.range(0, table.columns().size()).mapToObj(index -> Stream.concat(
                Stream.of(table.columns().get(index).name(), Units.display(table.columns().get(index).unit())),
                table.rows().stream().map(row -> row.get(index) instanceof Double number ? Numbers.format(number)
                        : row.get(index).toString())).toList()).toList());
    }

    private static List<String> row(Quality line) {
        String limit = line.standing() == Quality.Standing.NO_LIMIT ? "" : Numbers.format(line.limit());
        return List.of(line.label(), Double.isNaN(line.value()) ? "-" : Numbers.format(line.value()),
                Units.display(line.unit()), switch (line.standing()) {
                    case MET -> (line.isLeast() ? "at least " : "within ") + limit;
                    case BROKEN -> (line.isLeast() ? "BELOW  " : "ABOVE  ") + limit;
                    case NOT_JUDGED -> "NOT JUDGED against " + limit;
                    case OUT_OF_SEASON -> "out of season";
                    case NO_LIMIT -> "";
                });
    }
}
