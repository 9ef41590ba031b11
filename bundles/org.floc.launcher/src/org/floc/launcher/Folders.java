package org.floc.launcher;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Operations on whole folders. */
final class Folders {
    private Folders() {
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
