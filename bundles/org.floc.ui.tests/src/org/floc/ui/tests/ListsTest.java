package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.floc.model.Blower;
import org.floc.model.BlowerPoint;
import org.floc.model.Limit;
import org.floc.ui.Views;
import org.floc.ui.editor.drawing.Symbol;
import org.floc.ui.forms.FieldTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(InWorkbench.class)
class ListsTest {
    @SuppressWarnings("unchecked")
    private static <T> FieldTable<T> table(String firstTitle) {
        return Ui.find("the table", FieldTable.class,
                each -> each.table().getColumn(0).getText().startsWith(firstTitle));
    }

    private static <T> void enter(String table, T row, String field, String text) {
        ListsTest.<T>table(table).open(row, field);
        Ui.enter(field, text);
    }

    @Test
    void aBlowersMapIsEditedAsATable() {
        Opened opened = Opened.batchPlant();
        Blower blower = (Blower) opened.add(Symbol.BLOWER, 40, 200);
        Views.show(Views.PROPERTIES);
        opened.session().select(List.of(blower));
        Ui.tab("Map");
        ToolBar tools = Ui.all(table("Flow").getParent(), ToolBar.class).findFirst().orElseThrow();
        Runnable add = () -> tools.getItem(0).notifyListeners(SWT.Selection, new Event());
        Undoing.check(opened.session(), add, () -> blower.getMap().size() == 1);
        enter("Flow", blower.getMap().getFirst(), "flow", "0.5 m3/s");
        add.run();
        assertEquals(List.of(1800.0, 2250.0), blower.getMap().stream().map(BlowerPoint::getFlow).toList());
        enter("Flow", blower.getMap().getLast(), "power", "5");
        Ui.read("means an efficiency of");
    }

    @Test
    void aLimitGetsASeasonAndTheTariffAFile(@TempDir Path folder) throws IOException {
        Opened opened = Opened.batchPlant();
        Ui.tab("Permit and tariff");
        Limit limit = opened.plant().getPermit().getLimits().getFirst();
        enter("Quantity", limit, "from", "1 July");
        Ui.read("Give both, or neither");
        enter("Quantity", limit, "to", "31 August");
        assertEquals(List.of("1 July", "31 August"), List.of(limit.getFrom(), limit.getTo()));
        Ui.enter("series", Files.writeString(folder.resolve("flows.csv"), "day,Q\n0,1\n1,2\n").toString());
        Ui.read("has no column of prices");
    }
}
