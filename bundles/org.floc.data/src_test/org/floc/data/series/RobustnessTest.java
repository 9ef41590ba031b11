package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.internal.FileLimits;
import org.junit.jupiter.api.Test;

/** The system property {@code floc.fuzz} multiplies the number of trials, and {@code floc.fuzz.seed} gives others. */
class RobustnessTest extends ReaderTestBase {
    private static final int TRIALS = 1000 * Integer.getInteger("floc.fuzz", 1);
    private static final List<String> SEEDS = List.of(
            "Report¶Date;Time;Q [m3/h];COD (mg/L);Note¶30.10.2022;01:30;1.200,5;<5;\"a;b\"¶30.10.2022;02:30;9;Bad;¶"
                    + "30.10.2022;02:00;7;3,5;c¶Total;;1;2;",
            "t,SNH,SALK,T¶d,mg/L,mg/L,°F¶0,1.5,7,50¶0.5,2e1,,51¶0.5,3,7,52",
            "0 69.5 28.17 202.32 51.2 31.56 30 6.95 10.59 18446¶1 69.5 28.17 202.32 51.2 31.56 30 6.95 10.59 18446",
            "MTU\tPrice [EUR/MWh]¶3/27/22 1:00 AM - 2:00\t5¶3/27/22 2:00 AM\t¶3/27/22 3:00 AM\t-6",
            "year,month,day,hour,x¶2024,1,2,3,4¶2024,1,2,4,5", "Date,x¶2024-01-01T00:00+01:00,1¶1 Feb 24 0:00Z,2",
            "Site,Date,Tag,Qual,Value,Unit,MDL¶In,2024-03-13,TP,<,1,mg/L,1¶,,TN,,ND,g/L,2¶Out,2024-03-14,TP,192,3,,",
            "Date,Hour Ending,Period,RRP¶2024-10-27,1,1,5¶,25,2,6¶,3,3,7",
            "Date,Period,x¶2024-03-31,1,5¶2024-03-31,3,6",
            "Date,TN,Date,TP¶2024年3月1日 6時,5,Mar-24,4¶2024年3月2日,6,Apr-24,>5", "<table><tr><td>0<td>1<tr><td>1<td>2");
    private static final List<String> PIECES = List.of("", "¶", "\r", "\"", ",", ";", "\t", " ", "|", ".", ":", "-",
            "/", "[", "]", "(", ")", "#", "%", "0", "9", "99999999999", "1e308", "-1e308", "e", "T", "Q", "May", "٣",
            "−", " - ", "\u0001", "m3", "<");
    private static final Pattern XML_VALUE = Pattern.compile("(?<= [rst]=\"|Id=\")[^\"]++|(?<=>)[^<\n]++");
    private static final List<String> XML_PIECES = List.of("", "0", "-1", "2147483647", "1e999999999", "1e-9", "NaN",
            "A0", "XFD1", "ZZZZZZ9", "s", "b", "e", "d", "str", "inlineStr");

    private final Random random = new Random(Long.getLong("floc.fuzz.seed", 1));

    @Test
    void aFileIsReadAnewOnceItsContentHasChanged() {
        SeriesFile first = read("time [h];Q¶0;5¶1;6");
        assertTrue(first == read("time [h];Q¶0;5¶1;6"));
        assertArrayEquals(new double[] {5, 7}, read("time [h];Q¶0;5¶1;7").series().values(0));
    }

