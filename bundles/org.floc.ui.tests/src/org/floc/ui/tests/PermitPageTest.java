package org.floc.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.floc.model.Limit;
import org.floc.model.LimitMeasure;
import org.floc.model.LimitSample;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InWorkbench.class)
class PermitPageTest {
    private Opened opened;
    private Limit limit;

    @BeforeEach
    void open() {
        opened = Opened.batchPlant();
        Ui.tab("Permit and tariff");
        limit = opened.plant().getPermit().getLimits().getFirst();
    }

    private void check(String field, String text, BooleanSupplier effect) {
        Undoing.check(opened.session(), () -> Ui.enter("Quantity", limit, field, text), effect);
    }

    private void choose(String field, String label, BooleanSupplier effect) {
        Undoing.check(opened.session(), () -> {
            Ui.fieldTable("Quantity").open(limit, field);
            Ui.choose(field, label);
        }, effect);
    }

    @Test
    void eachMeasureHasANumberAndAUnitOfItsOwn() {
        choose("measure", "Load", () -> limit.getMeasure() == LimitMeasure.LOAD);
        Ui.read("has no number");
        check("load", "2 t/d", () -> Double.valueOf(2000).equals(limit.getLoad()));
        choose("measure", "Removal", () -> limit.getMeasure() == LimitMeasure.REMOVAL && limit.getLoad() == null);
        check("removal", "75", () -> Double.valueOf(75).equals(limit.getRemoval()));
        assertEquals("% at least", Ui.fieldTable("Quantity").table().getItem(0).getText(3));
        Ui.waitUntil("the plant is checked", opened.session()::isChecked);
        assertEquals(List.of(), opened.session().problems());
    }

    @Test
    void aPercentileGoesWithDailyOrMonthlySamples() {
        check("percentile", "95", () -> limit.getSample() == LimitSample.DAILY && limit.getPercentile() == 95);
        choose("sample", "Monthly", () -> limit.getSample() == LimitSample.MONTHLY && limit.getPercentile() == 95);
        choose("sample", "Mean", () -> limit.getSample() == LimitSample.MEAN && limit.getPercentile() == null);
    }
}
