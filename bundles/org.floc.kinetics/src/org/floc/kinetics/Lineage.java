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
import java.util.stream.Collectors;

import org.floc.data.InputException;
import org.floc.data.TextFile;

/**
 * Lays a model file or a converter over the one that it extends. A line replaces the line with the same key
 * under the same heading, in that line's position; any other line or section is added at the end.
 */
final class Lineage {
    private static final String EXTENDS = "extends";
    private static final Set<String> NOT_INHERITED = Set.of("name", "description");
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_GENERATIONS = 10;

    private final FileFormat format;
    private int generations;

    Lineage(FileFormat format) {
        this.format = format;
    }

    /** What a file and those that it extends say, without comments. */
    String statements(Path file) {
        return read(file).entrySet().stream().flatMap(section -> section.getValue().entries().values().stream()
                .map(entry -> "[" + section.getKey() + "] " + entry.key() + " = " + entry.value()))
                .collect(Collectors.joining("\n"));
    }

    Map<String, Section> read(Path file) {
        return parse(TextFile.read(file, MAX_BYTES), file.normalize().toString(), Optional.of(file));
    }

    /** Without a file that the text came from, it can extend only one that ships with Floc. */
    Map<String, Section> parse(String text, String source, Optional<Path> file) {
        if (format == FileFormat.CONVERTER) {
            ConverterFile.checkVersion(text, source);
        }
        Map<String, Section> own = Section.split(text, source, format);
        String head = format.head();
        Section.Entry link = own.containsKey(head) ? own.get(head).entries().remove(EXTENDS) : null;
        if (link == null) {
            return own;
        }
        if (++generations > MAX_GENERATIONS) {
            throw link.error("the " + head + "s extend each other in a circle, or more than " + MAX_GENERATIONS
                    + " deep. Let one of them stand alone.");
        }
        Map<String, Section> merged = format.isFile(link.value()) ? read(beside(file, link))
                : shipped(link.value()).orElseThrow(() -> link.error("no " + head + " \"" + link.value() + "\" ships "
                        + "with Floc. Name one that does, such as " + format.example() + ", or a file that ends in "
                        + format.extension() + "."));
        if (merged.containsKey(head)) {
            merged.get(head).entries().keySet().removeAll(NOT_INHERITED);
        }
        own.forEach((heading, section) -> merged.merge(heading, section, Section::changedBy));
        return merged;
    }

    private Path beside(Optional<Path> file, Section.Entry link) {
        Path extending = file.orElseThrow(() -> link.error("only a " + format.head() + " that is read from a folder "
                + "can extend a file. Name a " + format.head() + " that ships with Floc."));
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

    /** What messages call one that ships. */
    String sourceOf(String id) {
        return "models/" + format.folder() + id + format.extension();
    }

    /** The folder {@code models} is on the bundle's class path. */
    Optional<Map<String, Section>> shipped(String id) {
        String name = format.folder() + id + format.extension();
        try (InputStream in = id.matches("[a-z0-9-]+") ? Lineage.class.getResourceAsStream("/" + name) : null) {
            return in == null ? Optional.empty() : Optional.of(
                    parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), sourceOf(id), Optional.empty()));
        } catch (IOException e) {
            throw new InputException(name + " cannot be read: " + e.getMessage(), e);
        }
    }
}
