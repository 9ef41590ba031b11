package org.floc.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;

import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Table;
import org.floc.ui.results.Icons;
import org.floc.ui.results.charts.Gallery;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.results.studies.StudyEdits;
import org.floc.ui.tests.InWorkbench;
import org.floc.ui.tests.Ui;
import org.floc.ui.theme.Theme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class BatchesTest {
    @Test
    void aSweepRunsAnotherStudyIsDrawnAndTurnsStaleWithThatStudyAlone() {
        Studied plant = Studied.open("bsm1");
        FinishedRun run = plant.choose("sweep", "values=tank5.kla: 60, 120").run();
        assertEquals(2, run.result().tables().get("sweep").rows().size());
        ImageData picture = Studied.page("Sweep", Gallery.class).snapshot(900, 100);
        assertTrue(picture.height > 400, "three charts take two rows");
        plant.choose("open-loop", "days=3");
        assertFalse(plant.runs().isStale(run));
        plant.choose("steady", "tolerance=0.01");
        assertTrue(plant.runs().isStale(run));
    }

    @Test
    void onlyAStudyWhoseEveryRunKeepsThePermitGetsTheTick() {
        Studied plant = Studied.open();
        StudyEdits.add(plant.runs(), "monte-carlo");
        plant.choose("monte-carlo", "study=cycles", "factors=sbr.volume: 4900..5000", "samples=2");
        Map.of("1", Icons.BROKEN.image(), "1000", Theme.icon("ok")).forEach((limit, icon) -> {
            List.of("TN", "TP", "COD", "BOD5").forEach(
                    quantity -> StudyEdits.override(plant.session(), plant.study(), "permit." + quantity, limit));
            plant.run();
            Ui.read("1000".equals(limit) ? "is met in every run" : "is broken in every run");
            Table list = Ui.find("the studies", Table.class,
                    table -> table.getSelectionCount() == 1 && table.getSelection()[0].getData() == plant.study());
            assertEquals(icon, list.getSelection()[0].getImage());
        });
    }
}
