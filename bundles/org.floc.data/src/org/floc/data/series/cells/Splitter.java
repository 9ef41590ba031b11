package org.floc.data.series.cells;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.floc.data.InputException;
import org.floc.data.internal.FileLimits;
import org.floc.data.internal.TableNotes;

/**
 * Cuts text into rows of trimmed cells, with quotes as in RFC 4180. Blanks may stand before a quoted cell, and text
 * after it joins the cell. Lines end in any way. It stands in for a CSV library, with which reading was too slow for a
 * run of a tenth of a second.
 */
final class Splitter {
    private static final int END = -1;

    private final Reader text;
    private final char separator;
    private final TableNotes report;
    private char[] buffer = new char[8192];
    private int filled;
    private int at;
    /** The row is kept in the buffer from here on, so that a cell is a plain slice of it. */
    private int rowStart;
    private int line;
    private int nextLine = 1;
    private int width = 8;

    /** Where spaces separate, tabs do too. */
    Splitter(Reader text, char separator, TableNotes report) {
        this.text = text;
        this.separator = separator;
        this.report = report;
    }

    /** The line on which the last row started. */
    int line() {
        return line;
    }

    /** Whether a quoted cell of the last row ran over the end of a line. */
    boolean spansLines() {
        return nextLine > line + 1;
    }

    /** The cells of the next row, or null after the last. */
    List<String> next() {
        rowStart = at;
        line = nextLine;
        if (peek() == END) {
            return null;
        }
        List<String> cells = new ArrayList<>(width);
        int end;
        do {
            cells.add(cell());
            checkLength();
            end = take();
        } while (end == separator);
        rowStart = at;
        if (end == '\r' && peek() == '\n') {
            at++;
        }
        nextLine++;
        width = cells.size();
        return cells;
    }

    InputException openQuote() {
        return report.refusal(report.line(line), "a quotation mark is not closed. Mend the line.");
    }

    private String cell() {
        int first = peek();
        while ((first <= ' ' || first > '~') && !endsCell(first) && Character.isWhitespace(first)) {
            at++;
            first = peek();
        }
        return Row.trim(first == '"' ? quoted() + plain() : plain());
    }

    private String plain() {
        int start = at - rowStart;
        do {
            int end = at;
            while (end < filled && !endsCell(buffer[end])) {
                end++;
            }
            at = end;
        } while (at == filled && fill());
        return new String(buffer, rowStart + start, at - rowStart - start);
    }

    private String quoted() {
        StringBuilder cell = new StringBuilder();
        at++;
        for (int c = take(); c != '"' || peek() == '"'; c = take()) {
            if (c == END) {
                throw openQuote();
            }
            at += c == '"' ? 1 : 0;
            nextLine += c == '\n' || c == '\r' && peek() != '\n' ? 1 : 0;
            cell.append((char) c);
        }
        return cell.toString();
    }

    private boolean endsCell(int c) {
        return c == separator || c == '\n' || c == '\r' || c == END;
    }

    private int take() {
        int c = peek();
        at += c == END ? 0 : 1;
        return c;
    }

    private int peek() {
        return at < filled || fill() ? buffer[at] : END;
    }

    private boolean fill() {
        checkLength();
        filled -= rowStart;
        at -= rowStart;
        buffer = filled == buffer.length ? Arrays.copyOf(buffer, 2 * filled) : buffer;
        System.arraycopy(buffer, rowStart, buffer, 0, filled);
        rowStart = 0;
        try {
            filled += Math.max(0, text.read(buffer, filled, buffer.length - filled));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (int i = at; separator == ' ' && i < filled; i++) {
            buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
        }
        return at < filled;
    }

    private void checkLength() {
        if (at - rowStart > FileLimits.ROW_CHARACTERS) {
            throw nextLine > line ? openQuote() : report.refusal(report.line(line), "the line is longer than the limit"
                    + " of " + FileLimits.ROW_CHARACTERS
                    + " characters. Keep one row for each time, and shorten remarks.");
        }
    }
}
