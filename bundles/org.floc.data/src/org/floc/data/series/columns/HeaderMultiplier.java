package org.floc.data.series.columns;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.internal.Multipliers;
import org.floc.data.internal.TableNotes;
import org.floc.data.internal.Words;

/** Finds a multiplier wherever a header has it, and tells it from the number of a meter. */
final class HeaderMultiplier {
    private static final Pattern ALONE = Pattern.compile(Multipliers.ANY);
    private static final Pattern NUMBER = Pattern.compile(Multipliers.NUMBER);
    private static final Pattern FOUND = Pattern.compile("(?:(?<![\\p{IsLatin}\\d.^])|(?=[×*千万萬]))"
            + "(?:(?i:in) )?(" + Multipliers.ANY + ")");
    /** What makes the next number a name: an instrument's letters by ISA 5.1, a word such as "meter", a hyphen. */
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:.*[^a-z])?(?:[ftalpq](?:[eiqt][ticrq]{0,2}|m)|no|nr"
            + "|id|tag|meter|sensor|pump|line|tank|station|site|method|iso|epa)[ ._]*|.*(?:\\w-|# ?)");

    private HeaderMultiplier() {
    }

    /** The header as it is split without its multiplier, which then leads the unit. Empty if it has none. */
    static Optional<Heading> split(String text, Function<String, Heading> splitter) {
        for (Matcher found = FOUND.matcher(text); found.find();) {
            String before = text.substring(0, found.start());
            String after = text.substring(found.end()).replaceFirst("^[ _]+", "");
            boolean number = NUMBER.matcher(found.group(1)).matches();
            if (dividesUnit(before) || number && !mayMultiply(before, found.group(1))) {
                continue;
            }
            Heading rest = splitter.apply((before.replaceFirst("(?<=\\p{L})$", " ") + after)
                    .replaceAll("[ ,;]+(?=[)\\]])| ?(?:\\(\\)|\\[])", "")
                    .replaceFirst("[ ,;_]+$", "").strip());
            boolean leadsUnit = !rest.unit().isEmpty() && !after.matches("[(\\[)\\]].*")
                    && !Multipliers.isAmount(found.group(1), rest.unit())
                    && Words.key(after).startsWith(Words.key(rest.unit()));
            if (!rest.name().isEmpty() && (!number || leadsUnit)) {
                return Optional.of(new Heading(rest.index(), text, rest.name(),
                        (found.group(1) + " " + rest.unit()).strip()));
            }
        }
        return Optional.empty();
    }

    static boolean isAlone(String unit) {
        return ALONE.matcher(unit).matches();
    }

    static boolean leads(String unit) {
        return ALONE.matcher(unit).lookingAt();
    }

    /** Warns of what may be a multiplier in the header, if the unit in which the column is read has none. */
    static void reportUnused(ColumnPlan plan, TableNotes report) {
        Heading heading = plan.heading();
        boolean unused = leads(heading.unit()) && !Heading.isSameUnit(heading.unit(), plan.unit());
        for (Matcher found = FOUND.matcher(heading.name()); !unused && found.find();) {
            unused = !heading.isTag() && !Multipliers.isAmount(found.group(1), "")
                    && mayMultiply(heading.name().substring(0, found.start()), found.group(1));
        }
        if (unused && !leads(plan.unit())) {
            String unit = plan.unit().isEmpty() ? plan.target().unit() : plan.unit();
            report.warn(heading.place(), "it is read in " + unit + ", with no multiplier. If its header states one,"
                    + " write that before the unit in the header or the mapping, as in \"1000 " + unit + "\".");
        }
    }

    /** As in kWh/1000 m3, where the multiplier is the unit's own. */
    private static boolean dividesUnit(String before) {
        return before.matches(".*/ ?") && Quantities.find(before).isEmpty();
    }

    /** Outside brackets, 10 and 100 are the numbers of tanks and lines. */
    private static boolean mayMultiply(String before, String number) {
        return before.matches(".*[(\\[](?:in )?") || number.length() > 3 && !NUMBERED.matcher(before).matches();
    }
}
