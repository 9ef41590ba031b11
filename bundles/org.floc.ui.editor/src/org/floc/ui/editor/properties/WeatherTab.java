package org.floc.ui.editor.properties;

import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EReference;
import org.eclipse.osgi.util.NLS;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;
import org.floc.ui.editor.Messages;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/** The form of an influent's generated weather. As a field, it is the switch that adds and removes the weather. */
record WeatherTab(PlantSession session, Influent influent) implements Field {
    private static final EReference WEATHER = FlocPackage.Literals.INFLUENT__WEATHER;

    Tab tab() {
        List<Attribute> attributes = Attribute.of(FlocPackage.Literals.WEATHER);
        return new Tab(Labels.of(WEATHER), attributes.stream().map(Attribute::name).collect(Collectors.toSet()),
                form -> {
                    form.note(Messages.weatherNote);
                    form.add(this);
                    if (influent.getWeather() != null) {
                        Tabs.fill(form, attributes,
                                attribute -> new AttributeField(session, influent.getWeather(), attribute.feature()));
                    }
                });
    }

    @Override
    public FieldSpec spec() {
        return new FieldSpec(WEATHER.getName(), Messages.generateWeather, FieldSpec.Kind.SWITCH, "", "",
                Labels.help(WEATHER), List.of());
    }

    @Override
    public String text() {
        return String.valueOf(influent.getWeather() != null);
    }

    @Override
    public void enter(String text) {
        session.execute(Edit.set(NLS.bind(Messages.change, Labels.of(WEATHER)), influent, WEATHER,
                Boolean.parseBoolean(text) ? FlocFactory.eINSTANCE.createWeather() : null));
    }
}
