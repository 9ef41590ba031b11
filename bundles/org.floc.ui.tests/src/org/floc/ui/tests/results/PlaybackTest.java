package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.floc.data.TimeSeries;
import org.floc.model.BatchReactor;
import org.floc.model.PhaseKind;
import org.floc.ui.results.pages.Player;
import org.floc.ui.session.Frame;
import org.floc.ui.tests.InWorkbench;
import org.floc.ui.tests.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class PlaybackTest {
    @Test
    void theDiagramShowsThePhaseLevelOxygenAndFlowOfTheMoment() {
        Studied plant = Studied.open();
        plant.run();
        Player player = Studied.page("Chart", Player.class);
        BatchReactor reactor = plant.reactor();
        double fillDays = (reactor.getPhases().getFirst()
                .getLevel() - reactor.getInitialLevel()) / 100 * reactor.getVolume() / reactor.getFillFlow();
        player.seek(fillDays / 2);
        Map<String, Frame.State> filling = plant.session().frame().orElseThrow().states();
        assertEquals(PhaseKind.FILL, filling.get("sbr").kind());
        assertEquals((reactor.getInitialLevel() + reactor.getPhases().getFirst().getLevel()) / 200, filling.get("sbr")
                .level(), 1e-6);
        assertEquals(reactor.getFillFlow(), filling.get("influent").flow(), 1e-6);
        assertEquals(0, filling.get("effluent").flow());
        player.seek(fillDays + 1.0 / 24);
        Frame.State aerating = plant.session().frame().orElseThrow().states().get("sbr");
        assertEquals(reactor.getPhases().get(1).getName(), aerating.phase());
        assertEquals(reactor.getOxygenSetPoint(), aerating.oxygen(), 0.01);
    }

    @Test
    void playingMovesOnUntilItIsPausedOrTheRunEnds() {
        Studied plant = Studied.open();
        TimeSeries probes = plant.run().probes().orElseThrow();
        Player player = Studied.page("Chart", Player.class);
        Studied.click("Play");
        Ui.waitUntil("time has moved on", () -> player.day() > 0);
        Studied.click("Pause");
        assertFalse(player.isPlaying());
        assertTrue(plant.session().frame().isPresent());
        double end = probes.time(probes.size() - 1);
        player.seek(end - 0.005);
        Studied.click("Play");
        Ui.waitUntil("it has stopped", () -> !player.isPlaying());
        assertEquals(end, player.day());
    }

    @Test
    void theDesignComesBackOnStopOnAnEditAndOnANewRun() {
        Studied plant = Studied.open();
        plant.run();
        for (Runnable ending : List.<Runnable>of(() -> Studied.click("Show the design"), () -> plant.setVolume(4000),
                plant::run)) {
            Scale slider = Studied.page("Chart", Scale.class);
            slider.setSelection(slider.getMaximum() / 2);
            slider.notifyListeners(SWT.Selection, new Event());
            assertTrue(plant.session().frame().isPresent());
            ending.run();
            assertEquals(Optional.empty(), plant.session().frame());
        }
    }
}
