package org.floc.kinetics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

import org.floc.data.InputException;
import org.floc.data.Suggestions;

/**
 * A part of a model file or a converter: a heading in square brackets, and lines {@code key = value  # help}.
 *
 * @param word the first word of the heading, in small letters
 * @param title the rest of the heading, which only a process or a step has
 * @param place the file and the line, for messages
 * @param entries by their keys, in the order of the file
 */
record Section(String word, String title, String place, Map<String, Entry> entries) {
    static final String MODEL = "model";
    static final String PROCESS = "process";
    /** With the lines that continue it. */
    private static final int LONGEST_LINE = 10_000;

    /** One line, with the indented lines that continue it. */
    record Entry(String key, String value, String help, String place) {
        Entry {
            if (key.length() + value.length() + help.length() > LONGEST_LINE) {
                throw new InputException(place + ": the line, with those that continue it, is over the limit of "
                        + LONGEST_LINE + " characters. Shorten it.");
            }
        }

        /** Runs something that reads it, and adds its place to a refusal. */
        void check(Runnable reader) {
            try {
                reader.run();
            } catch (InputException e) {
                throw error(e.getMessage());
            }
        }

        InputException error(String reason) {
            return new InputException(place + ": " + key + ": " + reason);
        }
    }

    /** The sections of one file by their headings, each once: any without a title may be opened again. */
    static Map<String, Section> split(String text, String source, FileFormat format) {
        Map<String, Section> sections = new LinkedHashMap<>();
        Section open = null;
        Entry last = null;
        List<String> lines = text.replace('\u2212', '-').replace('\u00a0', ' ').replace("\ufeff", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String[] parts = lines.get(i).split("#", 2);
            String code = parts[0].strip();
            String place = source + ", line " + (i + 1);
            if (code.startsWith("[") && code.endsWith("]")) {
                open = open(code.substring(1, code.length() - 1).strip(), place, sections, format);
                last = null;
            } else if (!code.isEmpty() && open == null) {
                throw new InputException(place + ": a " + format.noun() + " starts with the heading [" + format.head()
                        + "].");
            } else if (!code.isEmpty()) {
                last = open.add(parts[0], parts.length > 1 ? parts[1].strip() : "", place, last);
            }
        }
        return sections;
    }

    private static Section open(String heading, String place, Map<String, Section> sections, FileFormat format) {
        String[] words = heading.split("\\s+", 2);
        Section section = new Section(words[0].toLowerCase(Locale.ROOT),
                words.length > 1 ? words[1].replaceAll("\\s+", " ") : "", place, new LinkedHashMap<>());
        boolean titled = format.titled().equals(section.word);
        if (!format.words().contains(section.word) || !titled && !section.title.isEmpty()) {
            throw section.error("there is no section [" + heading + "]. "
                    + Suggestions.hint(section.word, format.words()));
        }
        if (titled && (section.title.isEmpty() || sections.containsKey(section.heading()))) {
            throw section.error("each " + section.word + " needs a name of its own, as in [" + section.word
                    + " Hydrolysis].");
        }
        return sections.computeIfAbsent(section.heading(), key -> section);
    }

    /** Returns the entry that the line starts or continues. */
    private Entry add(String code, String help, String where, Entry last) {
        String[] sides = code.split("=", 2);
        Entry entry;
        if (sides.length == 2) {
            entry = new Entry(sides[0].strip(), sides[1].strip(), help, where);
            if (entries.containsKey(entry.key)) {
                throw entry.error("it is given twice. Remove one.");
            }
        } else if (Character.isWhitespace(code.charAt(0)) && last != null) {
            entry = new Entry(last.key, last.value + " " + code.strip(), (last.help + " " + help).strip(), last.place);
        } else {
            throw new InputException(where
                    + ": expected NAME = VALUE, or a [heading]. Indent a line that continues another.");
        }
        entries.put(entry.key, entry);
        return entry;
    }

    /** Reads every line, adding its place to a refusal. */
    void each(Consumer<Entry> reader) {
        entries.values().forEach(entry -> entry.check(() -> reader.accept(entry)));
    }

    private String heading() {
        return (word + " " + title).strip();
    }

    /** This section with the lines of one that has its heading. A fault in it is reported where it was changed. */
    Section changedBy(Section other) {
        other.entries.forEach((key, entry) -> entries.merge(key, entry,
                (old, own) -> new Entry(key, own.value, own.help.isEmpty() ? old.help : own.help, own.place)));
        return new Section(word, title, other.place, entries);
    }

    InputException error(String reason) {
        return new InputException(place + ": " + reason);
    }
}
