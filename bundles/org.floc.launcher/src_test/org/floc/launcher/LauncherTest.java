package org.floc.launcher;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
    private static final long MB = 1 << 20;

    @Test
    void dropinsAreSeenInTheArgumentsAndInTheProduct(@TempDir Path home) throws IOException {
        assertFalse(Launcher.hasDropins(home, "run", "plant.floc"));
        assertTrue(Launcher.hasDropins(home, "run", "--dropins", "mine"));
        assertTrue(Launcher.hasDropins(home, "--dropins=mine", "run"));
        Path dropins = Files.createDirectory(home.resolve("dropins"));
        Files.createFile(dropins.resolve("README.txt"));
        assertFalse(Launcher.hasDropins(home, "run"));
        Files.createFile(dropins.resolve("mine.jar"));
        assertTrue(Launcher.hasDropins(home, "run"));
    }

    @Test
    void theHeapIsCollectedOnlyWhenItHasGrownAndItsContentHasDoubled() {
        var watch = new HeapWatch(500 * MB, 200 * MB);
        assertFalse(watch.isDue(500 * MB, 499 * MB));
        assertFalse(watch.isDue(600 * MB, 400 * MB));
        assertTrue(watch.isDue(600 * MB, 499 * MB));
    }
}
