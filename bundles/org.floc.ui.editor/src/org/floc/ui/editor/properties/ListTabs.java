package org.floc.ui.editor.properties;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.floc.api.Catalog;
import org.floc.api.Contribution;
import org.floc.api.ControllerType;
import org.floc.api.Setting;
import org.floc.data.InputException;
import org.floc.kinetics.Component;
import org.floc.kinetics.KineticModel;
import org.floc.model.Blower;
import org.floc.model.Controller;
import org.floc.model.Influent;
import org.floc.model.NamedValue;
import org.floc.model.Reactor;
import org.floc.model.Vessel;
import org.floc.model.edit.Entries;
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
        if (!(subject instanceof Influent || subject instanceof Vessel)) {
            return List.of();
        }
        return session.kineticModel().map(model -> subject instanceof Influent influent
                ? List.of(components(influent, model), fractions(influent, model))
                : List.of(contents((Vessel) subject, model))).orElse(List.of());
    }

    private Tab components(Influent influent, KineticModel model) {
        return tab(Messages.components, Messages.componentsNote,
                fields(influent, influent.getConcentrations(), model, model.influent()::get, Component::unit));
    }

    private Tab fractions(Influent influent, KineticModel model) {
        return tab(Messages.fractions, Messages.fractionsNote,
                fields(influent, influent.getFractions(), model, model.fractions()::get, component -> ""));
    }

    private Tab contents(Vessel vessel, KineticModel model) {
        if (vessel instanceof Reactor) {
            return tab(Messages.initial, Messages.seedNote,
                    fields(vessel, vessel.getInitial(), model, name -> model.seed().getOrDefault(name, 0.0),
                            Component::unit)
                            .stream().map(field -> field.spec().help().equals(Messages.stray) ? field
                            : new SeededField(field, model.seed())).toList());
        }
        return tab(Messages.initial, Messages.storeNote,
                fields(vessel, vessel.getInitial(), model, name -> null, Component::unit));
    }

    private List<EntryField> fields(EObject owner, List<NamedValue> entries, KineticModel model,
            Function<String, Double> defaults, Function<Component, String> units) {
        Map<String, Component> known = new LinkedHashMap<>();
        model.withMinerals().with(Map.of()).components().forEach(component -> known.put(component.name(), component));
        return Chemistry.withStrays(known.keySet().stream(), Entries.numbers(entries).keySet()).stream()
                .map(name -> new EntryField(session, owner, entries, known.containsKey(name)
                        ? EntryField.spec(name, units.apply(known.get(name)), defaults.apply(name), known.get(name)
                        .help())
                        : EntryField.spec(name, "", null, Messages.stray))).toList();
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
