package org.floc.kinetics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

import org.floc.data.InputException;
import org.floc.data.Suggestions;

/**
 * Reads the parts of lines that model files and converters share. Each method throws an {@link InputException} with the
 * cause, to which the caller adds the place.
 */
final class Phrases {
    private Phrases() {
    }

    /** The parts between the commas that stand outside brackets. */
    static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (text.charAt(i) == ',' && depth == 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** Parts that are each a word and a formula, as in {@code COD 1}. */
    static Map<String, Formula> keyed(List<String> parts, List<String> keys, String otherwise,
            Function<String, Formula> parser) {
        Map<String, Formula> given = new HashMap<>();
        for (String part : parts) {
            String[] words = part.strip().split("\\s+", 2);
            if (given.put(known(words[0], keys, otherwise), parser.apply(words.length > 1 ? words[1] : "")) != null) {
                throw new InputException("its " + words[0] + " is given twice. Remove one.");
            }
        }
        return given;
    }

    /** A name under {@code balance}, or two that an arrow ties together. */
    static Reaction.Unknown balanced(String text, UnaryOperator<String> check) {
        String[] ends = text.split("->", 2);
        return new Reaction.Unknown(check.apply(ends[0].strip()),
                ends.length > 1 ? Optional.of(check.apply(ends[1].strip())) : Optional.empty());
    }

    static String newName(String name, Predicate<String> isTaken) {
        if (!name.matches("[\\p{L}_][\\p{L}\\d_]*")) {
            throw new InputException("a name starts with a letter, and holds only letters, digits and _.");
        }
        if (isTaken.test(name)) {
            throw new InputException("the name " + name + " is taken. Choose another.");
        }
        return name;
    }

    static String known(String name, Collection<String> names, String otherwise) {
        if (!names.contains(name)) {
            throw new InputException("\"" + name + "\" " + otherwise + ". " + Suggestions.hint(name, names));
        }
        return name;
    }
}
