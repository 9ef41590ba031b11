package org.floc.ui.editor.pages;

import java.util.List;

import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Limit;
import org.floc.model.Plant;
import org.floc.model.TariffPeriod;
import org.floc.model.meta.Attribute;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.properties.Chemistry;
import org.floc.ui.editor.properties.RowList;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.forms.FieldTable;
import org.floc.ui.forms.Form;
import org.floc.ui.session.PlantSession;

/** The limits on the effluent beside the prices of electricity. */
public final class PermitPage extends Composite {
    private final PlantSession session;

    public PermitPage(Composite parent, PlantSession session) {
        super(parent, SWT.NONE);
        this.session = session;
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).margins(12, 8).spacing(20, 0).applyTo(this);
        Plant plant = session.plant();
        new RowList<>(Messages.permit, Messages.permitHelp, () -> plant.getPermit().getLimits(),
                this::newLimit, List.of(FieldTable.Column.editing(Messages.quantity, 1, this::quantityField),
                        FieldTable.Column.of(session, FlocPackage.Literals.LIMIT__MAXIMUM, 1),
                        FieldTable.Column.of(session, FlocPackage.Literals.LIMIT__FROM, 1),
                        FieldTable.Column.of(session, FlocPackage.Literals.LIMIT__TO, 1))).create(this, session);
        Composite tariff = new RowList<>(Messages.tariff, Messages.tariffHelp, () -> plant.getTariff().getPeriods(),
                FlocFactory.eINSTANCE::createTariffPeriod,
                List.of(FieldTable.Column.of(session, FlocPackage.Literals.TARIFF_PERIOD__START, 1),
                        FieldTable.Column.of(session, FlocPackage.Literals.TARIFF_PERIOD__END, 1),
                        FieldTable.Column.<TariffPeriod>of(session, FlocPackage.Literals.TARIFF_PERIOD__PRICE, 1)
                                .titled(Messages.pricePerKwh))).create(this, session);
        Form prices = new Form(tariff, session, false);
        Attribute.of(FlocPackage.Literals.TARIFF)
                .forEach(attribute -> prices.add(new AttributeField(session, plant.getTariff(), attribute.feature())));
        GridDataFactory.fillDefaults().span(2, 1).hint(100, 3 * FigureUtilities.getFontMetrics(getFont()).getHeight()
                + 94).applyTo(prices);
    }

    private Field quantityField(Limit limit) {
        return new AttributeField(session, limit, FlocPackage.Literals.LIMIT__QUANTITY).offering(FieldSpec.Kind.TEXT,
                Chemistry.quantities(session));
    }

    /** On the first quantity that has none yet. */
    private Limit newLimit() {
        Limit limit = FlocFactory.eINSTANCE.createLimit();
        List<String> taken = session.plant().getPermit().getLimits().stream().map(Limit::getQuantity).toList();
        Chemistry.quantities(session).stream().map(FieldSpec.Choice::text).filter(name -> !taken.contains(name))
                .findFirst().ifPresent(limit::setQuantity);
        return limit;
    }
}
