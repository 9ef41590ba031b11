package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.junit.jupiter.api.Test;

class RobustnessTest extends ReaderTestBase {
    private static final int TRIALS = Integer.getInteger("floc.fuzz", 2000);
    private static final List<String> SEEDS = List.of(
            "Report¶Date;Time;Q [m3/h];COD (mg/L);Note¶30.10.2022;01:30;1.200,5;<5;\"a;b\"¶30.10.2022;02:30;9;Bad;¶"
                    + "30.10.2022;02:00;7;3,5;c¶Total;;1;2;",
            "t,SNH,SALK,T¶d,mg/L,mg/L,°F¶0,1.5,7,50¶0.5,2e1,,51¶0.5,3,7,52",
            "0 69.5 28.17 202.32 51.2 31.56 30 6.95 10.59 18446¶1 69.5 28.17 202.32 51.2 31.56 30 6.95 10.59 18446",
            "MTU\tPrice [EUR/MWh]¶3/27/22 1:00 AM - 2:00\t5¶3/27/22 2:00 AM\t¶3/27/22 3:00 AM\t-6",
            "year,month,day,hour,x¶2024,1,2,3,4¶2024,1,2,4,5", "Date,x¶2024-01-01T00:00+01:00,1¶1 Feb 24 0:00Z,2");
    private static final List<String> PIECES = List.of("", "¶", "\r", "\"", ",", ";", "\t", " ", "|", ".", ":", "-",
            "/", "[", "]", "(", ")", "#", "%", "0", "9", "99999999999", "1e308", "-1e308", "e", "T", "Q", "May", "٣",
            "−", " - ", "\u0001", "m3", "<");

    @Test
    void mangledTextGivesASoundSeriesOrAMessage() {
        Random random = new Random(5);
        int read = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            StringBuilder text = new StringBuilder(SEEDS.get(trial % SEEDS.size()));
            for (int edits = random.nextInt(1, 6); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(random.nextInt(8) == 0 ? 30 : 3),
                        PIECES.get(random.nextInt(PIECES.size())));
            }
            read += isRead(file(text.toString()), text.toString()) ? 1 : 0;
        }
        assertTrue(read > TRIALS / 20 && read < TRIALS, "read " + read);
    }

    @Test
    void aMangledWorkbookGivesASoundSeriesOrAMessage() throws IOException {
        Random random = new Random(6);
        byte[] whole = WorkbooksTest.workbook();
        int read = 0;
        for (int trial = 0; trial < TRIALS / 10; trial++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            read += isRead(file(bytes), "workbook " + trial) ? 1 : 0;
        }
        assertTrue(read > 0 && read < TRIALS / 10, "read " + read);
    }

    @Test
    void oversizedFilesAreRefused() throws IOException {
        Path large = folder.resolve("large");
        try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
            sparse.setLength(Limits.BYTES + 1L);
        }
        assertRefused(() -> SeriesReader.read(large), "too large", "128 MB");
        assertRefused(() -> SeriesReader.read(file(gzip(new byte[1 << 20], 129))), "unpacked", "128 MB");
        assertRefused(() -> SeriesReader.read(zipOfZeros("xl/sharedStrings.xml", 33)), "unpacked", "32 MB");
        assertRefused(() -> SeriesReader.read(zipOfZeros("xl/worksheets/sheet1.xml", 9)), "unpacked", "8 MB");
        assertRefused(() -> SeriesReader.read(zipOfZeros("xl/media/image.bmp", 257)), "unpacked", "256 MB");
    }

    @Test
    void oversizedTablesAreRefused() {
        assertRefused(() -> read("0" + ",1".repeat(Limits.COLUMNS)), "line 1", "more columns than the limit");
        assertRefused(() -> read("t,Q¶0," + "1".repeat(2 * Limits.ROW_CHARACTERS)), "line 2", "longer than the limit");
        assertRefused(() -> read("t,Q¶" + "0,1¶".repeat(Limits.LINES)), "line 2000001", "over the limit");
    }

    private Path zipOfZeros(String entry, int megabytes) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
            zip.putNextEntry(new ZipEntry(entry));
            for (int i = 0; i < megabytes; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        return file(zipped.toByteArray());
    }

    private static boolean isRead(Path file, String content) {
        try {
            TimeSeries series = SeriesReader.read(file).series();
            assertTrue(series.size() > 0 && series.time(0) == 0 && !series.columns().isEmpty(), content);
            for (int column = 0; column < series.columns().size(); column++) {
                assertTrue(Arrays.stream(series.values(column)).allMatch(Double::isFinite), content);
            }
            return true;
        } catch (InputException e) {
            assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError(content, e);
        }
    }
}
