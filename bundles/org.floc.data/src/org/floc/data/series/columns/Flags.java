package org.floc.data.series.columns;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.floc.data.internal.TableNotes;
import org.floc.data.internal.Tally;
import org.floc.data.internal.Words;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.cells.NumberCell;
import org.floc.data.series.cells.Row;

/** A column of quality flags or qualifiers, and what it has said of the values that it judges. */
public final class Flags {
    private static final int MOST_KINDS = 1000;
    /** Headers of columns of true and false, and what true means in each. */
    private static final Map<String, FlagMeaning> SWITCHES =
            Map.of("good", FlagMeaning.GOOD, "isgood", FlagMeaning.GOOD, "valid",
            FlagMeaning.GOOD, "isvalid", FlagMeaning.GOOD, "validity", FlagMeaning.GOOD, "questionable",
                    FlagMeaning.UNCERTAIN);

    private final Heading heading;
    private final List<Heading> judged;
    private final Map<String, FlagMeaning> kinds = new HashMap<>();
    /** The unknown words and low codes that stand beside a number. */
    private final Set<String> doubtful = new HashSet<>();
    private final Map<FlagMeaning, Tally> met = new EnumMap<>(FlagMeaning.class);
    private final Map<NumberColumn, BitSet> lowCodes = new HashMap<>();

    Flags(Heading heading, List<Heading> judged) {
        this.heading = heading;
        this.judged = judged;
        Stream.of(FlagMeaning.values()).forEach(verdict -> met.put(verdict, new Tally()));
    }

    static boolean isSwitch(Heading heading) {
        return SWITCHES.containsKey(Words.key(heading.name()));
    }

    public Heading heading() {
        return heading;
    }

    /** The row's verdict on the value that goes to a row of a column. */
    public FlagMeaning judge(Row row, NumberColumn column, int slot) {
        if (!judged.contains(column.heading())) {
            return FlagMeaning.GOOD;
        }
        String flag = row.cell(heading.index());
        FlagMeaning verdict = kinds.get(flag);
        if (verdict == null) {
            verdict = verdict(flag);
            if (kinds.size() < MOST_KINDS) {
                kinds.put(flag, verdict);
            }
        }
        if (verdict != FlagMeaning.GOOD && NumberCell.hasDigit(row.cell(column.heading().index()))) {
            met.get(verdict).add(row.line(), flag);
            if (verdict.compareTo(FlagMeaning.LOW_CODE) <= 0 && doubtful.size() < MOST_KINDS) {
                doubtful.add(flag);
            }
            if (verdict == FlagMeaning.LOW_CODE) {
                lowCodes.computeIfAbsent(column, key -> new BitSet()).set(slot);
            }
        }
        return verdict;
    }

    /** Decides what low codes mean, now that all flags are known, and says what was done. */
    public void settle(TableNotes report) {
        boolean classic = kinds.keySet().stream().anyMatch(FlagMeaning::isGoodInOpcDa);
        if (classic) {
            lowCodes.forEach((column, slots) -> column.reject(slots));
        }
        for (FlagMeaning verdict : classic ? List.of(FlagMeaning.BAD, FlagMeaning.LOW_CODE)
                : List.of(FlagMeaning.BAD)) {
            warn(verdict, "marks a value as bad, so that it counts as a gap. To use such values, map this column to \""
                    + SeriesMapping.TEXT + "\".", report);
        }
        warn(FlagMeaning.UNCERTAIN, "marks a value as uncertain. It is used all the same; empty its cell to have it"
                + " filled.", report);
        List<String> unknown = doubtful.stream().filter(flag -> !classic || verdict(flag) == FlagMeaning.UNKNOWN)
                .sorted()
                .toList();
        if (unknown.stream().anyMatch(flag -> !"0".equals(flag)) && kinds.size() > 1) {
            report.warn(heading.place(), "it is not known what " + TableNotes.quote(unknown) + " say"
                    + (unknown.size() == 1 ? "s" : "") + " of a value, so all such values are used. Write \"bad\""
                    + " for a flag that rules one out.");
        }
    }

    private void warn(FlagMeaning verdict, String text, TableNotes report) {
        Tally tally = met.get(verdict);
        if (tally.any()) {
            report.warn(report.cell(tally.line(), heading), tally.cases() + " " + text);
        }
    }

    private FlagMeaning verdict(String flag) {
        FlagMeaning ifTrue = SWITCHES.get(Words.key(heading.name()));
        if (ifTrue != null && flag.matches("(?i)true|yes|y|1")) {
            return ifTrue;
        }
        if (ifTrue != null && flag.matches("(?i)false|no|n|0")) {
            return ifTrue == FlagMeaning.GOOD ? FlagMeaning.BAD : FlagMeaning.GOOD;
        }
        return FlagMeaning.of(flag);
    }
}
