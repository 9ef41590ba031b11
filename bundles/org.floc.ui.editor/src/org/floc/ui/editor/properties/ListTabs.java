package org.floc.ui.editor.properties;

import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.floc.api.Catalog;
import org.floc.api.Contribution;
import org.floc.api.ControllerType;
import org.floc.api.Setting;
import org.floc.api.study.ValueList;
import org.floc.data.InputException;
import org.floc.model.Blower;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.PluginUnit;
import org.floc.model.edit.Entries;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Labels;
import org.floc.ui.editor.Messages;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.SettingField;
import org.floc.ui.session.PlantSession;

/** The forms whose fields come from the kinetic model, a control law or a list. */
record ListTabs(PlantSession session) {
    List<Tab> of(EObject subject) {
        if (subject instanceof Controller controller) {
            return List.of(settings(controller));
        }
        if (subject instanceof Blower blower) {
            return List.of(new MapTab(session, blower).tab());
        }
        if (subject instanceof PluginUnit unit && (Kinds.isMissing(unit) || !unit.getSettings().isEmpty())) {
            String note = Kinds.isMissing(unit) ? Messages.missingKindNote : Messages.unreadSettingsNote;
            return List.of(tab(Messages.settings, note, Entries.texts(unit.getSettings()).keySet().stream()
                    .map(name -> new SettingField(session, unit, unit.getSettings(), Setting.text(name, "", note)))
                    .toList()));
        }
        return subject instanceof Element element ? lists(element).stream().map(this::tab).toList() : List.of();
    }

    /** None while its kinetic model cannot be read; validation says why. */
    List<ValueList> lists(Element element) {
        try {
            return element.eContainer() == null ? List.of() : ValueList.of(element, session.folder());
        } catch (InputException e) {
            return List.of();
        }
    }

    private Tab tab(ValueList list) {
        List<ValueField> fields = Chemistry.withStrays(list.slots().keySet().stream(), list.values().keySet()).stream()
                .map(name -> new ValueField(session, list, name)).toList();
        return switch (list.name()) {
            case ValueList.FRACTIONS -> tab(Messages.fractions, Messages.fractionsNote, fields);
            case ValueList.INITIAL ->
                    tab(Messages.initial, list.seed().isEmpty() ? Messages.storeNote : Messages.seedNote, fields);
            case ValueList.PARAMETERS -> tab(Messages.parameters, Labels.help(list.feature()), fields);
            default -> tab(Messages.components,
                    list.owner() instanceof Influent ? Messages.componentsNote : Labels.help(list.feature()), fields);
        };
    }

    private Tab settings(Controller controller) {
        List<Setting> declared = List.of();
        String note;
        try {
            Contribution<ControllerType> law = Catalog.CONTROLLERS.get(controller.getType());
            declared = law.create().settings();
            note = law.description();
        } catch (InputException e) {
            note = e.getMessage();
        }
        return tab(Messages.settings, note, SettingField.all(session, controller, controller.getSettings(), declared));
    }

    private static Tab tab(String title, String note, List<? extends Field> fields) {
        return new Tab(title, fields.stream().map(field -> field.spec().name()).collect(Collectors.toSet()), form -> {
            form.note(note);
            fields.forEach(form::add);
        });
    }
}
