package org.floc.ui.editor.properties;

import java.util.List;
import java.util.Optional;

import org.eclipse.osgi.util.NLS;
import org.floc.api.study.ValueList;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.model.meta.Dependencies;
import org.floc.model.meta.NoEffect;
import org.floc.model.validation.Problem;
import org.floc.ui.editor.Messages;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/**
 * One name in a list of an element. Clearing it takes it out of the list. A list with a seed holds all components or
 * none, so there the field lets the user change one and keep the seed for the rest.
 */
record ValueField(PlantSession session, ValueList list, String name) implements Field {
    @Override
    public FieldSpec spec() {
        ValueList.Slot slot = list.slots().get(name);
        return slot == null ? EntryField.spec(name, "", null, Messages.stray)
                : EntryField.spec(name, slot.unit(), slot.byDefault(), slot.help());
    }

    private boolean hasSeed(String key) {
        return !list.seed().isEmpty() && list.slots().containsKey(key) && list.slots().get(key).isComponent();
    }

    private boolean isAsSeeded(String key) {
        return list.values().getOrDefault(key, 0.0).equals(list.seed().getOrDefault(key, 0.0));
    }

    @Override
    public String text() {
        if (hasSeed(name)) {
            return list.isSeeded() || isAsSeeded(name) ? "" : Numbers.exact(list.values().getOrDefault(name, 0.0));
        }
        return Optional.ofNullable(list.values().get(name)).map(Numbers::exact).orElse("");
    }

    @Override
    public void enter(String text) {
        session.execute(new Edit(NLS.bind(Messages.change, name), () -> {
            if (!text.isBlank()) {
                list.put(name, Units.parse(text, spec().unit()));
            } else if (hasSeed(name)) {
                list.put(name, list.seed().getOrDefault(name, 0.0));
            } else {
                list.remove(name);
            }
            List<String> components = list.slots().keySet().stream().filter(this::hasSeed).toList();
            if (components.stream().allMatch(this::isAsSeeded)) {
                components.forEach(list::remove);
            }
        }));
    }

    @Override
    public Optional<Problem> problem() {
        return session.problem(list.owner(), name);
    }

    @Override
    public Optional<NoEffect> idle() {
        return Dependencies.switchedOff(list.owner(), list.feature());
    }
}
