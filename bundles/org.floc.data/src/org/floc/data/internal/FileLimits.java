package org.floc.data.internal;

/** The largest data file that is read. {@code docs/limits.md} lists these figures. */
public final class FileLimits {
    /** Of a text file, packed or not. */
    public static final int BYTES = 2000 << 20;
    public static final int WORKBOOK_BYTES = 128 << 20;
    /** Of an XLS file, all of whose cells are held in memory. */
    public static final int XLS_BYTES = 32 << 20;
    public static final int UNPACKED_WORKBOOK_BYTES = 256 << 20;
    /** Of a workbook's parts other than sheets: its texts and styles are held in memory. */
    public static final int WORKBOOK_TEXT_BYTES = 32 << 20;
    public static final int WORKBOOK_ROW_BYTES = 8 << 20;
    public static final int LINES = 20_000_000;
    /** Of a series, in which the lines of a long table that share a time are one row. */
    public static final int ROWS = 2_000_000;
    /** Of a table that is no time series. */
    public static final int TABLE_ROWS = 100_000;
    public static final int COLUMNS = 1000;
    public static final int CELLS = 16_000_000;
    public static final int ROW_CHARACTERS = 100_000;
    /** The rows, not counting empty ones, in which the header and the first data are sought. */
    public static final int HEAD_ROWS = 200;
    public static final int HEAD_CELLS = 20_000;

    private FileLimits() {
    }
}
