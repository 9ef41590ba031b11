package org.floc.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes files that belong together and are not there yet: all of them, or none. */
public final class NewFiles {
    private NewFiles() {
    }

    /** Throws an {@link InputException} if the file is there already. */
    public static void checkFree(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(file + " is there already, and is left as it is. Choose another folder.");
        }
    }

    /**
     * Makes their folders if need be.
     *
     * @throws InputException if one of them is there already
     */
    public static void write(Map<Path, byte[]> files) throws IOException {
        files.keySet().forEach(NewFiles::checkFree);
        List<Path> written = new ArrayList<>();
        try {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                Files.createDirectories(file.getKey().toAbsolutePath().getParent());
                AtomicFile.write(file.getKey(), file.getValue());
                written.add(file.getKey());
            }
        } catch (IOException e) {
            // They would stand in the way of the next attempt.
            written.forEach(file -> file.toFile().delete());
            throw e;
        }
    }
}
