package org.floc.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floc.data.InputException;
import org.floc.model.meta.NoEffect;

/** Reads options of the form NAME=VALUE. */
final class Assignments {
    private Assignments() {
    }

    /** What follows each use of an option, by name. The last for a name wins. */
    static Map<String, String> of(String option, List<String> texts) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String text : texts) {
            String[] sides = text.split("=", 2);
            if (sides.length < 2) {
                String typed = option + " " + text;
                throw new InputException(typed + " gives no value. Write " + typed + "=VALUE.");
            }
            values.put(sides[0].strip(), sides[1]);
        }
        return values;
    }

    /** A warning for each use that a later one with another value overrules. */
    static List<String> overruled(String option, List<String> texts) {
        Map<String, String> last = of(option, texts);
        return texts.stream().filter(text -> !last.entrySet().containsAll(of(option, List.of(text)).entrySet()))
                .map(text -> new NoEffect("a later " + option + " gives another value", "").about(option + " " + text))
                .toList();
    }
}
