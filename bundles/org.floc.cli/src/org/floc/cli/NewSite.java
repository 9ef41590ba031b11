package org.floc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.NewFiles;
import org.floc.data.Table;
import org.floc.data.Units;
import org.floc.design.Brief;
import org.floc.design.SiteComparison;
import org.floc.design.SiteDesign;
import org.floc.design.SiteKind;
import org.floc.design.WorkedLine;
import org.floc.design.YearlyCost;
import org.floc.engine.SimulationException;
import org.floc.report.Report;

/** {@code floc new site}: designs a batch plant, and shows the calculation. */
final class NewSite {
    /** The settings of a brief, for the help. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Brief.SETTINGS.stream().map(setting -> setting.name()
                    + (setting.defaultText().isEmpty() ? "" : "=" + setting.defaultText())
                    + (setting.unit().isEmpty() ? "" : " [" + setting.unit() + "]")).iterator();
        }
    }

    private NewSite() {
    }

    /** The nearest design is written also when none keeps the permit. */
    static int make(FlocCommand floc, Path folder, Map<String, String> texts) throws IOException {
        Brief brief = Brief.of(texts);
        List<SiteKind> kinds = SiteComparison.kinds(brief);
        kinds.forEach(kind -> NewFiles.checkFree(SiteDesign.file(folder, brief, kind)));
        Report.checkWritable(folder);
        SiteComparison all = floc.progress.during(() -> SiteComparison.of(brief, floc.progress));
        for (SiteKind kind : kinds) {
            if (all.design(kind).isPresent()) {
                all.design(kind).get().saveAs(SiteDesign.file(folder, brief, kind));
            }
        }
        SiteDesign design = all.design(brief.kind()).orElseThrow();
        Path file = SiteDesign.file(folder, brief, brief.kind());
        if (floc.json) {
            Map<String, Object> json = new LinkedHashMap<>(json(design, file));
            if (brief.compares()) {
                json.put("comparison", Json.object("ranking", all.ranking().stream().map(SiteKind::id).toList(),
                        "conclusion", all.conclusion(),
                        "kinds", kinds.stream().map(kind -> json(all, kind, folder)).toList()));
            }
            floc.terminal.json(json);
        } else {
            print(floc.terminal, design, file);
            if (brief.compares()) {
                print(floc.terminal, all, folder);
            }
            printNext(floc.terminal, file);
        }
        design.warnings().forEach(floc.terminal::warn);
        if (!design.holds()) {
            throw new SimulationException("No design" + (brief.compares() ? " of this kind" : "")
                    + (design.outline().storm().isWeathered() ? " keeps the permit; " : " holds; ") + file
                    + " is the nearest. "
                    + design.headline().lines().findFirst().orElseThrow());
        }
        return Cli.DONE;
    }

    private static Map<String, Object> json(SiteDesign design, Path file) {
        return Json.object("file", file.toString(), "holds", design.holds(), "verdict", design.verdict(),
                "warnings", design.warnings(), "scenarios", design.scenarios().stream().map(run -> Json.object(
                        "study", run.provenance().study(), "verdict", Summary.json(run.verdict()))).toList(),
                "steps", design.steps().stream().map(step -> Json.object("topic", step.topic(), "name", step.name(),
                        "value", step.value(), "unit", step.unit(), "how", step.how())).toList(),
                "proof", new Summary(design.proof(), design.proof().provenance().seconds()).json(),
                "outline", json(design.outline()));
    }

    private static Map<String, Object> json(SiteComparison all, SiteKind kind, Path folder) {
        return all.design(kind).map(design -> Json.object("kind", kind.id(), "holds", design.holds(),
                "verdict", design.headline(), "file", SiteDesign.file(folder, all.brief(), kind).toString(),
                "warnings", design.warnings(), "outline", json(design.outline())))
                .orElseGet(() -> Json.object("kind", kind.id(), "holds", false,
                        "verdict", all.refusal(kind).orElseThrow()));
    }

    private static Map<String, Object> json(SiteDesign.Outline site) {
        YearlyCost cost = site.cost();
        return Json.object("kind", site.kind().id(), "reactorVolume", site.reactors(), "storeVolume", site.store(),
                "energyPerYear", cost.energy(), "currency", cost.currency(), "investment", cost.investment(),
                "costPerYear", Json.object("total", cost.total(), "capital", cost.capital(),
                        "electricity", cost.electricity(), "sludge", cost.sludge(), "chemicals", cost.chemicals()),
                "storm", Json.object("weathered", site.storm().isWeathered(), "spilt", site.storm().spilt(),
                        "solidsLost", site.storm().solids(), "washedOut", site.storm().washedOut()));
    }

    /** With a column for each kind. */
    private static void print(SafeOutput terminal, SiteComparison all, Path folder) {
        Table table = all.table();
        terminal.heading("THE THREE KINDS");
        terminal.table(IntStream.range(0, table.columns().size()).mapToObj(i -> Stream.concat(
                Stream.of(table.columns().get(i).name(), Units.display(table.columns().get(i).unit())),
                table.rows().stream().map(row -> WorkedLine.spell(row.get(i)))).toList()).toList());
        terminal.line("");
        terminal.table(Stream.concat(all.conclusion().lines(), SiteComparison.kinds(all.brief()).stream()
                .filter(kind -> all.design(kind).isPresent()).map(kind -> SiteDesign.file(folder, all.brief(), kind)
                        + " is of the kind " + kind.id() + ".")).map(List::of).toList());
    }

    private static void print(SafeOutput terminal, SiteDesign design, Path file) {
        List<List<String>> rows = new ArrayList<>();
        String topic = "";
        for (WorkedLine step : design.steps()) {
            if (!step.topic().equals(topic)) {
                topic = step.topic();
                rows.addAll(List.of(List.of(""), List.of(topic.toUpperCase(Locale.ROOT))));
            }
            rows.add(List.of(step.name(), step.figure(), Units.display(step.unit()), step.how()));
        }
        terminal.line(design.proof().provenance().plant());
        terminal.table(design.headline().lines().map(List::of).toList());
        terminal.table(rows, 1);
        terminal.heading("THE WHOLE PLANT AT THE MEAN LOAD AND THE LOWEST TEMPERATURE");
        var proof = new Summary(design.proof(), 0);
        proof.printEffluent(terminal);
        proof.printFigures(terminal);
        terminal.heading("Made " + file);
        terminal.table(design.verdict().lines().map(List::of).toList());
    }

    private static void printNext(SafeOutput terminal, Path file) {
        String word = Report.quoted(file.toString());
        terminal.heading("Next");
        terminal.table(List.of(List.of("floc " + word, "Opens it"),
                List.of("floc run " + word + " --out report", "Writes the report for the client"),
                List.of("floc run " + word + " scenarios", "Compares the seasons, a reactor out, and a storm")));
    }
}
