package org.floc.data.series.cells;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.floc.data.internal.FileLimits;
import org.floc.data.internal.TableNotes;

/** A table in HTML or in Excel's XML of 2003, which is what many programs export under the name of an XLS file. */
record MarkupSheet(String name, String markup) implements CellSheet {
    private static final int SAMPLE = 1 << 16;
    private static final Pattern START = Pattern.compile("(?is)[\\s\\uFEFF]*+<(?=[a-z!?]).*?<(?:ss:)?table[\\s>]");
    private static final Pattern TABLE = Pattern.compile("(?i)<(?:ss:)?table[\\s>]");
    private static final Pattern TAG = Pattern.compile("<(/?)(?:ss:)?([\\w!?:]++)([^<>]*+)>");
    private static final Pattern PLACE = Pattern.compile("(?i)(index|colspan|mergeacross|rowspan)=\"?(\\d{1,3})");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,4})|(\\w{2,6}));");
    private static final Map<String, String> ENTITIES = Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "nbsp",
            " ", "sup3", "³", "deg", "°", "euro", "€", "micro", "µ", "pound", "£");

    static boolean holdsTable(byte[] bytes, Charset charset) {
        return START.matcher(new String(bytes, 0, Math.min(bytes.length, SAMPLE), charset)).lookingAt();
    }

    static List<CellSheet> all(String document) {
        String[] tables = TABLE.split(document, -1);
        return IntStream.range(1, tables.length).<CellSheet>mapToObj(i -> new MarkupSheet("Table " + i, tables[i]))
                .toList();
    }

    @Override
    public void visit(TableNotes report, Predicate<Row> visitor) {
        Cursor cursor = new Cursor();
        int textFrom = 0;
        for (Matcher tag = TAG.matcher(markup); tag.find(); textFrom = tag.end()) {
            cursor.append(markup.substring(textFrom, tag.start()));
            String element = tag.group(1) + tag.group(2).toLowerCase(Locale.ROOT);
            switch (element) {
                case "td", "th", "cell" -> cursor.open(tag.group(3));
                case "/td", "/th", "/cell", "comment" -> cursor.close();
                case "br" -> cursor.append(" ");
                case "data" -> cursor.typed.set(cursor.cells.size(), tag.group(3).contains("\"Number\""));
                case "tr", "row", "/table" -> {
                    if (!CellSheet.offer(cursor.nextRow(), report, visitor) || "/table".equals(element)) {
                        return;
                    }
                }
                default -> cursor.append("sup".equals(element) ? "^" : "");
            }
        }
        CellSheet.offer(cursor.nextRow(), report, visitor);
    }

    /** The row and the cell that are being read. End tags may be missing. */
    private static final class Cursor {
        /** For a column, the last line that a cell above still covers. */
        private final Map<Integer, Integer> covered = new HashMap<>();
        private List<String> cells = new ArrayList<>();
        private BitSet typed = new BitSet();
        private StringBuilder text;
        private int further;
        private int line;

        void open(String attributes) {
            close();
            while (covered.getOrDefault(cells.size(), -1) >= line) {
                cells.add("");
            }
            for (Matcher place = PLACE.matcher(attributes); place.find();) {
                int number = Integer.parseInt(place.group(2));
                switch (place.group(1).toLowerCase(Locale.ROOT)) {
                    case "index" -> pad(number - 1 - cells.size());
                    case "colspan" -> further = number - 1;
                    case "mergeacross" -> further = number;
                    default -> covered.put(cells.size(), line + number - 1);
                }
            }
            text = new StringBuilder();
        }

        void append(String piece) {
            if (text != null && text.length() < FileLimits.ROW_CHARACTERS) {
                text.append(piece);
            }
        }

        void close() {
            if (text != null && cells.size() <= FileLimits.COLUMNS) {
                cells.add(Row.trim(ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(
                        entity.group(1) == null ? ENTITIES.getOrDefault(entity.group(2), entity.group())
                                : Character.toString(Integer.parseInt(entity.group(1)))))));
                pad(further);
            }
            text = null;
            further = 0;
        }

        Row nextRow() {
            close();
            Row row = new Row(line++, cells, typed);
            cells = new ArrayList<>();
            typed = new BitSet();
            return row;
        }

        private void pad(int count) {
            cells.addAll(Collections.nCopies(Math.clamp(count, 0, Math.max(0, FileLimits.COLUMNS - cells.size())), ""));
        }
    }
}
