package org.floc.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Suggestions;
import org.floc.model.meta.Range;

/** The checked values of some declared settings, defaults included. They never change. */
public final class Settings {
    private final Map<String, Object> values;
    private final Set<String> given;
    private final Set<String> read;
    /** What stands before a name in the settings that these are a part of. */
    private final String prefix;

    private Settings(Map<String, Object> values, Set<String> given, Set<String> read, String prefix) {
        this.values = values;
        this.given = given;
        this.read = read;
        this.prefix = prefix;
    }

    /**
     * Reads the texts of a study or a controller.
     *
     * @param complaints is told the name and the trouble of each text that is unknown or wrong, which is then left out
     */
    public static Settings read(List<Setting> declared, Map<String, String> texts, Path folder,
            BiConsumer<String, String> complaints) {
        List<String> names = declared.stream().map(Setting::name).toList();
        texts.keySet().stream().filter(name -> !names.contains(name)).forEach(name -> complaints.accept(name,
                "there is no setting \"" + name + "\". " + Suggestions.hint(name, names)));
        Map<String, Object> values = new LinkedHashMap<>();
        for (Setting setting : declared) {
            try {
                setting.parse(texts.getOrDefault(setting.name(), ""), folder)
                        .ifPresent(value -> values.put(setting.name(), value));
            } catch (InputException e) {
                complaints.accept(setting.name(), "setting " + setting.name() + ": " + e.getMessage());
            }
        }
        return new Settings(values,
                names.stream().filter(name -> !texts.getOrDefault(name, "").isBlank()).collect(Collectors.toSet()),
                ConcurrentHashMap.newKeySet(), "");
    }

    /** These of the settings, without the prefix that all their names start with. What is read there is read here. */
    public Settings part(String start, List<String> names) {
        Map<String, Object> own = new LinkedHashMap<>();
        names.stream().filter(values::containsKey)
                .forEach(name -> own.put(name.substring(start.length()), values.get(name)));
        return new Settings(own, given, read, prefix + start);
    }

    /** Whether it was typed, and not left to its default. */
    public boolean isGiven(String name) {
        return given.contains(prefix + name);
    }

    /** Whether anyone has asked for its value. If nobody has by the end of a run, it had no effect. */
    public boolean wasRead(String name) {
        return read.contains(prefix + name);
    }

    /** Whether a setting without a default was given. */
    public boolean has(String name) {
        read.add(prefix + name);
        return values.containsKey(name);
    }

    /** In the unit that the setting declares. */
    public double number(String name) {
        return get(name, Number.class).doubleValue();
    }

    public int integer(String name) {
        return get(name, Integer.class);
    }

    public boolean flag(String name) {
        return get(name, Boolean.class);
    }

    /** A text or a choice. */
    public String text(String name) {
        return get(name, String.class);
    }

    /** The {@link Items} of a text, without repeats; none if it was left out. */
    public List<String> list(String name) {
        return parse(name, Items::of).stream().distinct().toList();
    }

    /** The items of a text as numbers in this unit, which must lie in the range; none if it was left out. */
    public List<Double> numbers(String name, String unit, Range range) {
        return parse(name, text -> Items.numbers(text, unit, range));
    }

    /**
     * What a reader makes of a text, which is empty if it was left out.
     *
     * @throws InputException if the reader does, with the name of the setting before its message
     */
    public <T> T parse(String name, Function<String, T> reader) {
        try {
            return reader.apply(has(name) ? text(name) : "");
        } catch (InputException e) {
            throw new InputException("setting " + prefix + name + ": " + e.getMessage(), e);
        }
    }

    public Optional<Path> file(String name) {
        return has(name) ? Optional.of(get(name, Path.class)) : Optional.empty();
    }

    /** Every value as it would be typed, in the order of declaration. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        values.keySet().forEach(name -> texts.put(name, typed(name)));
        return texts;
    }

    /** One of the {@link #texts}. */
    public String typed(String name) {
        Object value = get(name, Object.class);
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    private <T> T get(String name, Class<T> type) {
        read.add(prefix + name);
        if (!type.isInstance(values.get(name))) {
            throw new IllegalArgumentException("The setting " + name + " holds no " + type.getSimpleName());
        }
        return type.cast(values.get(name));
    }
}
