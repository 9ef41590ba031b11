package org.floc.ui.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.osgi.util.NLS;
import org.floc.api.Setting;
import org.floc.data.Numbers;
import org.floc.model.Assignment;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Input;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;
import org.floc.model.validation.Problem;
import org.floc.ui.internal.Messages;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/**
 * A setting that a solver or a control law declares, as a field. It is stored as typed, once it is understood.
 *
 * @param owner the study or controller
 * @param stored the owner's settings
 */
public record SettingField(PlantSession session, EObject owner, List<Assignment> stored, Setting setting)
        implements Field {
    /** A field for each declared setting, and one for each other that is stored, so that it can be cleared. */
    public static List<SettingField> all(PlantSession session, EObject owner, List<Assignment> stored,
            List<Setting> declared) {
        Map<String, Setting> settings = new LinkedHashMap<>();
        declared.forEach(setting -> settings.put(setting.name(), setting));
        Entries.texts(stored).keySet()
                .forEach(name -> settings.putIfAbsent(name, Setting.text(name, "", Messages.straySetting)));
        return settings.values().stream().map(setting -> new SettingField(session, owner, stored, setting)).toList();
    }

    @Override
    public FieldSpec spec() {
        return spec(setting, Labels.words(setting.name()));
    }

    /** What the field of any setting is. */
    public static FieldSpec spec(Setting setting, String label) {
        FieldSpec.Kind kind = switch (setting.type()) {
            case NUMBER, INTEGER -> FieldSpec.Kind.NUMBER;
            case SWITCH -> FieldSpec.Kind.SWITCH;
            case CHOICE -> FieldSpec.Kind.CHOICE;
            case TEXT -> FieldSpec.Kind.TEXT;
            case LINES -> FieldSpec.Kind.MULTILINE;
            case FILE -> FieldSpec.Kind.FILE;
        };
        return new FieldSpec(setting.name(), label, kind, setting.unit(), setting.defaultText(), setting.help(),
                setting.choices().stream().map(FieldSpec.Choice::of).toList());
    }

    @Override
    public String text() {
        return Entries.texts(stored).getOrDefault(setting.name(), "");
    }

    /** A number is stored in the declared unit, which is the one that stands beside the field. */
    @Override
    public void enter(String text) {
        String value = text.isBlank() ? "" : setting.parse(text, session.folder()).filter(Double.class::isInstance)
                .map(number -> Numbers.exact((Double) number)).orElse(text);
        session.execute(Edit.assign(NLS.bind(Messages.change, spec().label()), stored, setting.name(), value));
    }

    @Override
    public Optional<Problem> problem() {
        return session.problem(owner, setting.name());
    }

    @Override
    public Optional<NoEffect> idle() {
        return session.usage().declared(new Input(owner, owner.eClass().getEStructuralFeature("settings"),
                setting.name()));
    }
}