    @Test
    void mangledTextGivesASoundSeriesOrAMessage() {
        int read = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            String text = mangled(SEEDS.get(trial % SEEDS.size()));
            read += isRead(file(text), trial % 5 == 0 ? anyMapping() : SeriesMapping.AUTOMATIC, text) ? 1 : 0;
        }
        assertTrue(read > TRIALS / 20 && read < TRIALS, "read " + read);
    }

    @Test
    void aMangledWorkbookOrGzipFileGivesASoundSeriesOrAMessage() throws IOException {
        byte[] workbook = WorkbooksTest.workbook();
        byte[] packed = gzip("t,Q\n0,1\n1,2".getBytes(StandardCharsets.UTF_8), 1);
        byte[] old = WorkbooksTest.oldWorkbook();
        int read = 0;
        for (int trial = 0; trial < TRIALS / 5; trial++) {
            byte[] bytes = (trial % 8 == 0 ? packed : trial % 4 == 2 ? old : workbook).clone();
            if (trial % 2 == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            } else {
                bytes = withMangledValue(bytes);
            }
            read += isRead(file(bytes), SeriesMapping.AUTOMATIC, "trial " + trial) ? 1 : 0;
        }
        assertTrue(read > 0 && read < TRIALS / 5, "read " + read);
    }

    @Test
    void oversizedFilesAreRefused() throws IOException {
        Path large = folder.resolve("large");
        try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
            sparse.setLength(FileLimits.BYTES + 1L);
        }
        assertRefused(() -> SeriesReader.read(large), "too large", "2000 MB");
        assertRefused(() -> SeriesReader.read(zipOfZeros("xl/sharedStrings.xml", 33)), "unpacked", "32 MB");
        assertRefused(() -> SeriesReader.read(zipOfZeros("xl/media/image.bmp", 257)), "unpacked", "256 MB");
    }

    @Test
    void oversizedTablesAreRefused() {
        assertRefused(() -> read("0" + ",1".repeat(FileLimits.COLUMNS)), "line 1", "more columns than the limit");
        assertRefused(() -> read("t,Q¶0," + "x".repeat(FileLimits.ROW_CHARACTERS - 1)), "line 2",
                "longer than the limit");
        assertEquals(2, read("t,Q,Note¶0,1,¶1,2," + "x".repeat(FileLimits.ROW_CHARACTERS - 4) + "¶").series().size());
        assertRefused(() -> TableReader.read(file("job¶" + "a¶".repeat(FileLimits.TABLE_ROWS + 1)),
                List.of(new Column("job", "")), 1), "line 100002", "over the limit");
        assertRefused(() -> read("t,Q¶" + "0,1¶".repeat(FileLimits.ROWS + 1)), "line 2000002", "over the limit");
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String mangled(String whole) {
        StringBuilder text = new StringBuilder(whole);
        for (int edits = random.nextInt(1, 6); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(random.nextInt(8) == 0 ? 30 : 3), any(PIECES));
        }
        return text.toString();
    }

    private SeriesMapping anyMapping() {
        List<String> columns = List.of("column 1", "column 2", "column 3");
        return new SeriesMapping("", random.nextBoolean() ? "" : any(columns), any(List.of("", "", "h", "K")),
                any(List.of("", "day-first", "year-first")), any(List.of("", ".", ",")), List.of())
                .withColumn(any(columns), any(List.of("", "Q", "S_ALK", "ignore", "own")), any(List.of("", "mg/L")));
    }

    /** A sound ZIP file, in whose XML one value in fifty is damaged. */
    private byte[] withMangledValue(byte[] workbook) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(file(workbook).toFile()); ZipOutputStream out = new ZipOutputStream(zipped)) {
            for (ZipEntry part : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                String xml = new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
                out.write(XML_VALUE.matcher(xml).replaceAll(value -> random.nextInt(50) == 0 ? any(XML_PIECES) : "$0")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return zipped.toByteArray();
    }

    private Path zipOfZeros(String entry, int megabytes) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.putNextEntry(new ZipEntry(entry));
            for (int i = 0; i < megabytes; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        return file(zipped.toByteArray());
    }

    private static boolean isRead(Path file, SeriesMapping mapping, String content) {
        try {
            TimeSeries series = SeriesReader.read(file, mapping).series();
            assertTrue(series.size() > 0 && series.time(0) == 0 && !series.columns().isEmpty(), content);
            for (int column = 0; column < series.columns().size(); column++) {
                assertTrue(Arrays.stream(series.values(column)).allMatch(Double::isFinite), content);
            }
            return true;
        } catch (InputException e) {
            assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
            if (e.getCause() instanceof OutOfMemoryError) {
                throw new AssertionError(content, e.getCause());
            }
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError(content, e);
        }
    }
}
