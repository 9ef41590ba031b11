package org.floc.kinetics;

import java.util.List;

/** Holds a model to the limits of {@code docs/limits.md}, before any work is done that grows faster than its text. */
final class ModelSize {
    private static final int COMPONENTS = 500;
    private static final int PROCESSES = 500;
    private static final int UNKNOWNS = 20;
    private static final int LINES_OF_A_SECTION = 2000;
    /** This also bounds the length of a chain of terms, and so the depth of a rate. */
    private static final int RATE_CHARACTERS = 100_000;

    private ModelSize() {
    }

    static void check(List<Section> sections) {
        int processes = 0;
        int characters = 0;
        for (Section section : sections) {
            boolean process = Section.PROCESS.equals(section.word());
            if (process && ++processes > PROCESSES) {
                throw section.error("the model is over the limit of " + PROCESSES + " processes. Remove some.");
            }
            int most = switch (section.word()) {
                case "components" -> COMPONENTS;
                case "unknowns" -> UNKNOWNS;
                default -> LINES_OF_A_SECTION;
            };
            int lines = 0;
            for (Section.Entry entry : section.entries().values()) {
                if (++lines > most) {
                    throw entry.error("[" + section.word() + "] is over the limit of " + most + " lines. Remove some.");
                }
                if ("terms".equals(section.word()) || process && "rate".equals(entry.key())) {
                    characters += entry.value().length();
                }
                if (characters > RATE_CHARACTERS) {
                    throw entry.error("the rates and terms are over the limit of " + RATE_CHARACTERS
                            + " characters in all. Write what they share once, as a term.");
                }
            }
        }
    }
}
