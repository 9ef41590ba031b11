package org.floc.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Condition;
import org.floc.model.meta.NoEffect;
import org.floc.model.meta.Range;
import org.floc.model.meta.TypedText;

/**
 * A setting as a solver or a controller declares it. Make one with the static methods.
 *
 * @param unit empty for a pure number and for what is no number
 * @param defaultText the default as it would be typed; if it is empty, the setting can be left out
 * @param choices the words that a {@link Type#CHOICE} may hold
 * @param condition what the other settings must be for this one to act
 */
public record Setting(String name, Type type, String unit, Range range, String defaultText, List<String> choices,
        String help, Condition condition) {
    /** What a setting holds. */
    public enum Type { NUMBER, INTEGER, SWITCH, CHOICE, TEXT, LINES, FILE }

    public Setting {
        choices = List.copyOf(choices);
    }

    /** A setting that always acts. */
    public Setting(String name, Type type, String unit, Range range, String defaultText, List<String> choices,
            String help) {
        this(name, type, unit, range, defaultText, choices, help, new Condition(""));
    }

    public static Setting number(String name, String unit, Range range, double byDefault, String help) {
        return new Setting(name, Type.NUMBER, unit, range, Numbers.exact(byDefault), List.of(), help);
    }

    /** A number from low to high. */
    public static Setting number(String name, String unit, double low, double high, double byDefault, String help) {
        return number(name, unit, Range.between(low, high), byDefault, help);
    }

    /** A whole number from low to high. */
    public static Setting integer(String name, int low, int high, int byDefault, String help) {
        return integer(name, Range.between(low, high), byDefault, help);
    }

    public static Setting integer(String name, Range range, int byDefault, String help) {
        return new Setting(name, Type.INTEGER, "", range, Integer.toString(byDefault), List.of(), help);
    }

    public static Setting flag(String name, boolean byDefault, String help) {
        return new Setting(name, Type.SWITCH, "", Range.ANY, Boolean.toString(byDefault), List.of(), help);
    }

    public static Setting choice(String name, List<String> choices, String byDefault, String help) {
        return new Setting(name, Type.CHOICE, "", Range.ANY, byDefault, choices, help);
    }

    public static Setting text(String name, String byDefault, String help) {
        return new Setting(name, Type.TEXT, "", Range.ANY, byDefault, List.of(), help);
    }

    /** A text that can be long, such as a list of paths. Forms give it several lines. It can be left out. */
    public static Setting lines(String name, String help) {
        return new Setting(name, Type.LINES, "", Range.ANY, "", List.of(), help);
    }

    /** A data file, named relative to the plant file. It can be left out. */
    public static Setting file(String name, String help) {
        return new Setting(name, Type.FILE, "", Range.ANY, "", List.of(), help);
    }

    /** This setting without a default. */
    public Setting optional() {
        return withDefault("");
    }

    /** This setting with another default, as it would be typed. */
    public Setting withDefault(String text) {
        return new Setting(name, type, unit, range, text, choices, help, condition);
    }

    /**
     * This setting, acting only under a {@link Condition} on the others, such as {@code method=memetic}. Otherwise
     * forms grey it out, and whoever gives it is warned. A study's conditions can also count the plant's {@code #jobs}
     * and {@code #baselineJobs}.
     */
    public Setting when(String otherSettings) {
        return new Setting(name, type, unit, range, defaultText, choices, help, new Condition(otherSettings));
    }

    /** Why it does not act beside these values, which are {@link Settings#texts}; empty if it does. */
    public Optional<NoEffect> ignoredBecause(Map<String, String> values) {
        return condition.unmet(other -> other.startsWith("#")
                ? Integer.toString(Items.of(values.getOrDefault(other.substring(1), "")).size())
                : values.getOrDefault(other, ""));
    }

    /**
     * The Double, Integer, Boolean, String or Path that a text stands for, blank text standing for the default.
     *
     * @throws InputException if the text is no value of this type or is out of range, or the file is missing
     */
    public Optional<Object> parse(String text, Path folder) {
        String typed = text.isBlank() ? defaultText : text;
        if (typed.isEmpty()) {
            return Optional.empty();
        }
        Object value = switch (type) {
            case NUMBER -> Units.parse(typed, unit);
            case INTEGER -> TypedText.wholeNumber(typed);
            case SWITCH -> TypedText.yesOrNo(typed);
            case CHOICE -> TypedText.choice(typed, choices);
            case TEXT, LINES -> typed;
            case FILE -> DataPaths.resolve(folder, typed);
        };
        Optional<String> objection = value instanceof Number number
                ? range.objection(number.doubleValue(), unit).map(reason -> "it " + reason)
                : type == Type.FILE ? DataPaths.objection(folder, typed) : Optional.empty();
        if (objection.isPresent()) {
            throw new InputException(objection.get());
        }
        return Optional.of(value);
    }
}
