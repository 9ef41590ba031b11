package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.BooleanSupplier;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Limit;
import org.floc.ui.Views;
import org.floc.ui.editor.drawing.Symbol;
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
        BatchReactor second = (BatchReactor) opened.add(Symbol.BATCH_REACTOR, 200, 300);
        opened.session().select(List.of(reactor, second));
        check("volume", "750", () -> reactor.getVolume() == 750 && second.getVolume() == 750);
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
