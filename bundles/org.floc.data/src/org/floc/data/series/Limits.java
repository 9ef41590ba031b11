package org.floc.data.series;

/** The largest data file that is read. {@code docs/limits.md} lists these figures. */
final class Limits {
    /** Of the file, and of a gzip file's content. */
    static final int BYTES = 128 << 20;
    static final int UNPACKED_WORKBOOK_BYTES = 256 << 20;
    /** Of a workbook's parts other than sheets: its texts and styles are held in memory. */
    static final int WORKBOOK_TEXT_BYTES = 32 << 20;
    static final int WORKBOOK_ROW_BYTES = 8 << 20;
    static final int LINES = 2_000_000;
    /** Of a table that is no time series. */
    static final int TABLE_ROWS = 100_000;
    static final int COLUMNS = 1000;
    static final int CELLS = 16_000_000;
    static final int ROW_CHARACTERS = 100_000;
    /** The rows, not counting empty ones, in which the header and the first data are sought. */
    static final int HEAD_ROWS = 200;
    static final int HEAD_CELLS = 20_000;

    private Limits() {
    }
}
