package org.floc.model.io;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

import org.floc.data.InputException;

/** The paths of data files as a plant stores them: relative to its folder, with forward slashes. */
public final class DataPaths {
    private DataPaths() {
    }

    /** The file that a stored path means. Backslashes count as separators, so that plants move between systems. */
    public static Path resolve(Path folder, String stored) {
        try {
            return folder.resolve(stored.strip().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new InputException("\"" + stored + "\" cannot be the name of a file: " + e.getReason() + ".", e);
        }
    }

    /** How a plant in the folder stores the path of a file. */
    public static String store(Path folder, Path file) {
        Path base = folder.toAbsolutePath().normalize();
        Path target = file.toAbsolutePath().normalize();
        Path stored = base.getRoot().equals(target.getRoot()) ? base.relativize(target) : target;
        return stored.toString().replace(File.separatorChar, '/');
    }

    /** Why a stored path leads to no file, with the way out; empty if it does. */
    public static Optional<String> objection(Path folder, String stored) {
        try {
            Path file = resolve(folder, stored);
            return Files.isRegularFile(file) ? Optional.empty() : Optional.of("the data file " + file.normalize()
                    + " is missing. Put it there, or correct the path.");
        } catch (InputException e) {
            return Optional.of(e.getMessage());
        }
    }
}
