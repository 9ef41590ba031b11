package org.floc.data.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.floc.data.InputException;
import org.floc.data.Suggestions;

/**
 * What a user says about a file, in plain strings that a plant file can store. Whatever is empty or null is found from
 * the file. A column is named by its header, or as {@code column 3}.
 *
 * @param sheet the sheet of a workbook
 * @param timeColumn the column of dates or times
 * @param timeUnit the unit of a time column that holds plain numbers, such as {@code h}
 * @param dateOrder one of {@link #DATE_ORDERS}, for dates such as 01/02/03
 * @param decimalMark a point or a comma, for numbers such as 1.234
 */
public record SeriesMapping(String sheet, String timeColumn, String timeUnit, String dateOrder, String decimalMark,
        List<Entry> columns) {
    public static final List<String> DATE_ORDERS = List.of("day-first", "month-first", "year-first");
    /** The quantity of a column that is left out. */
    public static final String IGNORE = "ignore";
    public static final SeriesMapping AUTOMATIC = new SeriesMapping("", "", "", "", "", List.of());

    /**
     * The meaning of one column.
     *
     * @param quantity one of {@link SeriesReader#quantities()}, a name of the user's own, or {@link #IGNORE}
     * @param unit the unit of the numbers in the file
     */
    public record Entry(String source, String quantity, String unit) {
        public Entry {
            source = text(source);
            quantity = text(quantity);
            unit = text(unit);
        }
    }

    /** Throws an {@link InputException} for an unknown date order or decimal mark. */
    public SeriesMapping {
        sheet = Objects.requireNonNullElse(sheet, "");
        timeColumn = text(timeColumn);
        timeUnit = text(timeUnit);
        dateOrder = choice("date order", text(dateOrder), DATE_ORDERS);
        decimalMark = choice("decimal mark", text(decimalMark), List.of(".", ","));
        columns = List.copyOf(Objects.requireNonNullElse(columns, List.of()));
    }

    public SeriesMapping withSheet(String name) {
        return new SeriesMapping(name, timeColumn, timeUnit, dateOrder, decimalMark, columns);
    }

    public SeriesMapping withTime(String column, String unit) {
        return new SeriesMapping(sheet, column, unit, dateOrder, decimalMark, columns);
    }

    public SeriesMapping withDateOrder(String order) {
        return new SeriesMapping(sheet, timeColumn, timeUnit, order, decimalMark, columns);
    }

    public SeriesMapping withDecimalMark(String mark) {
        return new SeriesMapping(sheet, timeColumn, timeUnit, dateOrder, mark, columns);
    }

    /** Replaces any earlier entry for the same source. */
    public SeriesMapping withColumn(String source, String quantity, String unit) {
        Entry added = new Entry(source, quantity, unit);
        List<Entry> entries = new ArrayList<>(columns);
        entries.removeIf(entry -> entry.source().equals(added.source()));
        entries.add(added);
        return new SeriesMapping(sheet, timeColumn, timeUnit, dateOrder, decimalMark, entries);
    }

    private static String text(String value) {
        return value == null ? "" : value.strip();
    }

    private static String choice(String what, String value, List<String> known) {
        if (!value.isEmpty() && !known.contains(value)) {
            throw new InputException("\"" + value + "\" is not a " + what + ". " + Suggestions.hint(value, known));
        }
        return value;
    }
}
