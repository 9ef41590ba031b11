package org.floc.ui.editor.properties;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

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

/**
 * What a reactor holds of one component at the start. A file gives all components or none, and none means the seed
 * sludge; this field lets the user change one and keep the seed for the rest.
 */
record SeededField(EntryField plain, Map<String, Double> seed) implements Field {
    @Override
    public FieldSpec spec() {
        return plain.spec();
    }

    private double seeded(String name) {
        return seed.getOrDefault(name, 0.0);
    }

    @Override
    public String text() {
        double value = Entries.numbers(plain.entries()).getOrDefault(spec().name(), 0.0);
        return plain.entries().isEmpty() || value == seeded(spec().name()) ? "" : Numbers.exact(value);
    }

    @Override
    public void enter(String text) {
        String name = spec().name();
        double value = text.isBlank() ? seeded(name) : Units.parse(text, spec().unit());
        List<NamedValue> entries = plain.entries();
        plain.session().execute(new Edit(NLS.bind(Messages.change, name), () -> {
            if (entries.isEmpty()) {
                new TreeMap<>(seed).forEach((key, amount) -> Entries.put(entries, key, amount));
            }
            Entries.put(entries, name, value);
            Map<String, Double> now = Entries.numbers(entries);
            if (Stream.concat(seed.keySet().stream(), now.keySet().stream())
                    .allMatch(key -> now.getOrDefault(key, 0.0) == seeded(key))) {
                entries.clear();
            }
        }));
    }

    @Override
    public Optional<Problem> problem() {
        return plain.problem();
    }
}
