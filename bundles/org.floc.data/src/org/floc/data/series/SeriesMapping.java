package org.floc.data.series;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.floc.data.InputException;
import org.floc.data.Suggestions;

/**
 * What a user says about a file, in plain strings that a plant file can store. Whatever is empty or null is found from
 * the file. A column is named by its header, or as {@code column 3}, and a tag of a long table by its name.
 *
 * @param sheet the sheet of a workbook
 * @param timeColumn the column of dates or times
 * @param timeUnit the unit of a time column that holds plain numbers, such as {@code h}
 * @param dateOrder one of {@link #DATE_ORDERS}, for dates such as 01/02/03
 * @param decimalMark a point or a comma, for numbers such as 1.234
 * @param stamps one of {@link #STAMPS}: which end of its interval a row's time marks
 * @param encoding the code page of a text file that is not Unicode, such as {@code windows-1250}
 * @param zone that of wall-clock times for which the file states neither an offset from UTC nor a zone
 */
public record SeriesMapping(String sheet, String timeColumn, String timeUnit, String dateOrder, String decimalMark,
        List<Entry> columns, String stamps, String encoding, Optional<ZoneId> zone) {
    public static final List<String> DATE_ORDERS = List.of("day-first", "month-first", "year-first");
    public static final List<String> STAMPS = List.of("start", "end");
    /** The quantity of a column or a tag whose numbers are left out. Tags, units and flags in it still count. */
    public static final String IGNORE = "ignore";
    /** The quantity of a column that says of which place or tag each row is. */
    public static final String TAG = "tag";
    /** The quantity of a column of quality flags or qualifiers. */
    public static final String QUALITY = "quality";
    /** The quantity of a column that gives the unit of each row's value. */
    public static final String UNIT = "unit";
    /** The quantity of a column that says nothing about the values, whatever it looks like. */
    public static final String TEXT = "text";
    public static final SeriesMapping AUTOMATIC = new SeriesMapping("", "", "", "", "", List.of());

    /**
     * The meaning of one column.
     *
     * @param quantity one of {@link SeriesReader#quantities()}, a name of the user's own, {@link #IGNORE},
     *     {@link #TAG}, {@link #QUALITY}, {@link #UNIT} or {@link #TEXT}
     * @param unit the unit of the numbers in the file
     */
    public record Entry(String source, String quantity, String unit) {
        public Entry {
            source = text(source);
            quantity = text(quantity);
            unit = text(unit);
        }

        public boolean isIgnored() {
            return IGNORE.equalsIgnoreCase(quantity);
        }
    }

    /** Throws an {@link InputException} for an unknown date order, decimal mark, end of an interval or encoding. */
    public SeriesMapping {
        sheet = Objects.requireNonNullElse(sheet, "");
        timeColumn = text(timeColumn);
        timeUnit = text(timeUnit);
        dateOrder = choice("date order", text(dateOrder), DATE_ORDERS);
        decimalMark = choice("decimal mark", text(decimalMark), List.of(".", ","));
        columns = List.copyOf(Objects.requireNonNullElse(columns, List.of()));
        stamps = choice("place of a time in its interval", text(stamps), STAMPS);
        encoding = charset(text(encoding));
        zone = Objects.requireNonNullElse(zone, Optional.empty());
    }

    /** With no zone, and with the stamps and the encoding left to be found. */
    public SeriesMapping(String sheet, String timeColumn, String timeUnit, String dateOrder, String decimalMark,
            List<Entry> columns) {
        this(sheet, timeColumn, timeUnit, dateOrder, decimalMark, columns, "", "", Optional.empty());
    }

    public SeriesMapping withSheet(String name) {
        return new SeriesMapping(name, timeColumn, timeUnit, dateOrder, decimalMark, columns, stamps, encoding, zone);
    }

    public SeriesMapping withTime(String column, String unit) {
        return new SeriesMapping(sheet, column, unit, dateOrder, decimalMark, columns, stamps, encoding, zone);
    }

    public SeriesMapping withDateOrder(String order) {
        return new SeriesMapping(sheet, timeColumn, timeUnit, order, decimalMark, columns, stamps, encoding, zone);
    }

    public SeriesMapping withDecimalMark(String mark) {
        return new SeriesMapping(sheet, timeColumn, timeUnit, dateOrder, mark, columns, stamps, encoding, zone);
    }

    public SeriesMapping withStamps(String end) {
        return new SeriesMapping(sheet, timeColumn, timeUnit, dateOrder, decimalMark, columns, end, encoding, zone);
    }

    public SeriesMapping withEncoding(String name) {
        return new SeriesMapping(sheet, timeColumn, timeUnit, dateOrder, decimalMark, columns, stamps, name, zone);
    }

    public SeriesMapping withZone(Optional<ZoneId> id) {
        return new SeriesMapping(sheet, timeColumn, timeUnit, dateOrder, decimalMark, columns, stamps, encoding, id);
    }

    /** Replaces any earlier entry for the same source. */
    public SeriesMapping withColumn(String source, String quantity, String unit) {
        Entry added = new Entry(source, quantity, unit);
        List<Entry> entries = new ArrayList<>(columns);
        entries.removeIf(entry -> entry.source().equals(added.source()));
        entries.add(added);
        return new SeriesMapping(sheet, timeColumn, timeUnit, dateOrder, decimalMark, entries, stamps, encoding, zone);
    }

    private static String text(String value) {
        return value == null ? "" : value.strip();
    }

    private static String charset(String name) {
        try {
            return name.isEmpty() ? name : Charset.forName(name).name();
        } catch (IllegalArgumentException e) {
            throw new InputException("\"" + name + "\" is not an encoding. Name one such as windows-1250, GBK or"
                    + " Shift_JIS.", e);
        }
    }

    private static String choice(String what, String value, List<String> known) {
        if (!value.isEmpty() && !known.contains(value)) {
            throw new InputException("\"" + value + "\" is not a " + what + ". " + Suggestions.hint(value, known));
        }
        return value;
    }
}
