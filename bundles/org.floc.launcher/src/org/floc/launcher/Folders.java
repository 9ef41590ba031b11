package org.floc.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Operations on whole folders. */
final class Folders {
    private Folders() {
    }

    /** Copies what {@code from} holds into the empty folder {@code to}, and returns the bytes in its files. */
    static long copy(Path from, Path to) throws IOException {
        long bytes = 0;
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.skip(1).toList()) {
                Path copy = Files.copy(path, to.resolve(from.relativize(path)));
                bytes += Files.isDirectory(copy) ? 0 : Files.size(copy);
            }
        }
        return bytes;
    }

    /** Deletes as much as it can, and follows no link. */
    static void delete(Path path) {
        File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child.toPath());
            }
        }
        path.toFile().delete();
    }
}
