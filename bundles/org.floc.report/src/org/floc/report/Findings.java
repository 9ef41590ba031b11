package org.floc.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.floc.api.result.Verdict;
import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.data.Units;
import org.floc.engine.Metric;
import org.floc.model.Element;
import org.floc.model.Plant;
import org.floc.model.Vessel;

/** The sections that are made of a result's metrics. One with nothing to say is left out. */
record Findings(Markup page, Digest digest) {
    private static final List<String> IN_TANKS = List.of("S_O", "S_NH", "S_NO", "S_PO4", "COD", "TSS", "level");
    private static final int MOST_BEFORE_CHARTS = 12;
    private static final int MOST_FIGURES = 60;
    /** The share of its bar's width at which a limit stands, in per cent. */
    private static final double LIMIT_AT = 70;

    /** The verdict with its reasons, those of the scenarios, and the other warnings. */
    void verdict() {
        Verdict verdict = digest.result().verdict();
        banner(style(verdict), verdict.headline(), verdict.reasons());
        if (!digest.result().scenarios().isEmpty()) {
            page.in("dl", () -> digest.result().scenarios().forEach((name, own) -> page.leaf("dt", name)
                    .leaf("dd", own.headline(), "class", style(own))));
        }
        if (!digest.furtherWarnings().isEmpty()) {
            banner("warnings", "Warnings", digest.furtherWarnings());
        }
    }

    private void banner(String style, String title, List<String> items) {
        page.in("div", () -> {
            page.leaf("b", title);
            if (!items.isEmpty()) {
                page.in("ul", () -> items.forEach(item -> page.leaf("li", item)));
            }
        }, "class", "banner " + style);
    }

    private static String style(Verdict verdict) {
        return switch (verdict.status()) {
            case MET -> "met";
            case BROKEN -> "broken";
            case PARTLY_JUDGED, NOT_JUDGED -> "open";
            case NOT_APPLICABLE -> "aside";
        };
    }

    void effluent() {
        List<Quality> lines = Quality.of(digest.result());
        if (lines.isEmpty()) {
            return;
        }
        page.in("section", () -> {
            page.leaf("h2", "Effluent").in("table", () -> {
                page.in("thead", () -> page.in("tr", () -> page.leaf("th", "").leaf("th", "Value", "class", "n")
                        .leaf("th", "").leaf("th", "Limit", "class", "n").leaf("th", "", "colspan", 2)));
                page.in("tbody", () -> lines.forEach(line -> page.in("tr", () -> quality(line))));
            });
            page.leaf("p", "Unless its name says otherwise, a value is the mean over the judged period, or its part "
                    + "in a season, weighted by flow.", "class", "note");
        });
    }

    private void quality(Quality line) {
        amount(line.label(), line.value(), line.unit());
        if (line.standing() == Quality.Standing.NO_LIMIT) {
            page.leaf("td", "", "colspan", 3);
            return;
        }
        String words = line.standing().words();
        page.leaf("td", line.bound(), "class", "n whole");
        if (line.isJudged()) {
            page.in("td", () -> page.svg(words, 100, 12, () -> page
                    .empty("rect", "y", 2, "width", Math.clamp(LIMIT_AT * line.ofLimit(), 0.5, 100), "height", 8,
                            "class", "slot " + words)
                    .empty("rect", "x", LIMIT_AT, "width", 1.5, "height", 12)), "class", "bar");
            page.leaf("td", words, "class", words);
        } else {
            page.leaf("td", words, "colspan", 2, "class",
                    line.standing() == Quality.Standing.NOT_JUDGED ? "n open" : "n unit");
        }
    }

    void figures() {
        // Where charts tell the findings, a long list would only push them out of sight.
        int most = digest.result().tables().keySet().stream().allMatch(name -> digest.result().charts(name).isEmpty())
                ? MOST_FIGURES : MOST_BEFORE_CHARTS;
        FigureGroup.of(digest.result(), digest.uncompared()).forEach(group -> page.in("section", () -> {
            List<Metric> figures = group.figures();
            page.leaf("h2", group.title());
            page.in("table", () -> page.in("tbody", () -> figures.stream().limit(most).forEach(figure -> page
                    .in("tr", () -> amount(Digest.label(figure.key()), figure.value(), figure.unit())))));
            if (figures.size() > most) {
                page.leaf("p", "metrics.csv has " + (figures.size() - most) + " more.", "class", "note");
            }
            if (!group.note().isEmpty()) {
                page.leaf("p", group.note(), "class", "note");
            }
        }));
    }

    private void amount(String name, double value, String unit) {
        page.leaf("td", name).leaf("td", Double.isNaN(value) ? "–" : Numbers.format(value), "class", "n")
                .leaf("td", Units.display(unit), "class", "unit");
    }

    void tanks(Plant plant) {
        Map<String, Metric> means = new HashMap<>();
        digest.under("mean.").forEach(mean -> means.put(mean.key(), mean));
        List<String> tanks = plant.getElements().stream().filter(Vessel.class::isInstance)
                .map(Element::getName).filter(tank -> IN_TANKS.stream()
                        .anyMatch(quantity -> means.containsKey(tank + "." + quantity))).toList();
        List<Column> quantities = IN_TANKS.stream().flatMap(quantity -> tanks.stream()
                .map(tank -> means.get(tank + "." + quantity)).filter(Objects::nonNull).limit(1)
                .map(mean -> new Column(quantity, mean.unit()))).toList();
        if (quantities.isEmpty()) {
            return;
        }
        List<List<Object>> rows = tanks.stream().map(tank -> Stream.<Object>concat(Stream.of(tank), quantities.stream()
                .map(quantity -> digest.result().metric("mean." + tank + "." + quantity.name()).orElse(Double.NaN)))
                .toList()).toList();
        page.in("section", () -> {
            Tables.whole(page.leaf("h2", "In the tanks"),
                    new Table(Stream.concat(Stream.of(new Column("", "")), quantities.stream()).toList(), rows));
            page.leaf("p", "Means over time in the judged period.", "class", "note");
        });
    }
}
