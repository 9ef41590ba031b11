package org.floc.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.floc.data.AtomicFile;
import org.floc.data.InputException;
import org.floc.model.Plant;
import org.floc.model.io.PlantFiles;

/** A plant that ships with Floc. Its file is not to be written to; its data files lie beside it. */
public record Example(String name, Path file) {
    /** Reads the plant anew. Its name and description serve as the example's title and text. */
    public Plant plant() {
        return PlantFiles.load(file);
    }

    /**
     * Copies the plant file and its data files into a folder, which is made if need be, and returns the plant file.
     *
     * @throws InputException if one of them is there already; nothing is then copied
     */
    public Path copyTo(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(file.getParent())) {
            files = all.toList();
        }
        for (Path source : files) {
            Path target = folder.resolve(source.getFileName().toString());
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(target + " is there already, and is left as it is. Choose another folder.");
            }
        }
        Files.createDirectories(folder);
        for (Path source : files) {
            AtomicFile.write(folder.resolve(source.getFileName().toString()), Files.readAllBytes(source));
        }
        return folder.resolve(file.getFileName().toString());
    }
}
