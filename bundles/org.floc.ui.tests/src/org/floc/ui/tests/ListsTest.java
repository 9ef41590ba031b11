package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.floc.model.BatchReactor;
import org.floc.model.Blower;
import org.floc.model.BlowerPoint;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Limit;
import org.floc.model.Phase;
import org.floc.model.Study;
import org.floc.model.edit.CycleText;
import org.floc.model.edit.Entries;
import org.floc.ui.Views;
import org.floc.ui.session.Edit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(InWorkbench.class)
class ListsTest {
    @Test
    void aBlowersMapIsEditedAsATable() {
        Opened opened = Opened.batchPlant();
        Blower blower = (Blower) opened.add(Literals.BLOWER, 40, 200);
        Views.show(Views.PROPERTIES);
        opened.session().select(List.of(blower));
        Ui.tab("Map");
        ToolBar tools = Ui.all(Ui.fieldTable("Flow").getParent(), ToolBar.class).findFirst().orElseThrow();
        Runnable add = () -> tools.getItem(0).notifyListeners(SWT.Selection, new Event());
        Undoing.check(opened.session(), add, () -> blower.getMap().size() == 1);
        Ui.enter("Flow", blower.getMap().getFirst(), "flow", "0.5 m3/s");
        add.run();
        assertEquals(List.of(1800.0, 2250.0), blower.getMap().stream().map(BlowerPoint::getFlow).toList());
        Ui.enter("Flow", blower.getMap().getLast(), "power", "5");
        Ui.read("means an efficiency of");
    }

    @Test
    void aLimitGetsASeasonAndTheTariffAFile(@TempDir Path folder) throws IOException {
        Opened opened = Opened.batchPlant();
        Ui.tab("Permit and tariff");
        Limit limit = opened.plant().getPermit().getLimits().getFirst();
        Ui.enter("Quantity", limit, "from", "1 July");
        Ui.read("Give both, or neither");
        Ui.enter("Quantity", limit, "to", "31 August");
        assertEquals(List.of("1 July", "31 August"), List.of(limit.getFrom(), limit.getTo()));
        Ui.enter("series", Files.writeString(folder.resolve("flows.csv"), "day,Q\n0,1\n1,2\n").toString());
        Ui.read("has no column of prices");
    }

    @Test
    void aPhaseGetsAnotherFlowAndAFurtherEnd() {
        Opened opened = Opened.batchPlant();
        Views.show(Views.CYCLE);
        Phase aerate = ((BatchReactor) opened.element("sbr1")).getPhases().get(2);
        opened.session().select(List.of(aerate));
        Ui.tab("Flows and storm");
        Undoing.check(opened.session(), () -> Ui.enter("stormDuration", "90 min"),
                () -> Double.valueOf(1.5).equals(aerate.getStormDuration()));
        Ui.tab("Ends");
        ToolBar tools = Ui.all(Ui.fieldTable("Kind").getParent(), ToolBar.class).findFirst().orElseThrow();
        Undoing.check(opened.session(), () -> tools.getItem(0).notifyListeners(SWT.Selection, new Event()),
                () -> aerate.getEnds().size() == 1);
        Ui.enter("Kind", aerate.getEnds().getFirst(), "time", "4");
        assertEquals("aerate duration=3.5 stormDuration=1.5 until=cycleClock time=4", CycleText.of(List.of(aerate)));
    }

    @Test
    void renamingAPhaseFollowsIntoOverridesAsOneEdit() {
        Opened opened = Opened.batchPlant();
        Study study = FlocFactory.eINSTANCE.createStudy();
        Entries.put(study.getOverrides(), "sbr1.Aerate.duration", "5");
        opened.session().execute(Edit.add("Study", opened.plant().getStudies(), study));
        Views.show(Views.CYCLE);
        Phase aerate = ((BatchReactor) opened.element("sbr1")).getPhases().get(2);
        Undoing.check(opened.session(), () -> Ui.enter("Phase", aerate, "name", "nitrify"),
                () -> Entries.texts(study.getOverrides()).equals(Map.of("sbr1.nitrify.duration", "5")));
    }
}
