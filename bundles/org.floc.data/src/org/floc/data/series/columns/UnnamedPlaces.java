package org.floc.data.series.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

import org.floc.data.Numbers;
import org.floc.data.internal.TableNotes;
import org.floc.data.internal.Words;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.cells.NumberCell;
import org.floc.data.series.cells.Row;

/** Watches a column of words that has no part, and warns if the values differ by its words as those of places do. */
public final class UnnamedPlaces {
    private static final int MOST_WORDS = 12;
    /** So many values decide the matter, and a longer file is not slowed down. */
    private static final int MOST_VALUES = 500_000;
    private static final double LEAST_RATIO = 1.2;
    /** Words under which the values of one place differ: days, months, seasons, weather and the state of a machine. */
    private static final Pattern CONDITION = Pattern.compile("(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun"
            + "|week|work|holi)(?:day)?|(?:jan|febr?)(?:uary?)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
            + "|(?:sept?|oct|nov|dec)(?:[eo]m?ber)?|spring|summer|autumn|fall|winter|(?:dry|wet)(?:weather)?|sunny"
            + "|(?:light|heavy)?(?:rain|snow|storm|cloud)y?|trocken(?:wetter)?|regen(?:wetter)?|[晴雨曇阴]|on|off");

    private final Heading heading;
    private final Map<String, String> words = new LinkedHashMap<>();
    private final Map<NumberColumn, Map<String, Spread>> spreads = new LinkedHashMap<>();
    private int values;

    /** The values of one column beside one word, on a scale that is logarithmic away from zero. */
    private static final class Spread {
        private static final double NEAR_ZERO = 0.1;

        private int count;
        private double total;
        private double mean;
        private double squares;

        void add(double value) {
            double scaled = Math.copySign(Math.log1p(Math.abs(value) / NEAR_ZERO), value);
            double step = scaled - mean;
            mean += step / ++count;
            squares += step * (scaled - mean);
            total += value;
        }

        /** By a fifth, by two standard deviations, and by a Student's t that chance seldom gives to so few values. */
        boolean isClearlyAbove(Spread other) {
            int freedom = count + other.count - 2;
            double deviation = Math.sqrt((squares + other.squares) / freedom);
            double error = deviation * Math.sqrt(1.0 / count + 1.0 / other.count);
            return count > 1 && other.count > 1 && mean - other.mean > Math.max(Math.log(LEAST_RATIO),
                    Math.max(2 * deviation, (4 + 12.0 / freedom) * error));
        }
    }

    public UnnamedPlaces(Heading heading) {
        this.heading = heading;
    }

    /** Takes a row of data, with the columns that its values went to. */
    public void take(Row row, List<NumberColumn> columns) {
        String cell = row.cell(heading.index());
        if (cell.isEmpty() || words.size() > MOST_WORDS || values > MOST_VALUES) {
            return;
        }
        String word = words.computeIfAbsent(cell, Words::key);
        for (NumberColumn column : columns) {
            String text = row.cell(column.heading().index());
            NumberCell number = NumberCell.parse(text.startsWith("<") ? text.substring(1).strip() : text);
            values++;
            if (number != null && number.value() > -999) {
                spreads.computeIfAbsent(column, key -> new LinkedHashMap<>())
                        .computeIfAbsent(word, key -> new Spread()).add(number.value());
            }
        }
    }

    /** Once all rows are read, with the columns that the series has. */
    public void report(List<ColumnPlan> used, TableNotes report) {
        if (words.size() > MOST_WORDS || used.stream().anyMatch(plan -> plan.numbers().heading().equals(heading))
                || 2 * words.values().stream().filter(CONDITION.asMatchPredicate()).count() > words.size()) {
            return;
        }
        used.stream().flatMap(plan -> difference(plan).stream()).findFirst().ifPresent(difference -> report.warn(
                heading.place(), "it may name places, because " + difference + ". All rows are read as one series. If"
                        + " they are of different places, map this column to \"" + SeriesMapping.TAG + "\"; if not,"
                        + " map it to \"" + SeriesMapping.TEXT + "\"."));
    }

    private Optional<String> difference(ColumnPlan plan) {
        List<Map.Entry<String, Spread>> groups =
                new ArrayList<>(spreads.getOrDefault(plan.numbers(), Map.of()).entrySet());
        return groups.stream().flatMap(high -> groups.stream()
                .filter(low -> high.getValue().isClearlyAbove(low.getValue()))
                .map(low -> "the mean in " + plan.heading().place() + " is " + describe(high) + " and "
                        + describe(low))).findFirst();
    }

    private String describe(Map.Entry<String, Spread> group) {
        String written = words.keySet().stream().filter(cell -> words.get(cell).equals(group.getKey())).findFirst()
                .orElseThrow();
        return Numbers.format(group.getValue().total / group.getValue().count) + " for " + TableNotes.quote(written);
    }
}
