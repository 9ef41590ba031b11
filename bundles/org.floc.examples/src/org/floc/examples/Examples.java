package org.floc.examples;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.model.io.PlantFiles;

/** Finds the examples: each is a folder {@code plants/NAME} of this bundle, with the file {@code NAME.floc}. */
public final class Examples {
    /** What names an example where a plant file is expected. */
    public static final String PREFIX = "example:";

    private Examples() {
    }

    /** By name. */
    public static List<Example> all() {
        try (Stream<Path> folders = Files.list(root())) {
            return folders.sorted().map(folder -> new Example(folder.getFileName().toString(),
                    folder.resolve(folder.getFileName() + PlantFiles.EXTENSION))).toList();
        } catch (IOException e) {
            throw new UncheckedIOException("The examples cannot be read; install Floc again", e);
        }
    }

    /** The example of a name, with or without the {@link #PREFIX}. Throws an {@link InputException}. */
    public static Example named(String text) {
        String name = text.startsWith(PREFIX) ? text.substring(PREFIX.length()) : text;
        List<Example> all = all();
        return all.stream().filter(example -> example.name().equals(name)).findFirst()
                .orElseThrow(() -> new InputException("There is no example \"" + name + "\". "
                        + Suggestions.hint(name, all.stream().map(Example::name).toList())));
    }

    private static Path root() throws IOException {
        // Equinox leaves spaces unescaped in file URLs, so the path is taken as it is.
        return new File(FileLocator.toFileURL(Platform.getBundle("org.floc.examples").getEntry("plants")).getPath())
                .toPath();
    }
}
