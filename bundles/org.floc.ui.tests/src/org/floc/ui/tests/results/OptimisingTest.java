package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.event.KeyEvent;
import java.util.List;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.floc.api.result.ParetoSet;
import org.floc.api.study.PlantCase;
import org.floc.ui.results.charts.Curve;
import org.floc.ui.results.charts.PlotPanel;
import org.floc.ui.results.front.FrontChart;
import org.floc.ui.results.gantt.Gantt;
import org.floc.ui.results.gantt.Revisions;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.tests.Hands;
import org.floc.ui.tests.InWorkbench;
import org.floc.ui.tests.Ui;
import org.floc.ui.tests.Undoing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class OptimisingTest {
    private static Point middle(Control control, Rectangle box) {
        return control.toDisplay(box.x + box.width / 2, box.y + box.height / 2);
    }

    @Test
    void aFrontGrowsLiveIsKeptWhenCancelledAndAPointIsAppliedAsOneEdit() {
        Studied plant = Studied.open().choose("cycle-front", "evaluations=1000000");
        Ui.press("Run");
        Ui.waitUntil("a front shows", () -> plant.runs().shown().isPresent());
        assertEquals(List.of(), plant.runs().kept());
        Ui.find("the growing front", FrontChart.class, any -> true);
        Ui.press("Cancel");
        FinishedRun run = plant.runs().kept().getFirst();
        assertTrue(run.result().warnings().getFirst().contains("best so far"));

        ParetoSet front = run.result().fronts().get("front");
        FrontChart chart = Studied.page("Front", FrontChart.class);
        Ui.flush();
        new Hands().click(chart.toDisplay(chart.place(0).orElseThrow()));
        int row = front.points().rows().indexOf(plant.runs().viewpoint().point());
        assertTrue(row >= 0, "a point is picked");
        assertEquals("sbr", Ui.find("the preview", PlotPanel.class, any -> true).picture().shading().getFirst()
                .reactor());
        PlantCase before = PlantCase.of(plant.session().plant(), plant.session().folder());
        String applied = before.with(front.choices().get(row).changes()).hash();
        Undoing.check(plant.session(), () -> Ui.press("Apply"),
                () -> applied.equals(PlantCase.of(plant.session().plant(), plant.session().folder()).hash()));
    }

    @Test
    void aJobThatIsDraggedOntoAnotherBreaksARuleUntilTheMoveIsUndone() {
        Studied plant = Studied.open("schedule-benchmark").choose("schedule", "effort=0.02");
        FinishedRun run = plant.run();
        Gantt gantt = Studied.page("Schedule", Gantt.class);
        Revisions revisions = plant.runs().viewpoint().revisions(run, "schedule");
        Ui.read("Every rule is kept");
        Ui.flush();
        Hands hands = new Hands();
        hands.press(middle(gantt, gantt.place(2)));
        hands.pull(middle(gantt, gantt.place(8)));
        Ui.read("Broken rules");
        hands.release();
        assertEquals(revisions.solved().slots().get(8).reactor(), revisions.shown().slots().get(2).reactor());
        assertNotEquals(revisions.solved().detail().orElseThrow().figures(), revisions.detail().figures());
        Ui.press("Undo move");
        assertEquals(revisions.solved(), revisions.shown());

        hands.click(middle(gantt, gantt.place(2)));
        hands.keys(KeyEvent.VK_RIGHT);
        assertEquals(revisions.solved().slots().get(2).start() + 0.25 / 24, revisions.shown().slots().get(2).start(),
                1e-9);
    }

    @Test
    void aControllerIsDrawnWithItsSetPointMeasurementAndOutput() {
        Studied.open("bsm1").choose("real-sensors", "start=initial", "warmUpDays=0", "days=1").run();
        assertEquals(List.of("oxygenLoop.setPoint", "oxygenProbe.value", "tank5.S_O", "oxygenLoop.tank5.kla",
                "airValve.value"), Studied.page("Control", PlotPanel.class).picture().curves().stream().map(Curve::name)
                        .toList());
    }
}
