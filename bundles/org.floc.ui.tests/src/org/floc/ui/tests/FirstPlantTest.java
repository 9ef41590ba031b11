package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.event.KeyEvent;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import com.google.gson.JsonParser;

import org.floc.cli.Cli;
import org.floc.engine.Metric;
import org.floc.model.BatchReactor;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Influent;
import org.floc.ui.Views;
import org.floc.ui.files.Documents;
import org.floc.ui.results.runs.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's whole way, with the real pointer and keyboard. */
@ExtendWith(InWorkbench.class)
class FirstPlantTest {
    private Hands hands;

    @Test
    void aPlantDrawnByHandGivesTheFiguresOfTheCommandLine(@TempDir Path folder) {
        // The empty plant gets its file first, because the system's file dialog is not the workbench's to wait for.
        Path file = folder.resolve("first.floc");
        Opened opened = Opened.of(Documents.create());
        opened.document().saveAs(file);
        hands = new Hands();
        draw(opened);
        setValues(opened);
        hands.keys(KeyEvent.VK_F5);
        hands.click(Ui.button("Dynamic simulation"));
        Ui.waitUntil("the study is added", () -> opened.plant().getStudies().size() == 1);
        Map<String, Double> figures = run(opened);
        assertEquals(0, figures.get("violations"), "the default cycle meets the default permit");

        hands.control('s');
        Ui.waitUntil("the plant is saved", () -> !opened.session().isDirty());
        hands.control('w');
        Ui.waitUntil("the plant is closed", () -> Documents.find(file).isEmpty());
        Ui.waitUntil("the page fills the window", () -> Views.page().getViewReferences().length == 0);
        hands.click(Ui.button("first.floc"));
        Ui.waitUntil("the plant is open again", () -> Documents.find(file).isPresent());
        Opened reopened = Opened.of(Documents.find(file).orElseThrow());
        assertEquals(1200, ((BatchReactor) reopened.element("sbr1")).getVolume());
        assertEquals(3.75, ((BatchReactor) reopened.element("sbr1")).getPhases().get(2).getDuration(), 1e-12);
        assertEquals(42.5, ((Influent) reopened.element("influent1")).getTn());
        assertEquals(figures, run(reopened));
        assertEquals(figures, commandLine(file));
    }

    private void draw(Opened opened) {
        hands.drag(opened.inPalette(Literals.INFLUENT), opened.at(80, 80));
        hands.click(opened.inPalette(Literals.BATCH_REACTOR));
        hands.click(opened.at(260, 110));
        hands.drag(opened.inPalette(Literals.OUTFALL), opened.at(480, 80));
        hands.drag(opened.inPalette(Literals.OUTFALL), opened.at(480, 190));
        hands.drag(opened.at("influent1.out"), opened.at("sbr1"));
        hands.drag(opened.at("sbr1.decant"), opened.at("outfall1.in"));
        hands.drag(opened.at("outfall2.in"), opened.at("sbr1.waste"));
        assertEquals(3, opened.plant().getLinks().size());
    }

    private void setValues(Opened opened) {
        hands.doubleClick(opened.at("influent1"));
        hands.fill("tn", "42,5 mg/l");
        hands.doubleClick(opened.at("sbr1"));
        hands.fill("volume", "1200");
        hands.openDuration(2);
        hands.type("225 min\n");
    }

    private Map<String, Double> run(Opened opened) {
        Runs runs = Runs.of(opened.session());
        hands.keys(KeyEvent.VK_F5);
        Ui.waitUntil("the run has ended", () -> runs.shown().isPresent() || runs.failure().isPresent());
        assertEquals(Optional.empty(), runs.failure());
        return runs.shown().orElseThrow().result().metrics().stream()
                .filter(metric -> Double.isFinite(metric.value()))
                .collect(Collectors.toMap(Metric::key, metric -> metric.value() + 0.0));
    }

    private static Map<String, Double> commandLine(Path file) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertEquals(0, new Cli(new PrintStream(out, true, StandardCharsets.UTF_8), System.err, false)
                .run("run", file.toString(), "--json"));
        return JsonParser.parseString(out.toString(StandardCharsets.UTF_8)).getAsJsonObject().getAsJsonObject("metrics")
                .entrySet().stream().filter(entry -> !entry.getValue().isJsonNull())
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().getAsDouble() + 0.0));
    }
}
