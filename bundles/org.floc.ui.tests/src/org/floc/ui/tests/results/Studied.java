package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.floc.api.result.Result;
import org.floc.examples.Examples;
import org.floc.model.BatchReactor;
import org.floc.model.FlocPackage;
import org.floc.model.Study;
import org.floc.model.edit.Plants;
import org.floc.ui.Views;
import org.floc.ui.files.Documents;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.results.runs.Runs;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;
import org.floc.ui.tests.Opened;
import org.floc.ui.tests.Ui;

/** An example, by default the reference batch reactor, open in the workbench with its studies and results showing. */
record Studied(PlantSession session, Runs runs) {
    static Studied open() {
        return open("sbr-reference");
    }

    static Studied open(String example) {
        PlantSession session = Opened.of(Documents.open(Examples.named(example))).session();
        Views.show(Views.STUDIES);
        Views.show(Views.RESULTS);
        return new Studied(session, Runs.of(session));
    }

    /** Makes it the study that Run starts, with these settings, each as name=value. */
    Studied choose(String name, String... settings) {
        Study study = session.plant().getStudies().stream().filter(each -> name.equals(each.getName())).findFirst()
                .orElseThrow();
        Stream.of(settings).map(each -> each.split("=", 2))
                .forEach(pair -> session.execute(Edit.assign("Set", study.getSettings(), pair[0], pair[1])));
        runs.choose(study);
        return this;
    }

    Study study() {
        return runs.chosen().orElseThrow();
    }

    BatchReactor reactor() {
        return (BatchReactor) Plants.element(session.plant(), "sbr").orElseThrow();
    }

    void setVolume(double volume) {
        session.execute(Edit.set("Change volume", reactor(), FlocPackage.Literals.VESSEL__VOLUME, volume));
    }

    /** Presses Run, and waits for the result. */
    FinishedRun run() {
        Ui.press("Run");
        return finish();
    }

    FinishedRun finish() {
        Ui.waitUntil("the run has ended", () -> runs.attempt().isEmpty());
        assertEquals(Optional.empty(), runs.failure());
        return runs.shown().orElseThrow();
    }

    /** The button of a tool bar whose tip starts so. */
    static Optional<ToolItem> tool(String tip) {
        return Ui.all(Ui.shell(), ToolBar.class).filter(Control::isVisible).flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> item.getToolTipText() != null && item.getToolTipText().startsWith(tip)).findFirst();
    }

    static void click(String tip) {
        tool(tip).orElseThrow().notifyListeners(SWT.Selection, new Event());
    }

    /** Turns to a page of the results, and finds the control of a type on it. */
    static <T extends Control> T page(String title, Class<T> type) {
        Ui.tab(title);
        return Ui.find(type.getSimpleName() + " on " + title, type, any -> true);
    }

    static Text search(String hint) {
        return Ui.find(hint, Text.class, text -> text.getMessage().startsWith(hint));
    }

    /** The run with another result, as any solver might have given it. */
    static FinishedRun with(FinishedRun run, Result.Builder result) {
        return new FinishedRun(run.number() + 1, run.study(), run.plant(), run.model(), run.inputs(), run.request(),
                result.build(run.result().provenance()));
    }
}
