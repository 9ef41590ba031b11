package org.floc.data.series.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

import org.floc.data.internal.TableNotes;
import org.floc.data.series.bytes.FileContent;

/**
 * Text cut into cells by one separator, with quotes as in RFC 4180.
 *
 * @param start the length of the byte-order mark
 */
public record TextSheet(FileContent content, int start, Charset charset, Separator separator) implements CellSheet {
    private static final BitSet UNTYPED = new BitSet();
    private static final Pattern BRACKETED = Pattern.compile("[\\[(].*");
    /** Numbers that another separator would have parted. */
    private static final Pattern UNSPLIT = Pattern.compile("\\d++[ \t;|]++[-+\\d.]++");
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d{1,2}:\\d\\d.*|[AP]M");

    /** In order of precedence: commas and spaces come last, since they also occur inside numbers and dates. */
    public enum Separator {
        TAB('\t'), SEMICOLON(';'), BAR('|'), COMMA(','), SPACES(' ');

        private final char character;

        Separator(char character) {
            this.character = character;
        }
    }

    /** Takes the first separator that makes data of over half as large a share of the lines as the best one does. */
    static TextSheet of(FileContent content, int start, Charset charset, TableNotes report) {
        TextSheet text = new TextSheet(content, start, charset, Separator.COMMA);
        double[] shares = new double[Separator.values().length];
        double best = 0;
        for (Separator separator : Separator.values()) {
            shares[separator.ordinal()] = text.with(separator).shareOfData(report);
            best = Math.max(best, shares[separator.ordinal()]);
        }
        for (Separator separator : Separator.values()) {
            if (2 * shares[separator.ordinal()] > best) {
                return text.with(separator);
            }
        }
        return text;
    }

    public TextSheet with(Separator other) {
        return new TextSheet(content, start, charset, other);
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public void visit(TableNotes report, Predicate<Row> visitor) {
        try (InputStream in = content.open()) {
            in.skipNBytes(start);
            visit(new Splitter(new InputStreamReader(in, charset), separator.character, report), report, visitor);
        } catch (IOException | UncheckedIOException e) {
            throw report.refusal("it cannot be read to its end. Copy it again.", e);
        }
    }

    private void visit(Splitter splitter, TableNotes report, Predicate<Row> visitor) {
        for (List<String> cells = splitter.next(); cells != null; cells = splitter.next()) {
            Row row = new Row(splitter.line(), separator == Separator.SPACES ? joined(cells) : cells, UNTYPED);
            if (splitter.spansLines() && swallowsRows(row)) {
                throw splitter.openQuote();
            }
            if (!CellSheet.offer(row, report, visitor)) {
                return;
            }
        }
    }

    /** A remark may run over several lines, but not over lines that are whole rows. */
    private boolean swallowsRows(Row row) {
        return row.cells().stream().flatMap(cell -> cell.lines().skip(1)).anyMatch(inner -> {
            String[] cells = inner.split(Pattern.quote(String.valueOf(separator.character)), -1);
            return cells.length > 1 && Row.isDatum(Row.trim(cells[0]));
        });
    }

    private double shareOfData(TableNotes report) {
        List<Row> head = Head.tentative(this, report);
        return head.stream().filter(this::isData).count() / (head.size() + 1.0);
    }

    /** A time beside gaps counts too, unless it may be just a number in a sentence or a piece of a row. */
    private boolean isData(Row row) {
        if (row.cells().size() == 1) {
            return false;
        }
        int data = 0;
        int withDigits = 0;
        for (String cell : row.cells()) {
            if (Row.isDatum(cell)) {
                data++;
            } else if (UNSPLIT.matcher(cell).matches()) {
                return false;
            }
            withDigits += NumberCell.hasDigit(cell) ? 1 : 0;
        }
        return data > 1 || data == 1 && withDigits == 1 && separator != Separator.SPACES;
    }

    /** The cells of a row whose pieces lie between runs of spaces. */
    private static List<String> joined(List<String> pieces) {
        List<String> cells = new ArrayList<>();
        for (String piece : pieces) {
            if (!piece.isEmpty()) {
                cells.add(!cells.isEmpty() && continues(cells.getLast(), piece) ? cells.removeLast() + " " + piece
                        : piece);
            }
        }
        return cells;
    }

    /** Between spaces, a comment sign stays with its word, a unit with its name and a clock with its date. */
    private static boolean continues(String before, String cell) {
        if ("#".equals(before) || "%".equals(before)) {
            return true;
        }
        if (NumberCell.parse(cell) != null) {
            return false;
        }
        if (BRACKETED.matcher(cell).matches()) {
            return !BRACKETED.matcher(before).matches();
        }
        return CLOCK.matcher(cell).matches() && TimeCell.parse(before + " " + cell) != null
                || "date".equalsIgnoreCase(before) && "time".equalsIgnoreCase(cell);
    }
}
