package org.floc.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes a workbook whose sheets have a frozen header row, through {@link AtomicFile}. Text is stored as text and never
 * as a formula. A value that is not a number is an empty cell.
 */
public final class XlsxWriter {
    public static final int MOST_COLUMNS = Worksheet.MAX_COLS;

    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_HELD = 1000;
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private XlsxWriter() {
    }

    /**
     * The first column is {@code time [d]}.
     *
     * @throws InputException if the series does not fit a sheet
     */
    public static void write(Path file, TimeSeries series) throws IOException {
        writeSheets(file, Map.of("Data", Grid.of(series)));
    }

    /** The same with a last column {@code date}, which reads back as the same instants. */
    public static void write(Path file, TimeSeries series, FileClock clock) throws IOException {
        writeSheets(file, Map.of("Data", Grid.of(series, clock)));
    }

    /**
     * Text is cut at the 32767 characters that a cell takes.
     *
     * @throws InputException if the table does not fit a sheet
     */
    public static void write(Path file, Table table) throws IOException {
        write(file, Map.of("Data", table));
    }

    /** The same with a sheet for each table, by name. Names are cut at the 31 characters that a sheet takes. */
    public static void write(Path file, Map<String, Table> tables) throws IOException {
        Map<String, Grid> sheets = new LinkedHashMap<>();
        tables.forEach((name, table) -> sheets.put(name, Grid.of(table)));
        writeSheets(file, sheets);
    }

    private static void writeSheets(Path file, Map<String, Grid> sheets) throws IOException {
        sheets.values().forEach(grid -> checkSize(file, grid));
        AtomicFile.stream(file, out -> {
            try (Workbook book = new Workbook(out, "Floc", null)) {
                for (Map.Entry<String, Grid> each : sheets.entrySet()) {
                    try (Worksheet sheet = book.newWorksheet(each.getKey())) {
                        fill(sheet, each.getValue());
                    }
                }
            }
        });
    }

    private static void checkSize(Path file, Grid grid) {
        if (grid.rows() > Worksheet.MAX_ROWS || grid.columns() > Worksheet.MAX_COLS) {
            throw new InputException(file + ": a sheet takes " + Worksheet.MAX_ROWS + " rows and " + Worksheet.MAX_COLS
                    + " columns, and this table has " + grid.rows() + " and " + grid.columns() + ". Save it as CSV.");
        }
    }

    private static void fill(Worksheet sheet, Grid grid) throws IOException {
        sheet.freezePane(0, 1);
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                put(sheet, row, column, grid.cell(row, column));
            }
            if (row % ROWS_HELD == ROWS_HELD - 1) {
                sheet.flush();
            }
        }
    }

    private static void put(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof Double number && Double.isFinite(number)) {
            sheet.value(row, column, number);
        } else if (!cell.equals(Double.NaN)) {
            String text = NOT_IN_XML.matcher(cell.toString()).replaceAll(" ");
            sheet.value(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        }
        if (row == 0) {
            sheet.style(row, column).bold().set();
        }
    }
}
