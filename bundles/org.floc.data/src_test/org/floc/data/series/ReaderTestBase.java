package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Reads tables written in a test. In their text, ¶ ends a line. */
abstract class ReaderTestBase {
    @TempDir
    Path folder;

    Path file(byte[] content) {
        try {
            // Some file systems wait for the disk when a file is overwritten.
            Files.deleteIfExists(folder.resolve("data"));
            return Files.write(folder.resolve("data"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path file(String text) {
        return file(text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8));
    }

    SeriesFile read(String text) {
        return SeriesReader.read(file(text));
    }

    SeriesFile read(String text, SeriesMapping mapping) {
        return SeriesReader.read(file(text), mapping);
    }

    static byte[] gzip(byte[] content, int times) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            for (int i = 0; i < times; i++) {
                out.write(content);
            }
        }
        return packed.toByteArray();
    }

    static double[] values(SeriesFile file, String name) {
        assertTrue(file.series().indexOf(name) >= 0, name + " is not in " + file.series().columns());
        return file.series().values(file.series().indexOf(name));
    }

    static List<String> headers(SeriesFile file) {
        return file.series().columns().stream().map(Column::header).toList();
    }

    static void assertHours(SeriesFile file, double... hours) {
        assertArrayEquals(hours, Arrays.stream(file.series().times()).map(day -> day * 24).toArray(), 1e-9);
    }

    static void assertSame(TimeSeries expected, SeriesFile file) {
        assertArrayEquals(expected.times(), file.series().times());
        assertEquals(expected.columns(), file.series().columns());
        for (int column = 0; column < expected.columns().size(); column++) {
            assertArrayEquals(expected.values(column), file.series().values(column));
        }
    }

    static void assertWarns(SeriesFile file, String part) {
        assertTrue(file.warnings().stream().anyMatch(warning -> warning.contains(part)), file.warnings().toString());
    }

    static void assertRefused(Executable reading, String... parts) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(Arrays.stream(parts).allMatch(message::contains), message);
    }
}
