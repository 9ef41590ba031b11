package org.floc.data.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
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

    /** A date that is merged over its rows, and a formula. */
    static byte[] oldWorkbook() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("Zulauf");
            List<String> header = List.of("Datum", "Uhrzeit", "Q [m³/h]");
            IntStream.range(0, 3).forEach(sheet::createRow);
            IntStream.range(0, 3).forEach(column -> sheet.getRow(0).createCell(column)
                    .setCellValue(header.get(column)));
            put(sheet, 1, 0, 45_365, "dd.mm.yyyy");
            sheet.addMergedRegion(new CellRangeAddress(1, 2, 0, 0));
            for (int row = 1; row < 3; row++) {
                put(sheet, row, 1, row / 4.0, "h:mm");
                put(sheet, row, 2, 1.125 * row, "0.0");
            }
            sheet.getRow(2).getCell(2).setCellFormula("2*C2");
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }
    }

    private static void put(HSSFSheet sheet, int row, int column, double number, String format) {
        HSSFCell cell = sheet.getRow(row).createCell(column);
        cell.setCellValue(number);
        cell.setCellStyle(sheet.getWorkbook().createCellStyle());
        cell.getCellStyle().setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
    }

    private static byte[] zip(String... namesAndContents) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[i]));
                zip.write(namesAndContents[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    /** A workbook of one sheet, with prefixes and no part that it can do without. */
    private Path bare(String sheet) throws IOException {
        return file(zip("xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='A'"
                + " r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels", "<R><Relationship Id='a' Type='worksheet' Target='/S/a.xml'/></R>",
                "S/a.xml", ("<worksheet xmlns:x='x'>" + sheet + "</worksheet>").replaceAll("<(/?)", "<$1x:")));
    }

    @Test
    void anOldWorkbookIsRead() throws IOException {
        SeriesFile file = SeriesReader.read(file(oldWorkbook()));
        assertEquals(Optional.of(LocalDateTime.of(2024, 3, 14, 6, 0)), file.start());
        assertHours(file, 0, 6);
        assertArrayEquals(new double[] {27, 54}, values(file, "Q"));
        assertEquals(List.of("XLS", "Zulauf"), List.of(file.layout().format(), file.layout().sheet()));
    }

    @Test
    void cellsNeedNoAddressesAndAMergedValueHoldsForAllItsRows() throws IOException {
        SeriesFile file = SeriesReader.read(bare("<sheetData><row><c t='str'><v>day</v></c><c"
                + " t='inlineStr'><is><r><t>C</t>"
                + "</r><r><t>OD</t></r><rPh><t>x</t></rPh></is></c></row><row><c><v>0</v></c><c><v>5</v></c></row>"
                + "<row><c><v>1</v></c></row><row><c><v>2</v></c><c><f>B2+4</f><v>9</v></c></row></sheetData>"
                + "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>"));
        assertArrayEquals(new double[] {5, 5, 9}, values(file, "COD"));
    }

    @Test
    void whatNoWorkbookHasIsRefusedBeforeRoomIsMadeForIt() {
        Map.of("<c r='ZZZZZZ9'><v>1</v></c>", "damaged", "<c t='s'><v>2147483647</v></c>", "damaged",
                "<c><v>" + "1".repeat(9 << 20) + "</v></c>", "8 MB").forEach((cell, cause) -> assertRefused(
                        () -> SeriesReader.read(bare("<sheetData><row>" + cell + "</row></sheetData>")), cause));
    }

    @Test
    void anArchiveOfOneTableIsThatTable() throws IOException {
        assertHours(SeriesReader.read(file(zip("a.csv", "day,COD\n0,1\n1,2"))), 0, 24);
        assertRefused(() -> SeriesReader.read(file(zip("a.csv", "", "b.csv", ""))), "archive of \"a.csv\", \"b.csv\"");
        assertRefused(() -> SeriesReader.read(file(zip("mimetype", "", "content.xml", ""))), "OpenDocument");
    }

    @Test
    void otherAndDamagedContainersAreNamed() {
        assertRefused(() -> SeriesReader.read(file(Arrays.copyOf(workbook(), 900))), "damaged workbook");
        assertRefused(() -> SeriesReader.read(file(Arrays.copyOf(gzip(workbook(), 1), 900))), "cut short");
        assertRefused(() -> SeriesReader.read(file(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0})), "XLS");
    }
}
