package org.floc.data.series.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.Suggestions;
import org.floc.data.internal.TableNotes;
import org.floc.data.internal.UnitParser;

/**
 * A column's header, taken apart.
 *
 * @param index the column's place in the file, from 0; for a tag of a long table, from -1 downwards
 * @param text the header on one line; empty if there is none
 * @param name the header without its unit
 * @param unit the unit that the header or the row of units states, understood or not
 */
public record Heading(int index, String text, String name, String unit) implements TableNotes.Place {
    private static final int LONGEST = 200;
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern PREAMBLE = Pattern.compile("^[#%] ?");
    private static final Pattern BRACKETS = Pattern.compile("^[\\[({]'?(?:in )?(.*?)'?[\\])}]$");
    private static final Pattern PER_WORD = Pattern.compile("(?i)^(m[3³]) \\((\\p{L}+)\\)$");
    private static final Pattern SPLIT = Pattern.compile("[ _.,/:-]+(?:in )?");
    /** How a unit is spelled where a slash is not allowed: m3_h, m3h, mg.N.L, eur_per_mwh. */
    private static final Pattern SLASHLESS = Pattern.compile(
            "(?i)(m3|mg|g|kg|l|mol|mmol|eur|usd|(?:gbp|ct|cents?|snt|pence|ore)(?=.*wh))[._]?(n|p|cod|o2|caco3)?[._ ]?"
                    + "(?:per[._]?)?(d|day|h|hr|s|l|m3|[km]wh)");
    private static final Pattern UNMISTAKABLE =
            Pattern.compile("(?i).+/.+|s?cfm|mgd|mld|gpm|ppm|degc|°[cf]|℃|%|kwh?|kpa");

    public static Heading of(int index, String header, String unitCell) {
        String text = oneLine(header);
        Matcher preamble = PREAMBLE.matcher(text);
        text = preamble.lookingAt() ? text.substring(preamble.end()).replace("\"", "") : text;
        return split(index, text).orUnit(unit(unitCell));
    }

    /** With this unit, unless the header has its own. A multiplier in one of the two joins the unit in the other. */
    Heading orUnit(String other) {
        if (HeaderMultiplier.isAlone(unit) && !HeaderMultiplier.leads(other)) {
            return new Heading(index, text, name, (unit + " " + other).strip());
        }
        if (HeaderMultiplier.isAlone(other) && !HeaderMultiplier.leads(unit)) {
            return new Heading(index, text, name, (other + " " + unit).strip());
        }
        return other.isEmpty() || !unit.isEmpty() ? this : new Heading(index, text, name, other);
    }

