package org.floc.ui.editor.properties;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.osgi.util.NLS;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.model.NamedValue;
import org.floc.model.edit.Entries;
import org.floc.model.validation.Problem;
import org.floc.ui.editor.Messages;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/** One name in a list of named numbers. Clearing it takes it out of the list. */
public record EntryField(PlantSession session, EObject owner, List<NamedValue> entries, FieldSpec spec)
        implements Field {
    /** Describes a number; the default may be null. */
    public static FieldSpec spec(String name, String unit, Double byDefault, String help) {
        return new FieldSpec(name, name, FieldSpec.Kind.NUMBER, unit, byDefault == null ? "" : Numbers.exact(byDefault),
                help, List.of());
    }

    @Override
    public String text() {
        return Optional.ofNullable(Entries.numbers(entries).get(spec.name())).map(Numbers::exact).orElse("");
    }

    @Override
    public void enter(String text) {
        session.execute(new Edit(NLS.bind(Messages.change, spec.label()), () -> {
            if (text.isBlank()) {
                entries.removeIf(entry -> spec.name().equals(Objects.requireNonNullElse(entry.getName(), "")));
            } else {
                Entries.put(entries, spec.name(), Units.parse(text, spec.unit()));
            }
        }));
    }

    @Override
    public Optional<Problem> problem() {
        return session.problem(owner, spec.name());
    }
}
