package org.floc.examples;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

import org.floc.data.InputException;
import org.floc.data.NewFiles;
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
        Map<Path, byte[]> copies = new TreeMap<>();
        try (DirectoryStream<Path> sources = Files.newDirectoryStream(file.getParent())) {
            for (Path source : sources) {
                copies.put(folder.resolve(source.getFileName().toString()), Files.readAllBytes(source));
            }
        }
        NewFiles.write(copies);
        return folder.resolve(file.getFileName().toString());
    }
}
