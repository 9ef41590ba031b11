package org.floc.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

import org.floc.data.AtomicFile;
import org.floc.data.Column;
import org.floc.data.CsvWriter;
import org.floc.data.NewFiles;
import org.floc.data.Table;
import org.floc.data.XlsxWriter;
import org.floc.model.edit.Plants;
import org.floc.model.io.PlantFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Another process writes, and is killed or runs out of room. The linter lets nothing but AtomicFile write a file. */
@DisabledOnOs(OS.WINDOWS)
class SavingTest {
    private static final List<String> NAMES = List.of("plant.floc", "table.csv", "table.xlsx");

    @TempDir
    Path folder;

    /** The other process. */
    static final class Writer {
        private Writer() {
        }

        public static void main(String[] arguments) throws IOException {
            Path folder = Path.of(arguments[1]);
            if ("stall".equals(arguments[0])) {
                AtomicFile.stream(folder.resolve("plant.floc"), out -> {
                    out.write(new byte[1 << 20]);
                    System.out.println("halfway");
                    System.in.read();
                });
                return;
            }
            Plant plant = Plants.create("large ".repeat(20_000));
            Table table = new Table(List.of(new Column("x", "")),
                    new Random(1).doubles(5000).mapToObj(List::<Object>of).toList());
            attempt(() -> PlantFiles.save(plant, folder.resolve("plant.floc")));
            attempt(() -> CsvWriter.write(folder.resolve("table.csv"), table));
            attempt(() -> XlsxWriter.write(folder.resolve("table.xlsx"), table));
            attempt(() -> NewFiles.write(new TreeMap<>(
                    Map.of(folder.resolve("a"), new byte[1], folder.resolve("b"), new byte[1 << 20]))));
        }

        private static void attempt(Closeable writing) {
            try {
                writing.close();
            } catch (IOException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @BeforeEach
    void writeOldFiles() throws IOException {
        for (String name : NAMES) {
            Files.writeString(folder.resolve(name), "old");
        }
    }

    private Process start(String limit, String task) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", limit + "exec \"$@\"", "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Writer.class.getName(), task,
                folder.toString());
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder.redirectErrorStream(true).start();
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private void assertOld() throws IOException {
        for (String name : NAMES) {
            assertEquals("old", Files.readString(folder.resolve(name)), name);
        }
    }

    @Test
    void aWriteThatRunsOutOfRoomSaysSoAndLeavesOnlyTheOldFiles() throws IOException {
        List<String> said = start("ulimit -f 16; ", "fill").inputReader().lines().toList();
        assertEquals(4, said.stream().filter("File too large"::equals).count(), said::toString);
        assertOld();
        assertEquals(NAMES, files());
    }

    @Test
    void aKilledProcessLeavesTheOldFileAndALaterSaveClearsItsDraftAway() throws IOException, InterruptedException {
        Process writer = start("", "stall");
        try {
            assertTrue(writer.inputReader().lines().anyMatch("halfway"::equals));
        } finally {
            writer.toHandle().destroyForcibly();
            writer.waitFor();
        }
        assertOld();
        Path left = folder.resolve(files().getFirst());
        assertEquals(1 << 20, Files.size(left));
        Path fresh = Files.copy(left, folder.resolve(".floc-" + UUID.randomUUID() + ".tmp"));
        Files.setLastModifiedTime(left, FileTime.from(Instant.now().minus(Duration.ofHours(1))));

        PlantFiles.save(Plants.create("new"), folder.resolve("plant.floc"));
        assertTrue(Files.deleteIfExists(fresh), "another process may still be writing this one");
        assertEquals(NAMES, files());
    }
}
