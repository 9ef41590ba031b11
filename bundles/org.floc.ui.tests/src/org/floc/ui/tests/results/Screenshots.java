package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.floc.model.BatchReactor;
import org.floc.model.FlocPackage;
import org.floc.ui.StatusLine;
import org.floc.ui.Views;
import org.floc.ui.results.charts.KeyFigures;
import org.floc.ui.results.charts.PlotPanel;
import org.floc.ui.results.charts.Span;
import org.floc.ui.results.charts.Tiles;
import org.floc.ui.results.charts.VariablePicker;
import org.floc.ui.results.pages.Player;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.results.runs.Runs;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;
import org.floc.ui.tests.InWorkbench;
import org.floc.ui.tests.Opened;
import org.floc.ui.tests.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md, checks the figures that it quotes, and takes the pictures. releng/screenshots runs it. */
@ExtendWith(InWorkbench.class)
class Screenshots {
    /** GTK fades its widgets from one state to the next, and tells nobody when it is done. */
    private static final int FADE_MILLISECONDS = 600;

    @Test
    void tutorial() throws IOException, AWTException, ReflectiveOperationException {
        resize(1366, 768);
        Opened opened = Opened.batchPlant();
        restoreToolBar();
        PlantSession session = opened.session();
        Studied plant = new Studied(session, Runs.of(session));
        BatchReactor reactor = (BatchReactor) opened.element("sbr1");
        session.select(List.of(opened.element("influent1")));
        Views.show(Views.PROPERTIES);
        Ui.enter("tn", "50");
        session.select(List.of(reactor));
        Ui.enter("volume", "1200");
        Views.show(Views.CYCLE);
        take("tutorial-plant", Ui.shell());

        session.select(List.of());
        Views.show(Views.STUDIES);
        Ui.press("Periodic state");
        FinishedRun first = plant.run();
        Ui.read("The permit is met.");
        assertQuoted(first);
        Control results = Studied.page("Summary", Tiles.class);
        while (!(results.getParent() instanceof CTabFolder)) {
            results = results.getParent();
        }
        results = results.getParent();
        take("tutorial-summary", results);

        Studied.page("Chart", Player.class).seek(4.0 / 24);
        take("tutorial-playback", Ui.shell());

        session.execute(Edit.set("Change duration", reactor.getPhases().get(2), FlocPackage.Literals.PHASE__DURATION,
                3.0));
        assertQuoted(plant.run());
        plant.runs().overlay(first, true);
        Studied.page("Chart", VariablePicker.class).choose(List.of("sbr1.S_NH", "sbr1.S_NO"));
        take("tutorial-overlay", results);
        Ui.tab("Compare");
        take("tutorial-compare", results);
    }

    private static void assertQuoted(FinishedRun run) throws IOException {
        String quote = "TN " + KeyFigures.permit(run.result()).stream().filter(tile -> "TN".equals(tile.title()))
                .findFirst().orElseThrow().value() + " g/m³";
        assertTrue(Files.readString(docs().resolve("tutorial.md")).contains(quote), "The tutorial must say " + quote);
    }

    /** Two batch reactors that take turns behind a buffer tank. */
    @Test
    void wholeWindow(@TempDir Path folder) throws IOException, AWTException, ReflectiveOperationException {
        resize(1600, 1000);
        Path file = folder.resolve("two-reactors.floc");
        try (InputStream in = Screenshots.class.getResourceAsStream("two-reactors.floc")) {
            Files.copy(in, file);
        }
        Opened opened = Opened.file(file);
        restoreToolBar();
        Views.show(Views.STUDIES);
        new Studied(opened.session(), Runs.of(opened.session())).run();
        Player player = Studied.page("Chart", Player.class);
        Studied.page("Chart", PlotPanel.class).zoom(new Span(18, 19));
        Studied.search("Find a variable").setText("sbr1 S_");
        player.seek(18.425);
        opened.viewer().fit();
        take("floc", Ui.shell());
    }

    /** Tycho's harness brings plug-ins of the Eclipse IDE that the product lacks. They add buttons, and hide two. */
    private static void restoreToolBar() throws ReflectiveOperationException {
        IWorkbenchPage page = Views.page();
        for (String hidden : List.of("undo", "redo")) {
            page.getClass().getMethod("removeHiddenItems", String.class)
                    .invoke(page, "persp.hideToolbarSC:org.eclipse.ui.edit." + hidden);
        }
        Stream.of("annotationNavigation", "navigation")
                .forEach(set -> page.hideActionSet("org.eclipse.ui.edit.text.actionSet." + set));
        Studied.tool("Access commands").ifPresent(search -> search.getParent().getParent().dispose());
        Ui.all(Ui.shell(), ToolBar.class).map(Widget::getData).filter(ToolBarManager.class::isInstance)
                .map(ToolBarManager.class::cast).toList().forEach(manager -> manager.update(true));
        Ui.shell().layout(true, true);
    }

    private static void resize(int width, int height) {
        Ui.shell().setBounds(0, 0, width, height);
        settle();
    }

    private static void settle() {
        AtomicBoolean faded = new AtomicBoolean();
        Display.getCurrent().timerExec(FADE_MILLISECONDS, () -> faded.set(true));
        Ui.waitUntil("the window is at rest", faded::get);
    }

    private static Path docs() {
        return Path.of(System.getProperty("floc.root"), "docs");
    }

    private static void take(String name, Control control) throws IOException, AWTException {
        Robot robot = new Robot();
        robot.mouseMove(600, 0);
        StatusLine.say("");
        settle();
        Point corner = control instanceof Shell ? new Point(0, 0) : control.toDisplay(0, 0);
        Point end = control instanceof Shell shell ? shell.toDisplay(shell.getClientArea().width, shell.getClientArea()
                .height)
                : control.toDisplay(control.getSize());
        ImageIO.write(robot.createScreenCapture(new Rectangle(corner.x, corner.y, end.x - corner.x, end.y - corner.y)),
                "png",
                Files.createDirectories(docs().resolve("images")).resolve(name + ".png").toFile());
    }
}
