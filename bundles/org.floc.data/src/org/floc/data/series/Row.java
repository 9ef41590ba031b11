package org.floc.data.series;

import java.util.BitSet;
import java.util.List;

/**
 * The trimmed cells of one line or one row of a sheet.
 *
 * @param typed the cells that a workbook stores as numbers, whose point is therefore a decimal point
 */
record Row(int line, List<String> cells, BitSet typed) {
    /** Also drops no-break spaces, control characters and stray byte-order marks. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** Empty beyond the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last one that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** How many cells hold a number, a date or a time. */
    int data() {
        return (int) cells.stream().filter(Row::isDatum).count();
    }

    static boolean isDatum(String cell) {
        return NumberCell.parse(cell) != null || TimeCell.parse(cell) != null;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }
}
