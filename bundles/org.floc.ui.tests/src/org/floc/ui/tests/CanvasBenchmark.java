package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.floc.model.Plant;
import org.floc.model.io.PlantFiles;
import org.floc.ui.Views;
import org.floc.ui.editor.commands.AutoLayout;
import org.floc.ui.editor.commands.Clipping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Times the editor on a plant of 200 elements. It asserts no time; docs/ide.md says how to run it. */
@ExtendWith(InWorkbench.class)
class CanvasBenchmark {
    private static final int TRAINS = 50;
    private static final int ROUNDS = 60;

    private Opened opened;

    @Test
    void twoHundredElements(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("large.floc");
        PlantFiles.save(largePlant(), file);
        for (int i = 0; i < 3; i++) {
            Views.page().closeAllEditors(false);
            Ui.flush();
            time("open, check and draw", 1, round -> {
                opened = Opened.file(file);
                opened.viewer().canvas().redraw();
            });
        }
        assertEquals(200, opened.plant().getElements().size());
        measure("whole plant in view");
        opened.viewer().zoomTo(1);
        opened.viewer().centre(opened.glyph("sbr23").box().getCenter());
        measure("at 100 %");
        time("automatic layout", 1, round -> opened.session().execute(AutoLayout.edit(opened.plant())));
    }

    private static Plant largePlant() {
        Opened train = Opened.batchPlant();
        Plant plant = EcoreUtil.copy(train.plant());
        Clipping clipping = Clipping.of(plant, Path.of("."), plant.getElements());
        for (int i = 1; i < TRAINS; i++) {
            clipping.paste(plant, Path.of("."), new Dimension(600 * (i % 5), 240 * (i / 5)), new ArrayList<>()).change()
                    .run();
        }
        return plant;
    }

    private void measure(String view) {
        Point from = opened.viewer().canvas().toControl(opened.at("sbr23"));
        send(SWT.MouseMove, from.x, from.y, 0, 0);
        send(SWT.MouseDown, from.x, from.y, 1, 0);
        time(view + ": one step of a drag", ROUNDS, round -> send(SWT.MouseMove, from.x + 20 + 20 * (round % 6), from.y
                + 10, 0, SWT.BUTTON1));
        int before = opened.glyph("sbr23").x();
        time(view + ": the drop", 1, round -> send(SWT.MouseUp, from.x + 40, from.y + 10, 1, SWT.BUTTON1));
        assertTrue(opened.glyph("sbr23").x() > before);
        time(view + ": undo or redo", ROUNDS, round -> {
            if (round % 2 == 0) {
                opened.session().undo();
            } else {
                opened.session().redo();
            }
        });
        time(view + ": full repaint", ROUNDS, round -> opened.viewer().canvas().redraw());
    }

    private void send(int type, int x, int y, int button, int stateMask) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = button;
        event.stateMask = stateMask;
        opened.viewer().canvas().notifyListeners(type, event);
    }

    /** A round ends when the canvas has been painted, so it includes the wait for the display's next frame. */
    private void time(String what, int rounds, IntConsumer step) {
        double[] milliseconds = IntStream.range(0, rounds).mapToDouble(round -> {
            long start = System.nanoTime();
            step.accept(round);
            AtomicLong painted = new AtomicLong();
            Listener listener = event -> painted.compareAndSet(0, System.nanoTime());
            opened.viewer().canvas().addListener(SWT.Paint, listener);
            Ui.waitUntil("the canvas is painted", () -> painted.get() != 0);
            opened.viewer().canvas().removeListener(SWT.Paint, listener);
            Ui.flush();
            return (painted.get() - start) / 1e6;
        }).sorted().toArray();
        System.out.printf(Locale.ROOT, "%-45s median %7.1f ms, longest %7.1f ms%n", what, milliseconds[rounds / 2],
                milliseconds[rounds - 1]);
    }
}
