package org.floc.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.ui.Remembered;

/** The plants that were last opened or saved. */
public final class RecentFiles {
    private static final String KEY = "recent";
    private static final int MOST = 8;

    private RecentFiles() {
    }

    /** The latest first, without those that are gone. */
    public static List<Path> list() {
        return Remembered.get(KEY, "").lines().map(Path::of).filter(Files::isRegularFile).toList();
    }

    static void add(Path file) {
        Remembered.put(KEY, Stream.concat(Stream.of(file), list().stream()).distinct().limit(MOST).map(Path::toString)
                .collect(Collectors.joining("\n")));
    }
}