    public boolean isTag() {
        return index < 0;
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

    public static boolean converts(String from, String to) {
        return UnitParser.converter(from, to).isPresent();
    }

    static boolean isSameUnit(String one, String other) {
        return isUnit(one) && UnitParser.parse(one).equals(UnitParser.parse(other));
    }

    /** The column that a mapping means. */
    static Heading find(List<Heading> headings, String source, TableNotes report) {
        return lookUp(headings, source).orElseThrow(() -> report.refusal("the mapping names the column "
                + TableNotes.quote(source) + ", and the file has "
                + (alike(headings, source).isEmpty() ? "none" : "several")
                + " of that name. "
                + Suggestions.hint(source, headings.stream().map(heading -> heading.label(headings)).toList())));
    }

    /** The same; empty if there is none or there are several. */
    static Optional<Heading> lookUp(List<Heading> headings, String source) {
        List<Heading> alike = alike(headings, source);
        return alike.stream().filter(heading -> alike.size() == 1 || heading.label(headings).equals(source))
                .findFirst();
    }

    private static List<Heading> alike(List<Heading> headings, String source) {
        return headings.stream().filter(heading -> source.equalsIgnoreCase(heading.number()) || !source.isEmpty()
                && (source.equalsIgnoreCase(heading.text) || source.equalsIgnoreCase(heading.name))).toList();
    }

    /** The header, or the column's number where the header is missing or not the only one of its kind. */
    public String label(List<Heading> all) {
        for (Heading other : all) {
            if (other.index != index && other.text.equals(text)) {
                return number();
            }
        }
        return text.isEmpty() ? number() : text;
    }

    String number() {
        return isTag() ? "tag " + -index : "column " + (index + 1);
    }

    @Override
    public String place() {
        return isTag() ? "the values of " + TableNotes.quote(text)
                : number() + (text.isEmpty() ? "" : " (" + TableNotes.quote(text) + ")");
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
        String plain = text.replace('（', '(').replace('）', ')').replace('【', '[').replace('】', ']');
        Optional<Heading> multiplied = HeaderMultiplier.split(plain, rest -> split(index, rest));
        if (multiplied.isPresent()) {
            return new Heading(index, text, multiplied.get().name, multiplied.get().unit);
        }
        Optional<Heading> bracketed = inBrackets(index, plain);
        if (bracketed.isEmpty() && isKnown(text) && !text.contains("%") && !text.contains("°")) {
            return new Heading(index, text, text, "");
        }
        return bracketed.or(() -> atTheEnd(index, plain)).or(() -> amongWords(index, plain))
                .map(found -> new Heading(index, text, found.name, found.unit))
                .orElseGet(() -> new Heading(index, text, text, ""));
    }

    /**
     * Brackets also hold places, methods and remarks, as in "COD (filtered)". What can only be a unit counts wherever
     * it stands. Failing that, the brackets at the end count if they are square, or hold what may be a unit.
     */
    private static Optional<Heading> inBrackets(int index, String text) {
        List<Brackets> all = Brackets.in(text);
        List<Heading> readings = all.stream()
                .map(part -> new Heading(index, text, part.outside(text), unit(part.of(text)))).toList();
        Optional<Heading> certain = readings.stream().filter(reading -> !reading.name.isEmpty() && isUnit(reading.unit)
                && UNMISTAKABLE.matcher(reading.unit).matches()).findFirst();
        if (certain.isPresent() || all.isEmpty() || all.getFirst().to() < text.length()) {
            return certain;
        }
        Heading last = readings.getFirst();
        boolean square = text.endsWith("]");
        return Optional.of(last).filter(reading -> !last.name.isEmpty() && (square || !isKnown(text)
                && (isUnit(last.unit) || Quantities.timeUnit(last.name).isPresent()
                        || isKnown(last.name) && UNMISTAKABLE.matcher(last.unit).matches())));
    }

    /** A unit without brackets before or between the words of a quantity, as in "mg/L COD". */
    private static Optional<Heading> amongWords(int index, String text) {
        List<String> words = List.of(text.split("[ ,;]+"));
        for (int length = 2; length > 0; length--) {
            for (int from = 0; from + length <= words.size() && words.size() > length; from++) {
                String unit = String.join(" ", words.subList(from, from + length));
                List<String> rest = new ArrayList<>(words);
                rest.subList(from, from + length).clear();
                String name = String.join(" ", rest);
                if (UNMISTAKABLE.matcher(unit).matches() && isUnit(unit) && !HeaderMultiplier.leads(unit)
                        && Hints.likely(name, unit).isPresent()) {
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
            if (name.isEmpty() || !isUnit(unit) || HeaderMultiplier.leads(unit)) {
                continue;
            }
            boolean fits = Quantities.find(name).filter(quantity -> converts(unit, quantity.unit())).isPresent()
                    || Quantities.timeUnit(name).isPresent() && converts(unit, "d");
            if (fits || UNMISTAKABLE.matcher(unit).matches()) {
                return Optional.of(new Heading(index, text, isKnown(name) || Hints.likely(name, "").isPresent()
                        ? name : text, unit));
            }
        }
        return Optional.empty();
    }
}
