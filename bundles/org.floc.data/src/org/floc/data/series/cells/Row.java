package org.floc.data.series.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * The trimmed cells of one line or one row of a sheet.
 *
 * @param typed the cells that a workbook stores as numbers, whose point is therefore a decimal point
 */
public record Row(int line, List<String> cells, BitSet typed) {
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
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The cells from a column on. */
    public Row from(int column) {
        return new Row(line, cells.subList(Math.min(column, cells.size()), cells.size()), typed);
    }

    /** A copy with one cell replaced. */
    public Row with(int column, String cell) {
        List<String> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
        changed.set(column, cell);
        return new Row(line, changed, typed);
    }

    /** The number of cells up to the last one that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** How many cells hold a number, a date or a time. */
    public int data() {
        return (int) cells.stream().filter(Row::isDatum).count();
    }

    public static boolean isDatum(String cell) {
        return NumberCell.parse(cell) != null || TimeCell.parse(cell) != null;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }
}
