package org.floc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.floc.data.Units;
import org.floc.design.Brief;
import org.floc.design.SiteDesign;
import org.floc.design.WorkedLine;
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
        SiteDesign.checkFree(folder);
        Report.checkWritable(folder);
        SiteDesign design = floc.progress.during(() -> SiteDesign.of(brief, floc.progress));
        Path file = design.saveIn(folder);
        if (floc.json) {
            floc.terminal.json(json(design, file));
        } else {
            print(floc.terminal, design, file);
        }
        design.warnings().forEach(floc.terminal::warn);
        if (!design.holds()) {
            throw new SimulationException("No design keeps the permit; " + file + " is the nearest. "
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
                "proof", new Summary(design.proof(), design.proof().provenance().seconds()).json());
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
        String word = Report.quoted(file.toString());
        terminal.heading("Next");
        terminal.table(List.of(List.of("floc " + word, "Opens it"),
                List.of("floc run " + word + " --out report", "Writes the report for the client"),
                List.of("floc run " + word + " scenarios", "Compares the seasons, and a reactor out")));
    }
}
