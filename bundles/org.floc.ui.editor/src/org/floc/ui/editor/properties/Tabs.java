package org.floc.ui.editor.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Shell;
import org.floc.api.Catalog;
import org.floc.api.study.NamedFiles;
import org.floc.api.study.ValueList;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.PluginUnit;
import org.floc.model.Sensor;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Attribute;
import org.floc.ui.Views;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.commands.LinkEdits;
import org.floc.ui.editor.commands.ShapeEdits;
import org.floc.ui.forms.AttributeField;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.forms.Form;
import org.floc.ui.forms.Widgets;
import org.floc.ui.importing.ImportWizard;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/** Which forms some objects of one kind get. */
public record Tabs(PlantSession session, List<EObject> subjects) {
    List<Tab> all() {
        EObject first = subjects.get(0);
        if (first instanceof Link link) {
            return List.of(new Tab(Messages.general, Set.of(), form -> describe(form, link)));
        }
        List<Attribute> attributes = Attribute.of(first.eClass()).stream()
                .filter(each -> subjects.size() == 1 || !each.name().equals("name"))
                .sorted(Comparator.comparing(Attribute::isMultiline)).toList();
        List<Tab> tabs = new ArrayList<>();
        tabs.add(attributes(Messages.general, attributes.stream().filter(each -> each.group().isEmpty()).toList()));
        List<Attribute> grouped = attributes.stream().filter(each -> !each.group().isEmpty()).toList();
        if (!grouped.isEmpty()) {
            tabs.add(attributes(Messages.details, grouped));
        }
        if (subjects.size() == 1) {
            tabs.addAll(new ListTabs(session).of(first));
            if (first instanceof Plant plant) {
                tabs.add(new Tab(Messages.log, Set.of("series"), form -> fillLog(form, plant)));
            }
            if (first instanceof Influent influent) {
                tabs.add(new WeatherTab(session, influent).tab());
            }
        }
        return tabs;
    }

    /** All that decides which fields there are, apart from the subjects themselves. */
    List<Object> basis() {
        return Arrays.asList(session.plant().getKinetics().getModel(),
                subjects.get(0) instanceof Element element ? new ListTabs(session).lists(element).stream()
                        .map(ValueList::slots).toList() : "",
                subjects.get(0) instanceof PluginUnit unit ? Entries.texts(unit.getSettings()).keySet() : "",
                subjects.get(0) instanceof Controller controller ? controller.getType() : "",
                subjects.get(0) instanceof Influent influent ? influent.getWeather() : null,
                subjects.get(0) instanceof Plant plant ? plant.getLog() : null,
                subjects.get(0) instanceof Link link ? link.getSourcePort() + " " + link.getTargetPort() : "");
    }

    private Tab attributes(String title, List<Attribute> attributes) {
        return new Tab(title, attributes.stream().map(Attribute::name).collect(Collectors.toSet()), form -> {
            fill(form, attributes, this::field);
            if (subjects.get(0) instanceof BatchReactor && title.equals(Messages.general)) {
                Widgets.button(form.wide(Widgets::row), Messages.editCycle, () -> Views.activate(Views.CYCLE));
            }
            if (subjects.size() == 1 && subjects.get(0) instanceof Influent influent) {
                Widgets.button(form.wide(Widgets::row), Messages.importData,
                        () -> ImportWizard.open(form.getShell(), session, influent));
            }
        });
    }

    private void fillLog(Form form, Plant plant) {
        form.note(Messages.logHelp);
        if (plant.getLog() != null) {
            form.add(new AttributeField(session, plant.getLog(), FlocPackage.Literals.LOGBOOK__SERIES));
        }
        Widgets.button(form.wide(Widgets::row), Messages.importLog, () -> {
            Shell shell = form.getShell();
            if (plant.getLog() == null) {
                session.execute(new Edit(Messages.log, () -> plant.setLog(FlocFactory.eINSTANCE.createLogbook())));
            }
            ImportWizard.open(shell, session, plant.getLog());
        });
    }

    /** Adds a field for each attribute, under the heading of its group. */
    public static void fill(Form form, List<Attribute> attributes, Function<Attribute, Field> field) {
        attributes.stream().collect(Collectors.groupingBy(Attribute::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, members) -> {
                    if (!group.isEmpty()) {
                        form.heading(group);
                    }
                    members.forEach(attribute -> form.add(field.apply(attribute)));
                });
    }

    /** The names of the plant's sensors. */
    public static List<FieldSpec.Choice> sensors(PlantSession session) {
        return Plants.all(session.plant(), Sensor.class).stream().map(Sensor::getName).filter(Objects::nonNull)
                .map(name -> new FieldSpec.Choice(name, name)).toList();
    }

    private Field field(Attribute attribute) {
        if (subjects.size() > 1) {
            return new SharedField(session, subjects, attribute);
        }
        AttributeField field = new AttributeField(session, subjects.get(0), attribute.feature());
        if (attribute.feature() == FlocPackage.Literals.ELEMENT__NAME) {
            return field.entering(
                    name -> session.execute(ShapeEdits.rename(session.plant(), (Element) subjects.get(0), name)));
        }
        if (attribute.feature() == FlocPackage.Literals.SENSOR__QUANTITY) {
            return field.offering(FieldSpec.Kind.TEXT, Chemistry.quantities(session, "flow", "level"));
        }
        if (subjects.get(0) instanceof Element && NamedFiles.isModel(attribute)) {
            return field.offering(FieldSpec.Kind.TEXT,
                    Catalog.KINETIC_MODELS.ids().stream().map(id -> new FieldSpec.Choice(id, id)).toList());
        }
        if (attribute.feature() == FlocPackage.Literals.BATCH_REACTOR__STORM_SENSOR) {
            return field.offering(FieldSpec.Kind.TEXT, sensors(session));
        }
        if (attribute.feature() == FlocPackage.Literals.CONTROLLER__TYPE) {
            return field.offering(FieldSpec.Kind.CHOICE,
                    Catalog.CONTROLLERS.all().stream().map(law -> new FieldSpec.Choice(law.id(), law.name())).toList())
                    .entering(law -> session.execute(
                            LinkEdits.changeLaw(session.plant(), session.folder(), (Controller) subjects.get(0), law)));
        }
        return field;
    }

    private void describe(Form form, Link link) {
        form.note(NLS.bind(Messages.linkCarries, new Object[] {
            new Wiring(session.plant()).medium(link).word(), link.getSourcePort(), link.getTargetPort()}));
        form.note(Messages.linkHint);
    }
}
