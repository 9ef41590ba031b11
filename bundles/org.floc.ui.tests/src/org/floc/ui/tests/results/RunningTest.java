package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.Column;
import org.floc.data.TimeSeries;
import org.floc.engine.Monitor;
import org.floc.ui.Views;
import org.floc.ui.results.charts.Tile;
import org.floc.ui.results.charts.Tiles;
import org.floc.ui.results.runs.Attempt;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.results.runs.Shelf;
import org.floc.ui.results.studies.StudyEdits;
import org.floc.ui.session.Edit;
import org.floc.ui.tests.Hands;
import org.floc.ui.tests.InWorkbench;
import org.floc.ui.tests.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(InWorkbench.class)
class RunningTest {
    @Test
    void f5GivesTheFiguresThatAHeadlessRunGives() {
        Studied plant = Studied.open();
        Hands hands = new Hands();
        hands.click(Ui.field("days"));
        hands.keys(KeyEvent.VK_F5);
        Ui.waitUntil("there is a result", () -> plant.runs().shown().isPresent());
        Result headless = StudyRunner.run(Request.of(PlantCase.of(plant.session().plant(), plant.session().folder()),
                "cycles"), Monitor.NONE);
        assertEquals(headless.metrics(), plant.finish().result().metrics());
        Tile nitrogen = Ui.find("the key figures", Tiles.class, any -> true).tiles().getFirst();
        assertEquals(List.of("TN", "g/m³", "limit 10"), List.of(nitrogen.title(), nitrogen.unit(), nitrogen.note()));
        assertEquals(headless.metric("effluent.TN").orElseThrow(), Double.parseDouble(nitrogen.value()), 0.05);
    }

    @Test
    void aBrokenLimitIsNamed() {
        Studied plant = Studied.open();
        StudyEdits.override(plant.session(), plant.study(), "permit.COD", "1");
        plant.run();
        Ui.read("The permit is broken for COD.");
    }

    @Test
    void cancellingStopsTheSolverAndKeepsTheEarlierResult() {
        Studied plant = Studied.open();
        FinishedRun earlier = plant.run();
        Ui.enter("cycles", "100000");
        Ui.press("Run");
        Attempt attempt = plant.runs().attempt().orElseThrow();
        Ui.waitUntil("it makes progress", () -> attempt.share() > 0);
        Ui.read(attempt.activity());
        Ui.waitUntil("the tool bar offers to cancel", () -> Studied.tool("Cancel Run").orElseThrow().isEnabled());
        Ui.press("Cancel");
        Ui.waitUntil("the tool bar offers to run", () -> Studied.tool("Run Study").orElseThrow().isEnabled());
        assertEquals(Optional.empty(), plant.runs().attempt());
        awaitSolvers();
        assertTrue(attempt.share() < 0.5, "it stopped early");
        assertEquals(List.of(earlier), plant.runs().kept());
        assertEquals(Optional.empty(), plant.runs().failure());
    }

    @Test
    void closingThePlantCancelsItsRun() {
        Studied plant = Studied.open();
        Ui.enter("cycles", "100000");
        Ui.press("Run");
        Attempt attempt = plant.runs().attempt().orElseThrow();
        Views.page().closeAllEditors(false);
        awaitSolvers();
        assertTrue(attempt.isCancelled());
    }

    private static void awaitSolvers() {
        Ui.waitUntil("no solver works", () -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> Attempt.THREAD.equals(thread.getName())));
        Ui.flush();
    }

    @Test
    void aFailureIsExplainedUntilTheNextRun() {
        Studied plant = Studied.open();
        plant.setVolume(-1);
        Ui.press("Run");
        Ui.read("cycles gave no result. sbr");
        plant.session().undo();
        assertEquals(1, plant.run().number());
    }

    @Test
    void aRunDoesNotSeeLaterEdits() {
        Studied plant = Studied.open();
        FinishedRun before = plant.run();
        Ui.press("Run");
        plant.setVolume(3000);
        FinishedRun during = plant.finish();
        assertEquals(before.result().metrics(), during.result().metrics());
        assertTrue(plant.runs().isStale(during));
    }

    @Test
    void whatChangesAResultMakesItStaleUntilItIsUndone() {
        Studied plant = Studied.open();
        plant.run();
        List<Runnable> edits = List.of(() -> plant.setVolume(3000), () -> Ui.enter("cycles", "3"),
                () -> StudyEdits.override(plant.session(), plant.study(), "kinetics.mu_A", "0.7"),
                () -> StudyEdits.remove(plant.runs(), plant.study()));
        for (Runnable edit : edits) {
            edit.run();
            assertTrue(isMarkedStale(), plant.session().undoLabel().orElseThrow());
            plant.session().undo();
            assertFalse(isMarkedStale());
        }
    }

    @Test
    void theDrawingNamesAndOtherStudiesLeaveAResultFresh() {
        Studied plant = Studied.open();
        plant.run();
        plant.session().execute(new Edit("Move", () -> plant.session().plant().getDiagram().getPlacements().getFirst()
                .setX(500)));
        StudyEdits.rename(plant.session(), plant.study(), "renamed");
        StudyEdits.duplicate(plant.runs(), plant.study());
        Ui.enter("cycles", "3");
        assertFalse(isMarkedStale());
    }

    @Test
    void aChangedDataFileMakesAResultStale(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("weather.csv"), "time [d],flow [m3/d]\n0,1000\n30,1000\n");
        Studied plant = Studied.open();
        Ui.enter("weather", file.toString());
        plant.run();
        assertFalse(isMarkedStale());
        Files.writeString(file, "60,1200\n", StandardOpenOption.APPEND);
        plant.session().check();
        Ui.waitUntil("the result is stale", RunningTest::isMarkedStale);
    }

    private static boolean isMarkedStale() {
        return Studied.tool("The plant, the study or a data file has changed").isPresent();
    }

    @Test
    void theOldestRunsGoFirstButOverlaidOnesLast() {
        FinishedRun run = Studied.open().run();
        List<FinishedRun> all = Stream.iterate(run, last -> Studied.with(last, new Result.Builder().series("wide",
                new TimeSeries(new double[1000], List.of(new Column("a", "")), new double[1][1000])))).skip(1).limit(4)
                        .toList();
        long each = 2 * 1000 * Double.BYTES;
        for (Shelf shelf : List.of(new Shelf(3, Long.MAX_VALUE), new Shelf(100, 3 * each))) {
            all.forEach(added -> shelf.add(added, List.of(all.getFirst())));
            assertEquals(List.of(all.get(3), all.get(2), all.get(0)), shelf.runs());
        }
        Shelf tiny = new Shelf(100, 1);
        all.forEach(added -> tiny.add(added, all));
        assertEquals(List.of(all.getLast()), tiny.runs());
    }
}
