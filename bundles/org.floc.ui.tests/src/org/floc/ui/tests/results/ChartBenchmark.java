package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.floc.data.TimeSeries;
import org.floc.ui.results.charts.PlotPanel;
import org.floc.ui.results.charts.Span;
import org.floc.ui.results.charts.VariablePicker;
import org.floc.ui.results.pages.Player;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.tests.InWorkbench;
import org.floc.ui.tests.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Times the chart of a year of a batch plant until it is painted. docs/results.md says how to run it. */
@ExtendWith(InWorkbench.class)
class ChartBenchmark {
    private static final int REPEATS = 21;

    @Test
    void aYearOfResults() {
        Studied plant = Studied.open();
        Ui.enter("cycles", "");
        Ui.enter("days", "365");
        FinishedRun run = plant.run();
        TimeSeries year = run.probes().orElseThrow();
        assertEquals(365, year.time(year.size() - 1), 1e-9);
        report("first chart", 1, turn -> Ui.tab("Chart"));
        PlotPanel plot = Studied.page("Chart", PlotPanel.class);
        System.out.printf(Locale.ROOT, "%d rows, %d columns, %.0f MB, %d curves on %d pixels%n", year.size(),
                year.columns().size(),
                run.bytes() / 1e6, plot.picture().curves().size(), plot.area().getSize().x);
        VariablePicker picker = Studied.page("Chart", VariablePicker.class);
        report("other variables", REPEATS, turn -> picker.choose(Stream.of("S_NH", "S_NO", "S_PO4", turn % 2 == 0
                ? "S_O" : "level").map("sbr."::concat).toList()));
        report("zoom", REPEATS, turn -> plot.zoom(new Span(0, 365 * Math.pow(0.75, turn))));
        plot.fit();
        Player player = Studied.page("Chart", Player.class);
        report("step of playback", REPEATS, turn -> player.seek(10.3 * turn));
    }

    private static void report(String what, int repeats, IntConsumer action) {
        double[] milliseconds = IntStream.range(0, repeats).mapToDouble(turn -> time(() -> action.accept(turn)))
                .sorted().toArray();
        System.out.printf(Locale.ROOT, "%s: median %.0f ms, longest %.0f ms%n", what, milliseconds[repeats / 2],
                milliseconds[repeats - 1]);
    }

    /** What a paint event queues runs after the whole paint. */
    private static double time(Runnable action) {
        Ui.flush();
        Display display = Display.getCurrent();
        AtomicLong painted = new AtomicLong();
        Listener watcher = event -> {
            if (event.widget instanceof Control area && area.getParent() != null && area.getParent()
                    .getParent() instanceof PlotPanel) {
                display.asyncExec(() -> painted.set(System.nanoTime()));
            }
        };
        display.addFilter(SWT.Paint, watcher);
        long start = System.nanoTime();
        action.run();
        Ui.waitUntil("the chart is painted", () -> painted.get() != 0);
        display.removeFilter(SWT.Paint, watcher);
        return (painted.get() - start) / 1e6;
    }
}
