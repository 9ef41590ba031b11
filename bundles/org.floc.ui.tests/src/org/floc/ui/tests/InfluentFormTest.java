package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.floc.data.series.SeriesMapping;
import org.floc.model.Influent;
import org.floc.model.edit.Mappings;
import org.floc.ui.Views;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(InWorkbench.class)
class InfluentFormTest {
    private static final String LOG = """
            Inlet works;;;;
            Date;FT101;COD [mg/L];NH4-N [mg/L];Remarks
            13.03.2024 06:00;120,5;410;31,2;
            13.03.2024 07:00;135;Bad;33;probe cleaned
            13.03.2024 08:00;150;450;35,5;
            """;

    @TempDir
    Path folder;
    private Opened opened;
    private Influent influent;

    @BeforeEach
    void open() {
        opened = Opened.batchPlant();
        influent = (Influent) opened.element("influent1");
        Views.show(Views.PROPERTIES);
        opened.session().select(List.of(influent));
        Ui.tab("General");
    }

    private void importing(String name, String content) throws IOException {
        Ui.press("Import Data…");
        choose(name, content);
    }

    private void choose(String name, String content) throws IOException {
        Ui.enter("file", Files.writeString(folder.resolve(name), content).toString());
    }

    private static Table table(String firstTitle) {
        return Ui.find("the table", Table.class, table -> table.getColumnCount() > 0
                && table.getColumn(0).getText().equals(firstTitle) && table.getItemCount() > 0);
    }

    private static void readsAs(int row, String outcome) {
        Ui.waitUntil("a column is read as " + outcome, () -> table("Column").getItem(row).getText(3).equals(outcome));
    }

    @Test
    void anImportClearsOnlyTheConstantsThatTheFileReplaces() throws IOException {
        importing("cod.csv", "time [d],COD [g/m3]\n0,300\n1,350\n");
        readsAs(1, "COD from 300 to 350 g/m³");
        Undoing.check(opened.session(), () -> Ui.press("Import"), () -> influent.getCod() == null);
        assertEquals(45, influent.getTn());
    }

    @Test
    void fileAndMappingAreImportedAsOneEdit() throws IOException {
        importing("scada.csv", LOG);
        Ui.read("no use for the columns FT101");
        assertEquals("probe cleaned", table("Line").getItem(3).getText(5));
        readsAs(2, "COD from 410 to 450 g/m³ (gaps filled: 1)");
        Ui.enter("Column", "FT101", "quantity", "Q");
        Ui.enter("Column", "FT101", "unit", "m3/h");
        readsAs(1, "Q from 2892 to 3600 m³/d");
        Undoing.check(opened.session(), () -> Ui.press("Import"), () -> influent.getSeries() != null);
        assertEquals(SeriesMapping.AUTOMATIC.withColumn("FT101", "Q", "m3/h"), Mappings.of(influent));
        Ui.press("Import Data…");
        readsAs(1, "Q from 2892 to 3600 m³/d");
    }

    @Test
    void anAmbiguousFileCannotBeImportedUntilItIsExplained() throws IOException {
        importing("lab.csv", "Date;COD [mg/L]\n13.03.2024;1.234\n14.03.2024;1.100\n");
        Ui.waitUntil("the file is refused", () -> !Ui.button("Import").isEnabled());
        Ui.read("1.234");
        Ui.enter("decimalMark", "Comma");
        readsAs(1, "COD from 1100 to 1234 g/m³");
        assertTrue(Ui.button("Import").isEnabled());
        Ui.press("Cancel");
        assertNull(influent.getSeries());
    }

    @Test
    void theMappingOutlivesAChangeOfFileOnlyIfTheHeadersDo() throws IOException {
        importing("march.csv", LOG);
        Ui.enter("Column", "FT101", "quantity", "Q");
        choose("april.csv", LOG.replace("150", "190"));
        readsAs(1, "Q from 120.5 to 190 m³/d");
        choose("lab.csv", "t [d],TKN,NH4-N\n0,30,40\n1,50,40\n");
        Ui.read("ammonium is 40 g/m³, but TKN is 30");
        Ui.press("Import");
        Ui.waitUntil("it is imported", () -> influent.getSeries() != null);
        assertNull(influent.getMapping());
    }

    @Test
    void aMissingFileIsNamed() {
        Ui.press("Import Data…");
        assertFalse(Ui.button("Import").isEnabled());
        Ui.enter("file", "nowhere.csv");
        Ui.waitUntil("the file is refused", () -> !Ui.button("Import").isEnabled());
        Ui.find("the reason", Text.class, text -> !text.getEditable() && text.getText().contains("nowhere.csv"));
    }

    @Test
    void weatherIsSwitchedOnAndEditedInTheForm() {
        Ui.tab("Weather");
        Undoing.check(opened.session(), () -> {
            Button check = (Button) Ui.field("weather");
            check.setSelection(true);
            check.notifyListeners(SWT.Selection, new Event());
        }, () -> influent.getWeather() != null);
        Undoing.check(opened.session(), () -> Ui.enter("rain", "12,5"), () -> influent.getWeather().getRain() == 12.5);
        Ui.enter("rain", "80");
        Ui.read("at most 35");
    }
}
