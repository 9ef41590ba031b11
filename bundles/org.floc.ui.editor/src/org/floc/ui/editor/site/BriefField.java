package org.floc.ui.editor.site;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

import org.floc.api.Setting;
import org.floc.data.Numbers;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;
import org.floc.ui.forms.Field;
import org.floc.ui.forms.FieldSpec;
import org.floc.ui.forms.SettingField;

/**
 * One setting of a brief.
 *
 * @param texts what has been typed into all of them, by name
 */
record BriefField(Setting setting, Map<String, String> texts, Runnable changed) implements Field {
    @Override
    public FieldSpec spec() {
        String name = setting.name();
        String last = name.substring(name.indexOf('.') + 1);
        String label = name.startsWith("permit.") ? last
                : name.length() <= 3 ? name.toUpperCase(Locale.ROOT) : Labels.words(last);
        return SettingField.spec(setting, label);
    }

    @Override
    public String text() {
        return texts.getOrDefault(setting.name(), "");
    }

    @Override
    public Optional<NoEffect> idle() {
        return setting.ignoredBecause(texts);
    }

    /** Text that is refused is kept too, so that no site is designed with the value before it. */
    @Override
    public void enter(String text) {
        texts.put(setting.name(), text);
        changed.run();
        if (!text.isBlank() && setting.parse(text, Path.of("")).orElseThrow() instanceof Double number) {
            texts.put(setting.name(), Numbers.exact(number));
        }
    }
}
