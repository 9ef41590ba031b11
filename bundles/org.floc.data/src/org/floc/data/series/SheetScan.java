package org.floc.data.series;

import java.io.IOException;

/**
 * Follows the bytes of a sheet's XML for what would make the workbook library take memory without bound: a very long
 * row, or the number of a column or of a shared text that no workbook has. It makes room for all up to that number.
 */
final class SheetScan {
    private static final long ROW = code("row");
    private static final long ADDRESS = code(" r=\"");
    private static final long SHARED_TEXT = code("t=\"s\"");
    private static final int COLUMN_LETTERS = 3;
    private static final int TEXT_DIGITS = 7;

    /** The last eight bytes. */
    private long recent;
    private long rowBytes;
    /** The length so far of a cell's column, and of the number of its shared text; -1 outside them. */
    private int letters = -1;
    private int digits = -1;

    void take(byte next) throws IOException {
        recent = recent << 8 | next & 0xFF;
        rowBytes = endsWith(ROW, 3) ? 0 : rowBytes + 1;
        if (letters >= 0 || endsWith(ADDRESS, 4)) {
            letters = letters < 0 || Character.isLetter(next) ? letters + 1 : -1;
        }
        if (digits >= 0 || endsWith(SHARED_TEXT, 5)) {
            digits = next == '/' ? -1 : Character.isDigit(next) ? digits + 1 : 0;
        }
        if (letters > COLUMN_LETTERS || digits > TEXT_DIGITS) {
            throw new IOException("No workbook has such a column or text");
        }
    }

    /** The bytes since the last tag of a row. */
    long rowBytes() {
        return rowBytes;
    }

    private boolean endsWith(long code, int length) {
        return (recent & (1L << 8 * length) - 1) == code;
    }

    private static long code(String ascii) {
        return ascii.chars().asLongStream().reduce(0, (code, c) -> code << 8 | c);
    }
}
