package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.floc.data.series.SeriesMapping;
import org.floc.model.FlocFactory;
import org.floc.model.Study;
import org.floc.model.edit.Mappings;
import org.floc.ui.Views;
import org.floc.ui.session.Edit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The import wizard for the tariff and for measurements, and the plant's calendar. */
@ExtendWith(InWorkbench.class)
class ImportTest {
    @TempDir
    Path folder;
    private Opened opened;

    @BeforeEach
    void open() {
        opened = Opened.batchPlant();
    }

    private void choose(String content) throws IOException {
        Ui.enter("file", Files.writeString(folder.resolve("export.csv"), content).toString());
    }

    @Test
    void theCalendarIsAmongThePropertiesOfThePlant() {
        Views.show(Views.PROPERTIES);
        opened.session().select(List.of());
        Undoing.check(opened.session(), () -> Ui.enter("timeZone", "Europe/Berlin"),
                () -> "Europe/Berlin".equals(opened.plant().getTimeZone()));
        Ui.enter("start", "next week");
        Ui.read("is no date");
    }

    @Test
    void pricesAreImportedWithTheirMapping() throws IOException {
        Ui.tab("Permit and tariff");
        Ui.press("Import Prices…");
        choose("Time;DK1;DK2\n15.07.2024 01:00;100;7\n15.07.2024 02:00;200;8\n15.07.2024 03:00;150;9\n");
        Ui.read("No column holds prices");
        Ui.enter("stamps", "End of interval");
        Ui.enter("Column", "DK1", "quantity", "price");
        Ui.enter("Column", "DK1", "unit", "EUR/MWh");
        Ui.read("from 2024-07-15 00:00 to 2024-07-15 02:00");
        Undoing.check(opened.session(), () -> Ui.press("Import"), () -> opened.plant().getTariff().getSeries() != null);
        assertEquals(SeriesMapping.AUTOMATIC.withStamps("end").withColumn("DK1", "price", "EUR/MWh"),
                Mappings.of(opened.plant().getTariff().getMapping()));
    }

    @Test
    void measurementsAreImportedForTheProbesOfThePlant() throws IOException {
        Study study = FlocFactory.eINSTANCE.createStudy();
        study.setName("fit");
        study.setSolver("calibrate");
        opened.session().execute(new Edit("Add study", () -> opened.plant().getStudies().addFirst(study)));
        Views.activate(Views.STUDIES);
        opened.session().select(List.of(study));
        Ui.press("Import Measurements…");
        choose("Time,AT101,NH4-N\n2024-07-15 01:00,2.5,30\n2024-07-15 02:00,,31\n2024-07-15 03:00,1.5,32\n");
        Ui.read("No column is named like a probe");
        Ui.enter("Column", "AT101", "quantity", "sbr1.S_O");
        Ui.read("3 rows over");
        Undoing.check(opened.session(), () -> Ui.press("Import"), () -> study.getMapping() != null);
        assertEquals(SeriesMapping.AUTOMATIC.withColumn("AT101", "sbr1.S_O", ""), Mappings.of(study.getMapping()));
    }
}
