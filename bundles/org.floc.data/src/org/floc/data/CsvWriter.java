package org.floc.data;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Writes comma-separated UTF-8 with one header row and exact numbers, through {@link AtomicFile}. A value that is not
 * a number is an empty cell. Text that a spreadsheet would take for a formula gets a leading apostrophe.
 */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\t\r]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^\\s|\\s$");

    private CsvWriter() {
    }

    /** The first column is {@code time [d]}. */
    public static void write(Path file, TimeSeries series) throws IOException {
        write(file, Grid.of(series));
    }

    /** The same with a last column {@code date}, which reads back as the same instants. */
    public static void write(Path file, TimeSeries series, FileClock clock) throws IOException {
        write(file, Grid.of(series, clock));
    }

    public static void write(Path file, Table table) throws IOException {
        write(file, Grid.of(table));
    }

    private static void write(Path file, Grid grid) throws IOException {
        AtomicFile.stream(file, out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            StringBuilder line = new StringBuilder();
            for (int row = 0; row < grid.rows(); row++) {
                line.setLength(0);
                for (int column = 0; column < grid.columns(); column++) {
                    line.append(column == 0 ? "" : ",").append(spell(grid.cell(row, column)));
                }
                writer.append(line.append('\n'));
            }
            writer.flush();
        });
    }

    private static String spell(Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "" : Numbers.exact(number);
        }
        String text = FORMULA.matcher(cell.toString()).lookingAt() ? "'" + cell : cell.toString();
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
