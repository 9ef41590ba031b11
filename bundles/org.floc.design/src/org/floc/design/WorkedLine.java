package org.floc.design;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.data.Units;

/**
 * One line of a calculation.
 *
 * @param how the formula with its numbers, or the assumption
 */
public record WorkedLine(String topic, String name, double value, String unit, String how) {
    private static final String BAR = " | ";

    /** The template with a value in place of each pair of braces. */
    static String fill(String template, Object... values) {
        Iterator<Object> each = List.of(values).iterator();
        return Pattern.compile("\\{}").matcher(template)
                .replaceAll(gap -> Matcher.quoteReplacement(spell(each.next())));
    }

    /** A number to three digits, or to the last before the point. Anything else is left as it is. */
    public static String spell(Object value) {
        return value instanceof Double number
                ? Numbers.exact(Math.abs(number) < 100 ? Numbers.rounded(number, 3) : Math.rint(number))
                : value.toString();
    }

    static boolean isNumber(String text) {
        return text.matches("-?\\d+(\\.\\d+)?([eE]-?\\d{1,2})?");
    }

    /** The value, with as many digits as a design deserves. */
    public String figure() {
        return spell(value);
    }

    /** As a study keeps it. */
    String line() {
        return String.join(BAR, topic, name, figure(), unit, how);
    }

    /** The steps that a study keeps, each topic named once. A line of another form is a remark. */
    static Table table(String lines) {
        List<List<Object>> rows = new ArrayList<>();
        String topic = "";
        for (String line : lines.lines().filter(each -> !each.isBlank()).toList()) {
            String[] cells = line.split(Pattern.quote(BAR), 5);
            if (cells.length == 5 && isNumber(cells[2])) {
                rows.add(List.of(cells[0].equals(topic) ? "" : cells[0], cells[1], Double.valueOf(cells[2]),
                        Units.display(cells[3]), cells[4]));
                topic = cells[0];
            } else {
                rows.add(List.of("", "", "", "", line));
            }
        }
        return new Table(Column.plain("topic", "step", "value", "unit", "how"), rows);
    }
}
