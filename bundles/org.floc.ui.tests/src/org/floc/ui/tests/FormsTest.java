package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.api.study.PlantCheck;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Influent;
import org.floc.model.Limit;
import org.floc.model.edit.Entries;
import org.floc.ui.Views;
import org.floc.ui.forms.FieldTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class FormsTest {
    private Opened opened;
    private BatchReactor reactor;

    @BeforeEach
    void open() {
        opened = Opened.batchPlant();
        reactor = (BatchReactor) opened.element("sbr1");
        Views.show(Views.PROPERTIES);
        opened.session().select(List.of(reactor));
    }

    private void check(String field, String text, BooleanSupplier effect) {
        Undoing.check(opened.session(), () -> Ui.enter(field, text), effect);
    }

    @Test
    void decimalCommasAndUnitsAreUnderstood() {
        check("aeration", "Kla", () -> reactor.getAeration() == Aeration.KLA);
        check("kla", "4,5 1/h", () -> Math.abs(reactor.getKla() - 108) < 1e-9);
        assertEquals("108", ((Text) Ui.field("kla")).getText());
        check("kla", "", () -> reactor.getKla() == 0);
    }

    @Test
    void textThatIsNoValueStaysInItsFieldBesideTheReason() {
        Ui.enter("volume", "12 kg");
        Ui.find("the reason", Label.class, label -> label.getText().contains("kg"));
        assertEquals("12 kg", ((Text) Ui.field("volume")).getText());
        assertEquals(1000, reactor.getVolume());
        Ui.enter("volume", "-1");
        Ui.read("must be above 0 m³");
    }

    @Test
    void elementsOfOneKindAreEditedTogether() {
        BatchReactor second = (BatchReactor) opened.add(Literals.BATCH_REACTOR, 200, 300);
        opened.session().select(List.of(reactor, second));
        check("volume", "750", () -> reactor.getVolume() == 750 && second.getVolume() == 750);
    }

    @Test
    void changingOneInitialConcentrationKeepsTheSeedSludge() {
        Map<String, Double> seed = PlantCheck.kineticModel(opened.plant(), Path.of(".")).seed();
        Ui.tab("At the start");
        check("X_H", "1234", () -> !reactor.getInitial().isEmpty());
        Map<String, Double> expected = new HashMap<>(seed);
        expected.put("X_H", 1234.0);
        assertEquals(expected, Entries.numbers(reactor.getInitial()));
        check("X_H", "", reactor.getInitial()::isEmpty);
    }

    @Test
    void theMeasuredSolidsAreStoredWithoutTheSeed() {
        Ui.tab("At the start");
        check("TSS", "4 g/L", () -> Entries.numbers(reactor.getInitial()).equals(Map.of("TSS", 4000.0)));
    }

    @Test
    void anInfluentTakesFurtherAnalyses() {
        Influent influent = (Influent) opened.element("influent1");
        opened.session().select(List.of(influent));
        Ui.tab("Details");
        check("bod5", "240", () -> Double.valueOf(240).equals(influent.getBod5()));
    }

    @Test
    void anInfluentTakesComponentsAndFractions() {
        Influent influent = (Influent) opened.element("influent1");
        opened.session().select(List.of(influent));
        Ui.tab("Components");
        check("S_O", "0,5 mg/l", () -> Entries.numbers(influent.getConcentrations()).equals(Map.of("S_O", 0.5)));
        check("S_O", "", influent.getConcentrations()::isEmpty);
        Ui.tab("Fractions");
        check("S_I", "0.1", () -> Entries.numbers(influent.getFractions()).equals(Map.of("S_I", 0.1)));
    }

    @Test
    void aControllerShowsTheSettingsOfItsLaw() {
        Controller controller = (Controller) opened.add(Literals.CONTROLLER, 40, 200);
        Setting setting = Catalog.CONTROLLERS.get(controller.getType()).create().settings().stream()
                .filter(each -> each.type() == Setting.Type.NUMBER && each.range().contains(1.5)).findFirst()
                .orElseThrow();
        opened.session().select(List.of(controller));
        Ui.tab("Settings");
        check(setting.name(), "1,5", () -> "1.5".equals(Entries.texts(controller.getSettings()).get(setting.name())));
    }

    @Test
    void theMatrixFollowsAParameterAndStaysConservative() {
        Ui.tab("Kinetics");
        FieldTable<?> parameters = Ui.find("the parameters", FieldTable.class, any -> true);
        Table rows = parameters.table();
        rows.setSelection(Stream.of(rows.getItems()).filter(row -> row.getText().equals("Y_A"))
                .toArray(TableItem[]::new));
        Event enter = new Event();
        enter.character = SWT.CR;
        rows.notifyListeners(SWT.KeyDown, enter);
        check("Y_A", "0,2", () -> Entries.numbers(opened.plant().getKinetics().getParameters())
                .equals(Map.of("Y_A", 0.2)));
        Ui.tab("Gujer matrix");
        Table matrix = Ui.find("the matrix", Table.class, table -> table.getColumnCount() > 10);
        List<String> titles = Stream.of(matrix.getColumns()).map(TableColumn::getText).toList();
        // Nitrifiers make 1 / Y_A of nitrate for each unit that they grow.
        assertTrue(Stream.of(matrix.getItems()).anyMatch(row -> row.getText(titles.indexOf("S_NO")).equals("5")));
        assertTrue(Stream.of(matrix.getItems()).allMatch(row -> row.getText(titles.indexOf("Σ N")).equals("0")));
    }

    @Test
    void thePermitAndTheTariffAreEditedOnTheirPage() {
        Ui.tab("Permit and tariff");
        check("price", "0,31", () -> opened.plant().getTariff().getPrice() == 0.31);
        List<Limit> limits = opened.plant().getPermit().getLimits();
        ToolBar tools = Ui.find("the permit's buttons", ToolBar.class,
                bar -> bar.getItemCount() == 2 && "Add a row".equals(bar.getItem(0).getToolTipText()));
        Undoing.check(opened.session(), () -> tools.getItem(0).notifyListeners(SWT.Selection, new Event()),
                () -> limits.size() == 6);
    }
}
