package org.floc.data.series.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

import org.floc.data.internal.TableNotes;
import org.floc.data.series.bytes.ZipParts;

/** One sheet of an XLSX workbook. A formula gives its saved result, and a date gives ISO text. */
record XlsxSheet(XlsxBook book, String name, String part) implements CellSheet {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");
    /** Writers put a spreadsheet's day zero before a clock time, and Z after times that are in no zone. */
    private static final Pattern ISO_PADDING = Pattern.compile("^(?:1899-12-3[01])?T|Z$");
    private static final int MOST_COLUMNS = 16_384;
    private static final int BLOCK = 1 << 16;

    @Override
    public void visit(TableNotes report, Predicate<Row> visitor) {
        MergedCells merged = ZipParts.guarded(report, this::merged);
        try (XmlPart xml = ZipParts.guarded(report, () -> new XmlPart(book.parts(), part))) {
            Row row = ZipParts.guarded(report, () -> row(xml, 0));
            while (row != null && CellSheet.offer(merged.fill(row), report, visitor)) {
                int line = row.line();
                row = ZipParts.guarded(report, () -> row(xml, line));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The workbook lies in memory", e);
        }
    }

    /** The merged ranges stand after the rows, so the sheet is parsed for them only if its bytes name any. */
    private MergedCells merged() throws IOException, XMLStreamException {
        MergedCells merged = new MergedCells();
        if (mentions("mergeCell ")) {
            try (XmlPart xml = new XmlPart(book.parts(), part)) {
                while (xml.find("mergeCell", "")) {
                    Matcher range = RANGE.matcher(xml.attribute("ref"));
                    if (range.matches()) {
                        merged.add(column(range.group(1)), Integer.parseInt(range.group(2)),
                                Integer.parseInt(range.group(3)));
                    }
                }
            }
        }
        return merged;
    }

    private boolean mentions(String word) throws IOException {
        try (InputStream in = book.parts().open(part)) {
            String text = "";
            for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
                text = text.substring(Math.max(0, text.length() - word.length()))
                        + new String(block, StandardCharsets.ISO_8859_1);
                if (text.contains(word)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Null after the last. A row or a cell without an address follows the one before it. */
    private Row row(XmlPart xml, int above) throws XMLStreamException {
        if (!xml.find("row", "sheetData")) {
            return null;
        }
        int line = xml.attribute("r").isEmpty() ? above + 1 : Integer.parseInt(xml.attribute("r"));
        List<String> cells = new ArrayList<>();
        BitSet typed = new BitSet();
        int column = -1;
        while (xml.find("c", "row")) {
            column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
            String type = xml.attribute("t");
            String style = xml.attribute("s");
            String value = xml.value("c");
            if (!value.isBlank()) {
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                cells.set(column, Row.trim(spell(type, style, value)));
                typed.set(column, type.isEmpty() || "n".equals(type));
            }
        }
        return new Row(line, cells, typed);
    }

    private String spell(String type, String style, String value) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return switch (type) {
            case "", "n" -> (index < book.styles().size() ? book.styles().get(index) : CellFormat.NUMBER)
                    .spell(Double.parseDouble(value), book.from1904());
            case "s" -> book.texts().get(Integer.parseInt(value.strip()));
            case "b" -> "0".equals(value) ? "FALSE" : "TRUE";
            case "d" -> ISO_PADDING.matcher(value).replaceAll("");
            default -> value;
        };
    }

    private static int column(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
            Objects.checkIndex(column - 1, MOST_COLUMNS);
        }
        return column - 1;
    }
}
