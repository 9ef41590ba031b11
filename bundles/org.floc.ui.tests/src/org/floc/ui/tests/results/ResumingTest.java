package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.tests.InWorkbench;
import org.floc.ui.tests.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class ResumingTest {
    private static final String GO_ON = "Go on from the end";

    private static double firstDay(FinishedRun run) {
        return run.probes().orElseThrow().time(0);
    }

    private static FinishedRun goOn(Studied plant, String entry) {
        FinishedRun before = plant.runs().shown().orElseThrow();
        Studied.click(GO_ON);
        Menu menu = (Menu) Studied.tool(GO_ON).orElseThrow().getData();
        menu.setVisible(false);
        Stream.of(menu.getItems()).filter(item -> entry.equals(item.getText())).findFirst().orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        Ui.waitUntil("the next run has ended", () -> plant.runs().shown().orElseThrow() != before);
        return plant.finish();
    }

    @Test
    void aRunStartsFromTheEndOfTheLastAndFromThereAgainWhenItIsStale() {
        Studied plant = Studied.open().choose("cycles", "cycles=2");
        double end = plant.run().result().end().orElseThrow().day();
        FinishedRun resumed = goOn(plant, "Start from the end of this run");
        assertEquals("#2 cycles, resumed", resumed.label());
        assertEquals(end, firstDay(resumed));
        plant.setVolume(1.1 * plant.reactor().getVolume());
        Studied.click("The plant");
        assertEquals(end, firstDay(plant.finish()));
        assertEquals(0, firstDay(plant.run()));
    }
}
