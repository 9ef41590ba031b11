package org.floc.launcher;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The resolved bundles and parsed extensions of one build, kept in the user's cache to shorten its later starts. An
 * entry appears whole and never changes. A cache that cannot be read or written costs only time.
 */
record StateCache(Path entry) {
    static final int KEPT_ENTRIES = 16;
    private static final String STATE = "state";
    /** An empty file is named for the size of the state, which shows if a cleaner or a power cut has taken a part. */
    private static final String BYTES = ".bytes";

    /** The entry for the product that has this list of bundles, where it is now, on this Java. */
    static StateCache of(Path bundleList) throws IOException {
        String key = String.join("\n", bundleList.toString(), Files.getLastModifiedTime(bundleList).toString(),
                Files.readString(bundleList), Runtime.version().toString());
        String configured = System.getenv("XDG_CACHE_HOME");
        Path caches = configured == null || configured.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache")
                : Path.of(configured);
        UUID name = UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8));
        return new StateCache(caches.resolve("floc").resolve("state").resolve(name.toString()));
    }

    /** Fills the empty folder {@code area} and returns true, or leaves nothing in it and drops what is damaged. */
    boolean restore(Path area) {
        boolean whole;
        try {
            whole = Files.exists(entry.resolve(Folders.copy(entry.resolve(STATE), area) + BYTES));
        } catch (IOException | UncheckedIOException e) {
            whole = false;
        }
        if (!whole) {
            Stream.of(area.toFile().listFiles()).map(File::toPath).forEach(Folders::delete);
            Folders.delete(entry);
        }
        return whole;
    }

    /** Returns false if the state was not kept, as when another run kept its own first. */
    boolean keep(Path area) {
        Path draft = entry.resolveSibling("draft-" + UUID.randomUUID());
        try {
            // Java gives "?" for the home of a user that the system does not list.
            if (!entry.isAbsolute()) {
                return false;
            }
            Files.createFile(draft.resolve(Folders.copy(area, Files.createDirectories(draft.resolve(STATE))) + BYTES));
            Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
            dropOldEntries();
            return true;
        } catch (IOException | UncheckedIOException e) {
            Folders.delete(draft);
            return false;
        }
    }

    private void dropOldEntries() throws IOException {
        try (Stream<Path> entries = Files.list(entry.getParent())) {
            entries.sorted(Comparator.comparingLong((Path path) -> path.toFile().lastModified()).reversed())
                    .skip(KEPT_ENTRIES).forEach(Folders::delete);
        }
    }
}
