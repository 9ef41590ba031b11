package org.floc.data.series.calendar;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.floc.data.FileClock;
import org.floc.data.Numbers;
import org.floc.data.internal.TableNotes;
import org.floc.data.internal.Tally;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.columns.ColumnPlan;
import org.floc.data.series.columns.FoundTable;
import org.floc.data.series.columns.Roles;
import org.floc.data.series.columns.TimeColumns;

/**
 * Puts the rows in the order of time, and decides what becomes of those that share one.
 *
 * @param lines the line of each row, in the order of the file
 */
public record RowSorter(FoundTable table, Roles roles, Optional<FileClock> clock, double[] lines) {
    /** Up to one row in so many may contradict another. More are a second series that the table does not name. */
    private static final int FEW = 20;

    /**
     * Merges rows of one time into the first of them. If their values differ, they are a jump in a sorted file of
     * elapsed times, as Floc writes its results. In any other file the later values count if such rows are few.
     *
     * @param values in the order of the file, with NaN for gaps; merging changes some of them
     */
    public RowOrder sort(double[] days, Map<ColumnPlan, double[]> values) {
        TableNotes report = table.report();
        int[] sorted = RowOrder.sorted(days);
        int disorder = IntStream.range(1, sorted.length).filter(i -> sorted[i] < sorted[i - 1])
                .map(i -> sorted[i - 1]).findFirst().orElse(-1);
        boolean jumps = table.time().kind() == TimeColumns.Kind.ELAPSED || table.time().elapsed().isPresent();
        Tally merged = new Tally();
        Tally differing = new Tally();
        String conflict = "";
        int kept = 0;
        for (int row : sorted) {
            int previous = kept == 0 ? -1 : sorted[kept - 1];
            boolean repeated = previous >= 0 && days[row] == days[previous];
            Optional<ColumnPlan> differs = repeated ? firstDifference(values, previous, row) : Optional.empty();
            if (differs.isPresent() && !differing.any()) {
                conflict = "the time is that of " + report.line((int) lines[previous]) + " ("
                        + GapReport.when(days[row], clock) + "), but the values differ in "
                        + differs.get().heading().place();
            }
            if (repeated) {
                (differs.isPresent() ? differing : merged).add((int) lines[row], "");
            }
            if (repeated && (differs.isEmpty() || !jumps)) {
                merge(values, previous, row);
            } else {
                sorted[kept++] = row;
            }
        }
        if (differing.any()) {
            reportDiffering(differing, conflict, jumps,
                    jumps ? disorder < 0 && 3 * differing.count() <= 2 * kept : FEW * differing.count() <= kept);
        }
        reportOrder(disorder, merged);
        RowOrder order = RowOrder.of(Arrays.copyOf(sorted, kept), days);
        reportMissingRows(order);
        return order;
    }

    private void reportDiffering(Tally differing, String conflict, boolean jumps, boolean tolerable) {
        TableNotes report = table.report();
        String place = report.cell(differing.line(), table.time().main());
        String count = " (" + TableNotes.count(differing.count(), "such row") + ").";
        List<String> words = roles.spareWords().stream().map(heading -> heading.label(table.shape().headings()))
                .toList();
        String advice = " If the rows are of different places or tags, map the column that says which"
                + (words.isEmpty() ? "" : ", such as " + TableNotes.quote(words.getFirst()) + ",") + " to \""
                + SeriesMapping.TAG + "\", or add one.";
        if (!tolerable) {
            throw report.refusal(place, conflict + "." + advice + " If not, correct the time or remove one of them.");
        }
        if (jumps) {
            report.warn(report.line(differing.line()), "it repeats the time of the row above with other values, and is"
                    + " read as a jump" + count);
        } else {
            report.warn(place, conflict + ". Those that stand lower in the file are used" + count + advice);
        }
    }

    /** The lines of a long table, and of tables side by side, have an order of their own. */
    private boolean isInterleaved() {
        return !roles.keys().isEmpty() || !roles.furtherTables().isEmpty();
    }

    private void reportOrder(int disorder, Tally merged) {
        TableNotes report = table.report();
        if (disorder >= 0 && !isInterleaved()) {
            report.warn(report.line((int) lines[disorder]), "the rows are not in the order of time, and are sorted.");
        }
        if (merged.any()) {
            report.warn(report.line(merged.line()), "it repeats the time of another row and is merged with it ("
                    + TableNotes.count(merged.count(), "such row") + ").");
        }
    }

    private static Optional<ColumnPlan> firstDifference(Map<ColumnPlan, double[]> values, int first, int second) {
        return values.entrySet().stream().filter(column -> column.getValue()[first] < column.getValue()[second]
                || column.getValue()[first] > column.getValue()[second]).map(Map.Entry::getKey).findFirst();
    }

    private static void merge(Map<ColumnPlan, double[]> values, int into, int row) {
        values.values().stream().filter(column -> !Double.isNaN(column[row]))
                .forEach(column -> column[into] = column[row]);
    }

    /** In evenly spaced data a single missing row shows; in uneven data only a long pause does. */
    private void reportMissingRows(RowOrder order) {
        double[] days = order.days();
        double step = RowOrder.usualStep(days);
        int even = 0;
        int longest = 1;
        for (int row = 1; row < days.length; row++) {
            even += Math.abs(order.pause(row) - step) < 0.05 * step ? 1 : 0;
            longest = order.pause(row) > order.pause(longest) ? row : longest;
        }
        double longestStep = step * (even > 0.7 * days.length ? 1.5 : 20);
        // The times of different tags may lie close together, and then their steps tell nothing.
        if (days.length > 1 && (even > 0.7 * days.length || !isInterleaved()) && order.pause(longest) > longestStep) {
            long pauses = IntStream.range(1, days.length).filter(row -> order.pause(row) > longestStep).count();
            table.report().warn(table.report().line((int) lines[order.rows()[longest]]), "it comes "
                    + duration(order.pause(longest)) + " after the row before, where " + duration(step) + " is usual."
                    + " The series has no rows between " + GapReport.when(days[longest - 1], clock) + " and "
                    + GapReport.when(days[longest], clock)
                    + (pauses == 1 ? "." : ", the longest of " + pauses + " such pauses."));
        }
    }

    private static String duration(double days) {
        if (days >= 1) {
            return Numbers.format(days) + " d";
        }
        return days * 24 >= 1 ? Numbers.format(days * 24) + " h" : Numbers.format(days * 1440) + " min";
    }
}
