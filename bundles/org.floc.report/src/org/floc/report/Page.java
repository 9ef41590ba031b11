package org.floc.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.result.Chart;
import org.floc.api.result.Provenance;
import org.floc.api.result.Result;
import org.floc.api.result.Ternary;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.DatedTables;
import org.floc.data.calendar.PlantCalendar;
import org.floc.model.Note;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.meta.Labels;

/** The HTML of a report: the findings first, then the charts, then what went in. */
final class Page {
    private static final String BALANCES = "balances";
    private static final int LONGEST_SETTING = 400;

    private final Markup page = new Markup();
    private final Report report;
    private final Result result;
    private final Provenance run;
    private final Plant plant;

    Page(Report report) {
        this.report = report;
        result = report.result();
        run = result.provenance();
        plant = report.asRun().plant();
    }

    String html() {
        String name = Labels.isBlank(run.plant()) ? "Unnamed plant" : run.plant();
        page.in("html", () -> {
            page.in("head", () -> page.empty("meta", "charset", "utf-8")
                    .empty("meta", "http-equiv", "Content-Security-Policy",
                            "content", "default-src 'none'; style-src 'unsafe-inline'")
                    .empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                    .leaf("title", name + ": " + run.study()).leaf("style", style()));
            page.in("body", () -> {
                page.in("header", () -> heading(name));
                findings();
                if (!result.changes().isEmpty()) {
                    section("To use what was found",
                            () -> page.leaf("pre", String.join(" ", Report.options(result))));
                }
                shapes();
                notes();
                section("Inputs", new Inputs(page, plant, report.asRun().folder())::write);
                section("To repeat this run", this::provenance);
            });
        }, "lang", "en");
        return "<!DOCTYPE html>\n" + page + "\n";
    }

    /** The sheet is escaped like any text, and so must do without angle brackets, ampersands and double quotes. */
    private static String style() {
        try (InputStream in = Page.class.getResourceAsStream("report.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException("The report's style sheet cannot be read; install Floc again", e);
        }
    }

    private void heading(String name) {
        page.leaf("h1", name);
        if (!Labels.isBlank(plant.getDescription())) {
            page.leaf("p", plant.getDescription(), "class", "about");
        }
        String about = plant.getStudies().stream().filter(study -> Objects.equals(study.getName(), run.study()))
                .findFirst().map(Study::getDescription).orElse("");
        page.in("p", () -> page.leaf("b", "Study " + run.study() + ".").text(" " + about));
        if (!run.overrides().isEmpty()) {
            page.in("p", () -> page.leaf("b", "Changed for this run:").text(" " + run.overrides().entrySet().stream()
                    .map(change -> change.getKey() + " = " + change.getValue()).collect(Collectors.joining(", "))));
        }
    }

    private void findings() {
        var findings = new Findings(page, new Digest(result));
        findings.verdict();
        new Sketch(page, plant).draw();
        page.in("div", () -> {
            findings.effluent();
            findings.figures();
        }, "class", "findings");
        findings.tanks(plant);
        if (result.tables().containsKey(BALANCES)) {
            section("Balances", () -> {
                Tables.excerpt(page, BALANCES, result.tables().get(BALANCES));
                page.leaf("p", "Over the whole run. Oxygen and nitrate count as negative COD. The error is what is "
                        + "unaccounted for, as a share of what came in.", "class", "note");
            });
        }
    }

    /** What the engineer wrote on the diagram and about the elements. */
    private void notes() {
        List<String> notes = Stream.concat(plant.getDiagram().getNotes().stream().map(Note::getText),
                plant.getElements().stream().filter(element -> !Labels.isBlank(element.getDescription()))
                        .map(element -> element.getName() + ": " + element.getDescription()))
                .filter(note -> !Labels.isBlank(note)).toList();
        if (!notes.isEmpty()) {
            section("Notes", () -> notes.forEach(note -> page.leaf("p", note, "class", "remark")));
        }
    }

    private void shapes() {
        result.fronts().forEach((name, front) -> section(Digest.title(name), () -> {
            page.in("div", () -> ScatterChart.of(front).forEach(chart -> chart.draw(page)), "class", "pair");
            front.present().ifPresent(row -> Plot.legend(page, Map.of("The plant as it is", "c1")));
            Tables.excerpt(page, name, front.points());
        }));
        result.schedules().forEach((name, schedule) -> section(Digest.title(name), () -> {
            new GanttChart(schedule, result.calendar()).draw(page);
            page.in("details", () -> Tables.excerpt(page.leaf("summary", "As a table"), name,
                    DatedTables.of(schedule.table(), result.calendar())));
        }));
        result.series().forEach(this::series);
        result.tables().forEach((name, table) -> {
            if (!BALANCES.equals(name)) {
                section(Digest.title(name), () -> {
                    draw(table, result.charts(name));
                    Tables.excerpt(page, name, DatedTables.of(table, result.calendar()));
                });
            }
        });
    }

    private void draw(Table table, List<Chart> named) {
        if (named.isEmpty()) {
            Ternary.of(table).map(TernaryChart::of).ifPresentOrElse(
                    plots -> page.in("div", () -> plots.forEach(plot -> plot.draw(page)), "class", "pair"),
                    () -> charts(ChartChoice.ofTable(table), PlantCalendar.UNDATED));
        } else {
            page.in("div", () -> named.forEach(new SvgPen(page)::draw), "class", "pair");
        }
    }

    private void series(String name, TimeSeries series) {
        boolean isProbes = Result.PROBES.equals(name);
        List<LineChart> charts = isProbes ? ChartChoice.ofProbes(series, plant, result)
                : ChartChoice.ofSeries(series);
        if (isProbes && !LoopColumns.of(plant, series).isEmpty()) {
            section("Control", () -> charts(ChartChoice.ofLoops(series, plant), result.calendar()));
        }
        section(isProbes ? "Over time" : Digest.title(name), () -> {
            charts(charts, result.calendar());
            page.leaf("p", (charts.isEmpty() ? "Nothing changes over time. " : "") + name + ".csv has all "
                    + series.columns().size() + " columns.", "class", "note");
        });
    }

    private void charts(List<LineChart> charts, PlantCalendar dates) {
        page.in("div", () -> charts.forEach(chart -> chart.draw(page, dates)), "class", "pair");
    }

    private void provenance() {
        page.leaf("pre", report.command().stream().map(Report::quoted).collect(Collectors.joining(" ")));
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Floc", run.version());
        facts.put("Plant's hash", run.plantHash());
        facts.put("Solver", run.solver());
        facts.put("Seed", Long.toString(run.seed()));
        facts.put("Time taken", Digest.roughly(run.seconds()) + " s");
        Map<String, String> settings = new LinkedHashMap<>();
        run.settings().forEach((name, value) -> settings.put("study." + name,
                value.length() > LONGEST_SETTING ? value.length() + " characters, in the plant file" : value));
        page.in("div", () -> List.of(facts, settings).forEach(pairs -> Tables.pairs(page, pairs)), "class", "pair");
    }

    private void section(String title, Runnable content) {
        page.in("section", () -> {
            page.leaf("h2", title);
            content.run();
        });
    }
}
