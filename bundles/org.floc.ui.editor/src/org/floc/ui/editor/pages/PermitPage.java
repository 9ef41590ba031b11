package org.floc.ui.editor.pages;

import java.util.List;
import java.util.function.Consumer;

import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.floc.data.Units;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Limit;
import org.floc.model.LimitSample;
import org.floc.model.Plant;
import org.floc.model.TariffPeriod;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Dependencies;
import org.floc.model.meta.Labels;
import org.floc.model.meta.LimitForm;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.properties.Chemistry;
import org.floc.ui.editor.properties.RowList;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.forms.FieldTable;
import org.floc.ui.forms.Form;
import org.floc.ui.forms.Widgets;
import org.floc.ui.importing.ImportWizard;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/** The limits on the effluent above the prices of electricity. */
public final class PermitPage extends Composite {
    private final PlantSession session;

    public PermitPage(Composite parent, PlantSession session) {
        super(parent, SWT.NONE);
        this.session = session;
        setLayout(new FillLayout());
        Composite body = Widgets.scrolling(this);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).margins(12, 8).spacing(20, 10).applyTo(body);
        int line = FigureUtilities.getFontMetrics(getFont()).getHeight();
        Plant plant = session.plant();
        Composite permit = new RowList<>(Messages.permit, Messages.permitHelp, () -> plant.getPermit().getLimits(),
                this::newLimit, limitColumns()).create(body, session);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(100, 14 * line).applyTo(permit);
        Composite tariff = new RowList<>(Messages.tariff, Messages.tariffHelp, () -> plant.getTariff().getPeriods(),
                FlocFactory.eINSTANCE::createTariffPeriod,
                List.of(FieldTable.Column.of(session, FlocPackage.Literals.TARIFF_PERIOD__START, 1),
                        FieldTable.Column.of(session, FlocPackage.Literals.TARIFF_PERIOD__END, 1),
                        FieldTable.Column.<TariffPeriod>of(session, FlocPackage.Literals.TARIFF_PERIOD__PRICE, 1)
                                .titled(Messages.pricePerKwh))).create(body, session);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 11 * line).applyTo(tariff);
        Form prices = new Form(body, session, false);
        Attribute.of(FlocPackage.Literals.TARIFF)
                .forEach(attribute -> prices.add(new AttributeField(session, plant.getTariff(), attribute.feature())));
        Widgets.button(prices.wide(Widgets::row), Messages.importPrices,
                () -> ImportWizard.open(getShell(), session, plant.getTariff()));
        GridDataFactory.fillDefaults().hint(100, 11 * line).applyTo(prices);
    }

    private List<FieldTable.Column<Limit>> limitColumns() {
        return List.of(FieldTable.Column.editing(Messages.quantity, 3, this::quantityField),
                FieldTable.Column.editing(Labels.of(FlocPackage.Literals.LIMIT__MEASURE), 5, this::measureField),
                FieldTable.Column.editing(Messages.limit, 3,
                        limit -> new AttributeField(session, limit, LimitForm.of(limit).bound().feature())),
                FieldTable.Column.showing("", 5, PermitPage::unit),
                FieldTable.Column.editing(Labels.of(FlocPackage.Literals.LIMIT__SAMPLE), 4, this::sampleField),
                FieldTable.Column.editing(Messages.limitShare, 3, this::percentileField),
                FieldTable.Column.of(session, FlocPackage.Literals.LIMIT__FROM, 4),
                FieldTable.Column.of(session, FlocPackage.Literals.LIMIT__TO, 4));
    }

    private static String unit(Limit limit) {
        LimitForm form = LimitForm.of(limit);
        return NLS.bind(form.isLeast() ? Messages.limitAtLeast : Messages.limitAtMost,
                Units.display(form.bound().unit()));
    }

    /** The number of one measure is no number for another. */
    private Field measureField(Limit limit) {
        return changing(limit, FlocPackage.Literals.LIMIT__MEASURE,
                measure -> Dependencies.switchTo(limit, FlocPackage.Literals.LIMIT__MEASURE, measure));
    }

    /** The whole period is one sample, of which no share can be taken. */
    private Field sampleField(Limit limit) {
        return changing(limit, FlocPackage.Literals.LIMIT__SAMPLE, sample -> {
            limit.setSample((LimitSample) sample);
            limit.setPercentile(sample == LimitSample.MEAN ? null : limit.getPercentile());
        });
    }

    private Field percentileField(Limit limit) {
        return changing(limit, FlocPackage.Literals.LIMIT__PERCENTILE, share -> {
            limit.setPercentile((Double) share);
            limit.setSample(LimitForm.of(limit).sample());
        });
    }

    private Field changing(Limit limit, EAttribute feature, Consumer<Object> change) {
        AttributeField field = new AttributeField(session, limit, feature);
        return field.entering(text -> {
            Object value = AttributeField.value(field.attribute(), text);
            session.execute(new Edit(NLS.bind(Messages.change, field.spec().label()), () -> change.accept(value)));
        });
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
