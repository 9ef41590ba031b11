package org.floc.data.series;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.Suggestions;
import org.floc.data.internal.UnitParser;

/**
 * A column's header, taken apart.
 *
 * @param index the column's place in the file, from 0
 * @param text the header on one line; empty if there is none
 * @param name the header without its unit
 * @param unit the unit that the header or the row of units states, understood or not
 */
record Heading(int index, String text, String name, String unit) {
    private static final int LONGEST = 200;
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    /** A comment sign, or the declaration of a Modelica table with the first name at the end of its comment. */
    private static final Pattern PREAMBLE = Pattern.compile("^(?:double|float) \\w+\\([\\d, ]+\\) ?#.*\"(?=\\w+\"$)"
            + "|^[#%] ?");
    private static final Pattern SQUARE = Pattern.compile("(.*?)[ /_,]*\\[(.*)\\]");
    private static final Pattern ROUND = Pattern.compile("(.*?)[ /_,]*[({](.*)[)}]");
    private static final Pattern BRACKETS = Pattern.compile("^[\\[({]'?(?:in )?(.*?)'?[\\])}]$");
    private static final Pattern PER_WORD = Pattern.compile("(?i)^(m[3³]) \\((\\p{L}+)\\)$");
    private static final Pattern SPLIT = Pattern.compile("[ _.,/:-]+(?:in )?");
    /** How a unit is spelled where a slash is not allowed: m3_h, m3h, mg.N.L, eur_per_mwh. */
    private static final Pattern SLASHLESS = Pattern.compile(
            "(?i)(m3|mg|g|kg|l|mol|mmol|eur|usd)[._]?(n|p|cod|o2|caco3)?[._ ]?(?:per[._]?)?(d|day|h|hr|s|l|m3|[km]wh)");
    private static final Pattern UNMISTAKABLE = Pattern.compile("(?i).+/.+|s?cfm|mgd|gpm|degc|°[cf]|%|kwh?|kpa");

    static Heading of(int index, String header, String unitCell) {
        String text = oneLine(header);
        Matcher preamble = PREAMBLE.matcher(text);
        text = preamble.lookingAt() ? text.substring(preamble.end()).replace("\"", "") : text;
        Heading heading = split(index, text);
        String unit = unit(unitCell);
        return unit.isEmpty() || !heading.unit.isEmpty() ? heading : new Heading(index, text, heading.name, unit);
    }

    /** The unit in a cell of a row of units, without its brackets. A dash is no unit. */
    static String unit(String cell) {
        if (cell.isEmpty()) {
            return cell;
        }
        String unit = BRACKETS.matcher(oneLine(cell)).replaceFirst("$1").strip();
        if (SLASHLESS.matcher(unit).matches() && !unit.matches("M[Gg][Dd]|mgd")) {
            return SLASHLESS.matcher(unit).replaceFirst("$1 $2/$3").replace(" /", "/");
        }
        return "-".equals(unit) ? "" : PER_WORD.matcher(unit).replaceFirst("$1/$2");
    }

    static boolean isUnit(String unit) {
        return !unit.isEmpty() && !"1".equals(unit) && UnitParser.parse(unit).isPresent();
    }

    static boolean converts(String from, String to) {
        return UnitParser.converter(from, to).isPresent();
    }

    /** The column that a mapping means. */
    static Heading find(List<Heading> headings, String source, Report report) {
        List<String> labels = headings.stream().map(heading -> heading.label(headings)).toList();
        for (Heading heading : headings) {
            if (labels.get(heading.index).equals(source)) {
                return heading;
            }
        }
        List<Heading> alike = headings.stream().filter(heading -> source.equalsIgnoreCase(heading.number())
                || !source.isEmpty() && (source.equalsIgnoreCase(heading.text)
                        || source.equalsIgnoreCase(heading.name))).toList();
        if (alike.size() != 1) {
            throw report.refusal("the mapping names the column " + Report.quote(source) + ", and the file has "
                    + (alike.isEmpty() ? "none" : "several") + " of that name. " + Suggestions.hint(source, labels));
        }
        return alike.getFirst();
    }

    /** The header, or the column's number where the header is missing or not the only one of its kind. */
    String label(List<Heading> all) {
        for (Heading other : all) {
            if (other.index != index && other.text.equals(text)) {
                return number();
            }
        }
        return text.isEmpty() ? number() : text;
    }

    String number() {
        return "column " + (index + 1);
    }

    String place() {
        return number() + (text.isEmpty() ? "" : " (" + Report.quote(text) + ")");
    }

    boolean namesTime() {
        return Quantities.timeUnit(name).isPresent() && (!isUnit(unit) || converts(unit, "d"));
    }

    boolean isKnown() {
        return isKnown(name);
    }

    private static String oneLine(String cell) {
        return SPACE.matcher(cell.substring(0, Math.min(cell.length(), LONGEST))).replaceAll(" ");
    }

    private static boolean isKnown(String name) {
        return Quantities.find(name).isPresent() || Quantities.timeUnit(name).isPresent();
    }

    private static Heading split(int index, String text) {
        Matcher square = SQUARE.matcher(text);
        if (square.matches() && !square.group(1).isEmpty()) {
            return new Heading(index, text, square.group(1), unit("[" + square.group(2) + "]"));
        }
        if (isKnown(text) && !text.contains("%") && !text.contains("°")) {
            return new Heading(index, text, text, "");
        }
        return inRoundBrackets(index, text).or(() -> atTheEnd(index, text))
                .orElseGet(() -> new Heading(index, text, text, ""));
    }

    /** Round brackets also hold remarks, as in "COD (filtered)", so only a unit that is understood counts. */
    private static Optional<Heading> inRoundBrackets(int index, String text) {
        for (int open = 1; open < text.length(); open++) {
            Matcher round = ROUND.matcher(text.substring(open));
            if (round.matches() && round.group(1).isEmpty()) {
                String name = text.substring(0, open);
                String unit = unit("(" + round.group(2) + ")");
                if (isUnit(unit) || Quantities.timeUnit(name).isPresent()
                        || isKnown(name) && UNMISTAKABLE.matcher(unit).matches()) {
                    return Optional.of(new Heading(index, text, name, unit));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Heading> atTheEnd(int index, String text) {
        for (Matcher split = SPLIT.matcher(text); split.find();) {
            String name = text.substring(0, split.start());
            String unit = unit(text.substring(split.end()));
            if (name.isEmpty() || !isUnit(unit)) {
                continue;
            }
            boolean fits = Quantities.find(name).filter(quantity -> converts(unit, quantity.unit())).isPresent()
                    || Quantities.timeUnit(name).isPresent() && converts(unit, "d");
            if (fits || UNMISTAKABLE.matcher(unit).matches()) {
                return Optional.of(new Heading(index, text, isKnown(name) ? name : text, unit));
            }
        }
        return Optional.empty();
    }
}
