package org.floc.model.meta;

import java.util.List;
import java.util.Locale;

import org.floc.data.InputException;
import org.floc.data.Units;

/** Reads what users type where no unit is involved. Each method throws an {@link InputException} that says why not. */
public final class TypedText {
    private TypedText() {
    }

    public static int wholeNumber(String text) {
        double number = Units.parse(text, "");
        if (number != (int) number) {
            throw new InputException("\"" + text + "\" is not a whole number of at most nine digits.");
        }
        return (int) number;
    }

    public static boolean yesOrNo(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new InputException("\"" + text + "\" is neither true nor false.");
        };
    }

    /** The choice in its own spelling, whatever the letter case of the text. */
    public static String choice(String text, List<String> choices) {
        return choices.stream().filter(text.strip()::equalsIgnoreCase).findFirst().orElseThrow(
                () -> new InputException("\"" + text + "\" is not one of " + String.join(", ", choices) + "."));
    }
}
