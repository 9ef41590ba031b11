package org.floc.kinetics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.floc.data.InputException;
import org.floc.data.Suggestions;

/**
 * A part of a model file: a heading in square brackets, and the lines {@code key = value  # help} under it.
 *
 * @param word the first word of the heading, in small letters
 * @param title the rest of the heading, which only a process has
 * @param place the file and the line, for messages
 */
record Section(String word, String title, String place, List<Entry> entries) {
    static final String MODEL = "model";
    static final String PROCESS = "process";
    private static final List<String> WORDS =
            List.of(MODEL, "parameters", "components", "terms", PROCESS, "fractions", "influent", "seed");

    /** One line, with the indented lines that continue it. */
    record Entry(String key, String value, String help, String place) {
        InputException error(String reason) {
            return new InputException(place + ": " + key + ": " + reason);
        }
    }

    /** The sections of one file, each once: a heading other than a process may be opened again. */
    static List<Section> split(String text, String source) {
        List<Section> sections = new ArrayList<>();
        Section open = null;
        List<String> lines = text.replace('\u2212', '-').replace('\u00a0', ' ').replace("\ufeff", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String[] parts = lines.get(i).split("#", 2);
            String code = parts[0].strip();
            String place = source + ", line " + (i + 1);
            if (code.startsWith("[") && code.endsWith("]")) {
                open = open(code.substring(1, code.length() - 1).strip(), place, sections);
            } else if (!code.isEmpty() && open == null) {
                throw new InputException(place + ": a kinetic model starts with the heading [model].");
            } else if (!code.isEmpty()) {
                open.add(parts[0], parts.length > 1 ? parts[1].strip() : "", place);
            }
        }
        return sections;
    }

    private static Section open(String heading, String place, List<Section> sections) {
        String[] words = heading.split("\\s+", 2);
        Section section = new Section(words[0].toLowerCase(Locale.ROOT),
                words.length > 1 ? words[1].replaceAll("\\s+", " ") : "", place, new ArrayList<>());
        boolean process = PROCESS.equals(section.word);
        if (!WORDS.contains(section.word) || !process && !section.title.isEmpty()) {
            throw section.error("there is no section [" + heading + "]. " + Suggestions.hint(section.word, WORDS));
        }
        Optional<Section> earlier = section.namesake(sections);
        if (process && (section.title.isEmpty() || earlier.isPresent())) {
            throw section.error("each process needs a name of its own, as in [process Hydrolysis].");
        }
        if (earlier.isEmpty()) {
            sections.add(section);
        }
        return earlier.orElse(section);
    }

    private void add(String code, String help, String where) {
        String[] sides = code.split("=", 2);
        if (sides.length == 2) {
            Entry entry = new Entry(sides[0].strip(), sides[1].strip(), help, where);
            if (entry(entry.key).isPresent()) {
                throw entry.error("it is given twice. Remove one.");
            }
            entries.add(entry);
        } else if (Character.isWhitespace(code.charAt(0)) && !entries.isEmpty()) {
            Entry last = entries.removeLast();
            entries.add(new Entry(last.key, last.value + " " + code.strip(), (last.help + " " + help).strip(),
                    last.place));
        } else {
            throw new InputException(where
                    + ": expected NAME = VALUE, or a [heading]. Indent a line that continues another.");
        }
    }

    Optional<Entry> entry(String key) {
        return entries.stream().filter(entry -> entry.key.equals(key)).findFirst();
    }

    /** The one among the sections that has this heading. */
    Optional<Section> namesake(List<Section> sections) {
        return sections.stream().filter(other -> other.word.equals(word) && other.title.equals(title)).findFirst();
    }

    InputException error(String reason) {
        return new InputException(place + ": " + reason);
    }
}
