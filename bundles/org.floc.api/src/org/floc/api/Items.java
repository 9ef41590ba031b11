package org.floc.api;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.data.Units;
import org.floc.model.meta.Range;

/** The one way in which a setting holds a list. */
public final class Items {
    private static final String BETWEEN = "(?<!\\\\);|\\R";
    private static final Pattern MARKED = Pattern.compile(BETWEEN + "|:");

    private Items() {
    }

    /**
     * Semicolons or line ends part the items. In a text that has neither, nor a colon, commas do, but for those that
     * stand between two digits. A semicolon that belongs to a name has a backslash before it.
     */
    public static List<String> of(String text) {
        return split(text, "(?<!\\d),|,(?!\\d)");
    }

    /** The same, but commas part nothing if a piece between them would be no whole item: a name can hold one too. */
    public static List<String> of(String text, Predicate<String> isWhole) {
        List<String> items = of(text);
        return items.stream().allMatch(isWhole) ? items : of(text + ";");
    }

    /** An item as it is written in a list. */
    public static String written(String item) {
        return item.replace(";", "\\;");
    }

    /** Among plain numbers without a semicolon, every comma parts two of them. */
    static List<Double> numbers(String text, String unit, Range range) {
        return split(text, ",").stream().map(item -> number(item, unit, range)).toList();
    }

    /** Throws an {@link InputException} if the item is no number within the range. */
    public static double number(String item, String unit, Range range) {
        double value = Units.parse(item, unit);
        range.objection(value, unit).ifPresent(reason -> {
            throw new InputException("it " + reason);
        });
        return value;
    }

    private static List<String> split(String text, String comma) {
        return Stream.of(text.split(MARKED.matcher(text.strip()).find() ? BETWEEN : comma))
                .map(item -> item.replace("\\;", ";").strip()).filter(item -> !item.isEmpty()).toList();
    }
}
