package org.floc.kinetics;

import java.util.ArrayList;
import java.util.List;

import org.floc.data.InputException;

/** A part of a model file: a heading in square brackets, and the lines {@code key = value  # help} under it. */
record Section(String heading, int line, List<Entry> entries) {
    /** One line, with the indented lines that continue it. */
    record Entry(String key, String value, String help, int line) {
    }

    static List<Section> split(String text, String source) {
        List<Section> sections = new ArrayList<>();
        List<String> lines = text.replace('\u2212', '-').replace('\u00a0', ' ').lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String[] parts = lines.get(i).split("#", 2);
            String code = parts[0].strip();
            if (code.startsWith("[") && code.endsWith("]")) {
                sections.add(new Section(code.substring(1, code.length() - 1).strip(), i + 1, new ArrayList<>()));
            } else if (!code.isEmpty() && sections.isEmpty()) {
                throw error(source, i + 1, "a kinetic model starts with the heading [model].");
            } else if (!code.isEmpty()) {
                sections.getLast().add(parts[0], parts.length > 1 ? parts[1].strip() : "", i + 1, source);
            }
        }
        return sections;
    }

    private void add(String code, String help, int number, String source) {
        String[] sides = code.split("=", 2);
        if (sides.length == 2) {
            entries.add(new Entry(sides[0].strip(), sides[1].strip(), help, number));
        } else if (Character.isWhitespace(code.charAt(0)) && !entries.isEmpty()) {
            Entry last = entries.removeLast();
            entries.add(new Entry(last.key, last.value + " " + code.strip(), (last.help + " " + help).strip(),
                    last.line));
        } else {
            throw error(source, number, "expected NAME = VALUE, or a [heading]. Indent a line that continues another.");
        }
    }

    static InputException error(String source, int line, String reason) {
        return new InputException(source + ", line " + line + ": " + reason);
    }
}
