package org.floc.data.series;

import java.util.List;

/**
 * Where the table lies in a file. Lines count from 1, and are a sheet's rows in a workbook.
 *
 * @param format {@code text}, {@code XLSX}, {@code XLS} or {@code markup}, followed by {@code , gzip} or {@code , zip}
 *     if the file is packed
 * @param encoding such as {@code UTF-8}; empty for a workbook
 * @param separator {@code comma}, {@code semicolon}, {@code tab}, {@code bar} or {@code spaces}; empty for a workbook
 * @param sheet the sheet that was read; empty for text
 * @param headerLine 0 if the table has no header
 * @param unitsLine 0 if the table has no row of units
 * @param columns the name by which a {@link SeriesMapping} knows each column, and then each tag of a long table
 * @param preview the first rows that are not empty, as they stand in the file
 */
public record FileLayout(String format, String encoding, String separator, String sheet, List<String> sheets,
        int headerLine, int unitsLine, int firstDataLine, List<String> columns, List<Line> preview) {
    /** The trimmed cells of one line. */
    public record Line(int number, List<String> cells) {
        public Line {
            cells = List.copyOf(cells);
        }
    }

    public FileLayout {
        sheets = List.copyOf(sheets);
        columns = List.copyOf(columns);
        preview = List.copyOf(preview);
    }

    FileLayout with(List<String> names) {
        return new FileLayout(format, encoding, separator, sheet, sheets, headerLine, unitsLine, firstDataLine, names,
                preview);
    }
}
