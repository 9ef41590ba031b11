package org.floc.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.floc.data.InputException;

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
}
