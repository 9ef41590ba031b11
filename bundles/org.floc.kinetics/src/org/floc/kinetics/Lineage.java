package org.floc.kinetics;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.floc.data.InputException;
import org.floc.data.TextFile;

/**
 * Lays a model file over the one that it extends. A line replaces the line with the same key under the same heading,
 * in that line's position; any other line or section is added at the end.
 */
final class Lineage {
    private static final String EXTENDS = "extends";
    private static final Set<String> NOT_INHERITED = Set.of("name", "description");
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_GENERATIONS = 10;

    private int generations;

    Map<String, Section> read(Path file) {
        return parse(TextFile.read(file, MAX_BYTES), file.normalize().toString(), Optional.of(file));
    }

    /** Without a file that the text came from, it can extend only a model that ships with Floc. */
    Map<String, Section> parse(String text, String source, Optional<Path> file) {
        Map<String, Section> own = Section.split(text, source);
        Section.Entry link = own.containsKey(Section.MODEL) ? own.get(Section.MODEL).entries().remove(EXTENDS) : null;
        if (link == null) {
            return own;
        }
        if (++generations > MAX_GENERATIONS) {
            throw link.error("the models extend each other in a circle, or more than " + MAX_GENERATIONS
                    + " deep. Let one of them stand alone.");
        }
        Map<String, Section> merged = KineticModel.isFile(link.value()) ? read(beside(file, link))
                : shipped(link.value()).orElseThrow(() -> link.error("no model \"" + link.value() + "\" ships with "
                        + "Floc. Name one that does, such as asm1, or a file that ends in " + KineticModel.EXTENSION
                        + "."));
        if (merged.containsKey(Section.MODEL)) {
            merged.get(Section.MODEL).entries().keySet().removeAll(NOT_INHERITED);
        }
        own.forEach((heading, section) -> merged.merge(heading, section, Section::changedBy));
        return merged;
    }

    private static Path beside(Optional<Path> file, Section.Entry link) {
        Path extending = file.orElseThrow(() -> link.error("only a model that is read from a folder can extend a "
                + "file. Name a model that ships with Floc."));
        try {
            Path base = extending.resolveSibling(link.value().replace('\\', '/'));
            if (!Files.isRegularFile(base)) {
                throw link.error("the file " + base.normalize() + " is missing. Put it there, or correct the path.");
            }
            return base;
        } catch (InvalidPathException e) {
            throw link.error("\"" + link.value() + "\" cannot be the name of a file: " + e.getReason() + ".");
        }
    }

    /** The folder {@code models} is on the bundle's class path. */
    Optional<Map<String, Section>> shipped(String id) {
        String name = id + KineticModel.EXTENSION;
        try (InputStream in = id.matches("[a-z0-9-]+") ? Lineage.class.getResourceAsStream("/" + name) : null) {
            return in == null ? Optional.empty() : Optional.of(
                    parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), "models/" + name, Optional.empty()));
        } catch (IOException e) {
            throw new InputException(name + " cannot be read: " + e.getMessage(), e);
        }
    }
}
