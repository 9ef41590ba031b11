package org.floc.data.series.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.floc.data.InputException;
import org.floc.data.internal.TableNotes;
import org.floc.data.series.bytes.ZipParts;

/** One sheet of a workbook of Excel 97 to 2003. Only this class uses Apache POI, so no other file waits for it. */
final class XlsSheet implements CellSheet {
    private static final String LOCKED = "it is a workbook with a password. Save it without one.";

    private final HSSFSheet sheet;
    private final boolean from1904;
    private final Map<Short, CellFormat> formats = new HashMap<>();

    static {
        // POI logs through Log4j, which would print that it has nowhere to log to.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
    }

    private XlsSheet(HSSFSheet sheet, boolean from1904) {
        this.sheet = sheet;
        this.from1904 = from1904;
    }

    /** The sheets in their order, hidden ones last. The workbook lies in memory, so there is nothing to close. */
    @SuppressWarnings("resource")
    static List<CellSheet> all(byte[] bytes, TableNotes report) {
        try {
            POIFSFileSystem streams = new POIFSFileSystem(new ByteArrayInputStream(bytes));
            if (streams.getRoot().hasEntry("EncryptedPackage")) {
                throw report.refusal(LOCKED);
            }
            HSSFWorkbook book = new HSSFWorkbook(streams, false);
            return IntStream.range(0, book.getNumberOfSheets()).boxed()
                    .sorted(Comparator.comparing(index -> book.getSheetVisibility(index) != SheetVisibility.VISIBLE))
                    .<CellSheet>map(index -> new XlsSheet(book.getSheetAt(index),
                            book.getInternalWorkbook().isUsing1904DateWindowing())).toList();
        } catch (InputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw report.refusal(LOCKED, e);
        } catch (OldFileFormatException e) {
            throw report.refusal("it is a workbook of Excel 95 or older. Save it as XLSX or CSV.", e);
        } catch (IOException | RuntimeException e) {
            throw report.refusal("it is a damaged XLS workbook, or another Office file. Save the table as XLSX or"
                    + " CSV.", e);
        }
    }

    @Override
    public String name() {
        return sheet.getSheetName().isEmpty() ? "Sheet" : sheet.getSheetName();
    }

    @Override
    public void visit(TableNotes report, Predicate<Row> visitor) {
        MergedCells merged = new MergedCells();
        sheet.getMergedRegions()
                .forEach(range -> merged.add(range.getFirstColumn(), range.getFirstRow() + 1, range.getLastRow() + 1));
        for (org.apache.poi.ss.usermodel.Row source : sheet) {
            if (!CellSheet.offer(merged.fill(ZipParts.guarded(report, () -> row(source))), report, visitor)) {
                return;
            }
        }
    }

    private Row row(org.apache.poi.ss.usermodel.Row source) {
        List<String> cells = new ArrayList<>(Collections.nCopies(Math.max(0, source.getLastCellNum()), ""));
        BitSet typed = new BitSet();
        for (Cell cell : source) {
            CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType()
                    : cell.getCellType();
            typed.set(cell.getColumnIndex(), type == CellType.NUMERIC);
            cells.set(cell.getColumnIndex(), switch (type) {
                case NUMERIC -> format(cell).spell(cell.getNumericCellValue(), from1904);
                case STRING -> Row.trim(cell.getStringCellValue());
                case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
                case ERROR -> "#N/A";
                default -> "";
            });
        }
        return new Row(source.getRowNum() + 1, cells, typed);
    }

    private CellFormat format(Cell cell) {
        return formats.computeIfAbsent(cell.getCellStyle().getDataFormat(),
                id -> CellFormat.of(id, cell.getCellStyle().getDataFormatString()));
    }
}
