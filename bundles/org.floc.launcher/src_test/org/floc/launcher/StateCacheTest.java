package org.floc.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateCacheTest {
    @TempDir
    Path folder;

    @Test
    void theFirstStateKeptIsTheOneRestored() throws IOException {
        var cache = new StateCache(folder.resolve("cache/entry"));
        Path area = Files.createDirectory(folder.resolve("area"));
        assertFalse(cache.restore(area));
        assertTrue(cache.keep(state("first")));
        assertFalse(cache.keep(state("second")));
        assertTrue(cache.restore(area));
        assertEquals("first", Files.readString(area.resolve("osgi/framework.info")));
        assertArrayEquals(new String[] {"entry"}, folder.resolve("cache").toFile().list());
    }

    @Test
    void aStateThatHasLostAPartMakesWayForANewOne() throws IOException {
        var cache = new StateCache(folder.resolve("cache/entry"));
        Path area = Files.createDirectory(folder.resolve("area"));
        assertTrue(cache.keep(state("first")));
        Files.writeString(cache.entry().resolve("state/osgi/framework.info"), "");
        assertFalse(cache.restore(area));
        assertArrayEquals(new String[0], area.toFile().list());
        assertTrue(cache.keep(state("second")));
    }

    @Test
    void aCacheThatCannotBeWrittenIsNoError() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertFalse(new StateCache(file.resolve("entry")).keep(state("state")));
    }

    @Test
    void theOldestEntryMakesRoom() throws IOException {
        Path state = state("state");
        for (int i = 0; i <= StateCache.KEPT_ENTRIES; i++) {
            Path entry = folder.resolve("cache/" + i);
            assertTrue(new StateCache(entry).keep(state));
            Files.setLastModifiedTime(entry, FileTime.fromMillis(1000L * (i + 1)));
        }
        assertFalse(Files.exists(folder.resolve("cache/0")));
        assertEquals(StateCache.KEPT_ENTRIES, folder.resolve("cache").toFile().list().length);
    }

    @Test
    void aRebuildOfTheSameBundlesGetsANewEntry() throws IOException {
        Path list = Files.writeString(folder.resolve("bundles.info"), "org.floc.cli,0.1.0");
        StateCache before = StateCache.of(list);
        assertEquals(before, StateCache.of(list));
        Files.setLastModifiedTime(list, FileTime.fromMillis(1000));
        assertNotEquals(before, StateCache.of(list));
    }

    private Path state(String content) throws IOException {
        Path osgi = Files.createDirectories(folder.resolve(content).resolve("osgi"));
        Files.writeString(osgi.resolve("framework.info"), content);
        return osgi.getParent();
    }
}
