package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbooksTest extends ReaderTestBase {
    /** A sheet of notes, then two tables away from the corner, with the date and the clock time apart. */
    static byte[] workbook() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Test", null)) {
            book.newWorksheet("Notes").value(0, 0, "Sampled by the day shift");
            for (String name : List.of("In", "Out")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(1, 1, "Date");
                sheet.value(1, 2, "Time");
                sheet.value(1, 3, "COD");
                for (int row = 2; row < 5; row++) {
                    sheet.value(row, 1, 45_365);
                    sheet.style(row, 1).format("[$-415]d mmmm yyyy").set();
                    sheet.value(row, 2, (row - 1) / 4.0);
                    sheet.style(row, 2).format("h:mm").set();
                }
                sheet.value(2, 3, "In".equals(name) ? 400.125 : 40);
                sheet.style(2, 3).format("0.0 \"mg/d\";[Red]0.0").set();
                sheet.value(4, 3, "10,5");
            }
        }
        return out.toByteArray();
    }

    @Test
    void theFirstSheetWithASeriesIsRead() throws IOException {
        SeriesFile file = SeriesReader.read(file(gzip(workbook(), 1)));
        assertEquals(Optional.of(LocalDateTime.of(2024, 3, 14, 6, 0)), file.start());
        assertHours(file, 0, 6, 12);
        assertArrayEquals(new double[] {400.125, 205.3125, 10.5}, values(file, "COD"));
        assertEquals(List.of("XLSX, gzip", "In"), List.of(file.layout().format(), file.layout().sheet()));
        assertWarns(file, "only this one is read");
        assertWarns(file, "an empty cell in row 4");
    }

    @Test
    void theMappingChoosesTheSheet() throws IOException {
        SeriesMapping mapping = SeriesMapping.AUTOMATIC;
        assertEquals(40, values(SeriesReader.read(file(workbook()), mapping.withSheet("out")), "COD")[0]);
        assertRefused(() -> SeriesReader.read(file(workbook()), mapping.withSheet("Outt")), "Did you mean \"Out\"?");
    }

    /** Commons Compress calls Commons Lang optional but needs it for these, which is why the manifest imports it. */
    @Test
    void thePaddingThatExcelPutsIntoItsZipEntriesIsRead() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile plain = new ZipFile(file(workbook()).toFile()); ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry : Collections.list(plain.entries())) {
                ZipEntry padded = new ZipEntry(entry.getName());
                padded.setExtra(HexFormat.of().parseHex("20a2080028a0040000000000"));
                zip.putNextEntry(padded);
                try (InputStream in = plain.getInputStream(entry)) {
                    in.transferTo(zip);
                }
            }
        }
        assertHours(SeriesReader.read(file(out.toByteArray())), 0, 6, 12);
    }

    @Test
    void otherAndDamagedContainersAreNamed() {
        assertRefused(() -> SeriesReader.read(file(Arrays.copyOf(workbook(), 900))), "damaged workbook");
        assertRefused(() -> SeriesReader.read(file(Arrays.copyOf(gzip(workbook(), 1), 900))), "cut short");
        assertRefused(() -> SeriesReader.read(file(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0})), "XLS");
    }
}
