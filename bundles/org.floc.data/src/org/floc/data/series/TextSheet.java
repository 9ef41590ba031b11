package org.floc.data.series;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.floc.data.InputException;
import org.floc.data.internal.EncodedText;

/** Text cut into cells by one separator, with quotes as in RFC 4180. */
record TextSheet(EncodedText text, Separator separator) implements Sheet {
    private static final BitSet UNTYPED = new BitSet();
    private static final Pattern BRACKETED = Pattern.compile("[\\[(].*");
    /** Numbers that another separator would have parted. */
    private static final Pattern UNSPLIT = Pattern.compile("\\d++[ \t;|]++[-+\\d.]++");
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d{1,2}:\\d\\d.*|[AP]M");

    /** In order of precedence: commas and spaces come last, since they also occur inside numbers and dates. */
    enum Separator {
        TAB('\t'), SEMICOLON(';'), BAR('|'), COMMA(','), SPACES(' ');

        private final char character;

        Separator(char character) {
            this.character = character;
        }
    }

    /** Takes the first separator that makes data of over half as large a share of the lines as the best one does. */
    static TextSheet of(EncodedText text, Report report) {
        Map<Separator, Double> scores = new EnumMap<>(Separator.class);
        for (Separator separator : Separator.values()) {
            scores.put(separator, new TextSheet(text, separator).score(report));
        }
        double best = scores.values().stream().max(Double::compare).orElseThrow();
        return new TextSheet(text, Arrays.stream(Separator.values())
                .filter(separator -> 2 * scores.get(separator) > best).findFirst().orElse(Separator.COMMA));
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public void visit(Report report, Predicate<Row> visitor) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(separator.character).setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true).setTrailingData(true).get();
        int line = 1;
        try (RowReader reader = new RowReader(text.reader(), separator == Separator.SPACES);
                CSVParser parser = format.parse(reader)) {
            for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext();) {
                Row row = row(line, records.next().values());
                Sheet.checkSize(row, report);
                if (parser.getCurrentLineNumber() > line && swallowsRows(row)) {
                    throw openQuote(report, line);
                }
                if (row.width() > 0 && !visitor.test(row)) {
                    return;
                }
                line = (int) parser.getCurrentLineNumber() + 1;
                reader.taken = 0;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(openQuote(report, line).getMessage(), e);
        }
    }

    private static InputException openQuote(Report report, int line) {
        return report.refusal(report.line(line), "a quotation mark is not closed, or the line is longer than the"
                + " limit of " + Limits.ROW_CHARACTERS + " characters. Mend the line.");
    }

    /** A remark may run over several lines, but not over lines that are whole rows. */
    private boolean swallowsRows(Row row) {
        return row.cells().stream().flatMap(cell -> cell.lines().skip(1)).anyMatch(inner -> {
            String[] cells = inner.split(Pattern.quote(String.valueOf(separator.character)), -1);
            return cells.length > 1 && Row.isDatum(Row.trim(cells[0]));
        });
    }

    private double score(Report report) {
        List<Row> head = new ArrayList<>();
        try {
            visit(report, row -> head.add(row) && !Sheet.isWholeHead(head));
            return shareOfData(head);
        } catch (InputException e) {
            // If this separator is chosen all the same, reading the file meets the fault again.
            return shareOfData(head);
        }
    }

    private double shareOfData(List<Row> head) {
        return head.stream().filter(this::isData).count() / (head.size() + 1.0);
    }

    /** A time beside gaps counts too, unless it may be just a number in a sentence or a piece of a row. */
    private boolean isData(Row row) {
        if (row.cells().stream().anyMatch(cell -> UNSPLIT.matcher(cell).matches() && !Row.isDatum(cell))) {
            return false;
        }
        int data = row.data();
        return data > 1 || data == 1 && row.cells().size() > 1 && separator != Separator.SPACES
                && row.cells().stream().filter(NumberCell::hasDigit).count() == 1;
    }

    private Row row(int line, String[] raw) {
        List<String> cells = new ArrayList<>(raw.length);
        for (String untrimmed : raw) {
            String cell = Row.trim(untrimmed);
            if (separator != Separator.SPACES) {
                cells.add(cell);
            } else if (!cells.isEmpty() && continues(cells.getLast(), cell)) {
                cells.add(cells.removeLast() + " " + cell);
            } else if (!cell.isEmpty()) {
                cells.add(cell);
            }
        }
        return new Row(line, cells, UNTYPED);
    }

    /** Between spaces, a comment sign stays with its word, a unit with its name and a clock with its date. */
    private static boolean continues(String before, String cell) {
        if (!cell.isEmpty() && ("#".equals(before) || "%".equals(before))) {
            return true;
        }
        if (cell.isEmpty() || NumberCell.parse(cell) != null) {
            return false;
        }
        if (BRACKETED.matcher(cell).matches()) {
            return !BRACKETED.matcher(before).matches();
        }
        return CLOCK.matcher(cell).matches() && TimeCell.parse(before + " " + cell) != null
                || "date".equalsIgnoreCase(before) && "time".equalsIgnoreCase(cell);
    }

    /** Stops the parser from collecting an endless row, and makes tabs spaces where spaces separate. */
    private static final class RowReader extends FilterReader {
        /** What the parser may have read ahead of the row. */
        private static final int BUFFERED = 16_384;

        private final boolean tabsAreSpaces;
        private int taken;

        RowReader(Reader in, boolean tabsAreSpaces) {
            super(in);
            this.tabsAreSpaces = tabsAreSpaces;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (taken > Limits.ROW_CHARACTERS + BUFFERED) {
                throw new IOException("The row is too long");
            }
            int count = super.read(buffer, offset, length);
            for (int i = offset; tabsAreSpaces && i < offset + count; i++) {
                buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
            }
            taken += Math.max(count, 0);
            return count;
        }
    }
}
