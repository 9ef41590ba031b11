package org.floc.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.floc.data.series.SeriesReader;
import org.floc.data.series.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    private static final Table TABLE = new Table(List.of(new Column("job", ""), new Column("start", "d")),
            List.of(List.of("=1+1", -1000.0), List.of("a, \"b\" <c>", Double.NaN)));

    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("plant"), "old");
        assertThrows(IOException.class, () -> AtomicFile.stream(file, out -> {
            out.write(new byte[1 << 20]);
            throw new IOException("No space left on device");
        }));
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writingKeepsPermissionsAndLinks() throws IOException {
        Path file = Files.writeString(folder.resolve("plant"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        AtomicFile.write(link, new byte[] {'n'});
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, false", "UTF-16LE, true", "UTF-16BE, false",
        "UTF-16BE, true", "UTF-32LE, true", "windows-1252, false"})
    void readsTextInAnyUsualEncoding(String encoding, boolean marked) throws IOException {
        String text = "Kläranlage 12 °C, 5 €/m³\r\n";
        Path file = Files.write(folder.resolve("text"), ((marked ? "\uFEFF" : "") + text).getBytes(encoding));
        assertEquals(text, TextFile.read(file, 1000));
    }

    @ParameterizedTest
    @CsvSource({"missing, does not exist", "., is a folder", "binary, not a text file", "large, too large"})
    void namesTheFileThatCannotBeRead(String name, String cause) throws IOException {
        Files.write(folder.resolve("binary"), new byte[] {1, 0, 0, 2, 0, 0, 3, 4});
        Files.writeString(folder.resolve("large"), "x".repeat(101));
        Path file = folder.resolve(name);
        String message = assertThrows(InputException.class, () -> TextFile.read(file, 100)).getMessage();
        assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
    }

    @Test
    void textStaysTextInCsv() throws IOException {
        CsvWriter.write(folder.resolve("out.csv"), TABLE);
        assertEquals("job,start [d]\n'=1+1,-1000\n\"a, \"\"b\"\" <c>\",\n",
                Files.readString(folder.resolve("out.csv")));
    }

    @Test
    void textStaysTextInAWorkbook() throws IOException {
        XlsxWriter.write(folder.resolve("out.xlsx"), TABLE);
        // A formula would read as its saved result, or as nothing.
        assertEquals(List.of(List.of("=1+1", "-1000"), List.of("a, \"b\" <c>", "")),
                TableReader.read(folder.resolve("out.xlsx"), Column.plain("job", "start"), 2).rows());
    }

    @Test
    void aWrittenSeriesReadsBackBitForBit() throws IOException {
        Random random = new Random(3);
        TimeSeries.Builder builder = new TimeSeries.Builder(List.of(new Column("Q", "m3/d"), new Column("x", "kW")));
        for (int row = 0; row < 2500; row++) {
            builder.add(row / 2 / 96.0, new double[] {random.nextInt(100_000) / 1000.0,
                random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20))});
        }
        TimeSeries series = builder.build();
        CsvWriter.write(folder.resolve("csv"), series);
        XlsxWriter.write(folder.resolve("xlsx"), series);
        for (String name : List.of("csv", "xlsx")) {
            TimeSeries read = SeriesReader.read(folder.resolve(name)).series();
            assertEquals(series.columns(), read.columns());
            assertArrayEquals(series.times(), read.times());
            assertArrayEquals(series.values(0), read.values(0));
            assertArrayEquals(series.values(1), read.values(1));
        }
    }
}
