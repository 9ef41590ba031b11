package org.floc.data.series;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Turns local clock times into elapsed time. The file names no zone, so each usual rule for summer time is tried. A
 * rule fits if no value lies in an hour that it skips, and is believed only if the rows show one of its changes: an
 * hour missing in spring or doubled in autumn. Rows further apart than an hour show neither and stay as they are.
 */
final class ClockChanges {
    private static final List<String> ZONES = List.of("Europe/Berlin", "Europe/London", "Europe/Helsinki",
            "America/New_York", "Australia/Sydney", "Pacific/Auckland");
    /** How many usual steps may lie around a skipped hour for it still to be the clock and not an outage. */
    private static final int SLACK_STEPS = 3;

    private final double[] seconds;
    private final BitSet hasValues;
    private final int[] sorted;
    private final double step;

    private ClockChanges(double[] seconds, BitSet hasValues) {
        this.seconds = seconds;
        this.hasValues = hasValues;
        this.sorted = RowOrder.sorted(seconds);
        this.step = RowOrder.usualStep(Arrays.stream(sorted).mapToDouble(row -> seconds[row]).toArray());
    }

    /** The times without the clock's jumps. An empty row in an hour that never was gets NaN. */
    static double[] remove(double[] localSeconds, BitSet hasValues, Report report) {
        ClockChanges clock = new ClockChanges(localSeconds, hasValues);
        if (clock.step == 0 || clock.step > TimeCell.HOUR) {
            return localSeconds;
        }
        List<ZoneOffsetTransition> best = List.of();
        long most = 0;
        for (String zone : ZONES) {
            List<ZoneOffsetTransition> changes = clock.changes(ZoneId.of(zone).getRules());
            long seen = changes.stream().filter(clock::isSeen).count();
            if (seen > most && changes.stream().noneMatch(clock::isContradicted)) {
                most = seen;
                best = changes;
            }
        }
        if (best.isEmpty()) {
            return localSeconds;
        }
        report.warn("the clock changes for summer time on " + String.join(" and ", best.stream().limit(2)
                .map(change -> change.getDateTimeBefore().toLocalDate().toString()).toList())
                + (best.size() > 2 ? " and later" : "") + ". The series counts the time that really passed.");
        return clock.without(best);
    }

    private List<ZoneOffsetTransition> changes(ZoneRules rules) {
        List<ZoneOffsetTransition> changes = new ArrayList<>();
        double first = seconds[sorted[0]];
        ZoneOffsetTransition change = rules.nextTransition(Instant.ofEpochSecond((long) first - TimeCell.DAY));
        while (change != null && from(change) <= seconds[sorted[sorted.length - 1]]) {
            if (to(change) > first) {
                changes.add(change);
            }
            change = rules.nextTransition(change.getInstant());
        }
        return changes;
    }

    private boolean isContradicted(ZoneOffsetTransition change) {
        return change.isGap() && Arrays.stream(rowsIn(change)).anyMatch(hasValues::get);
    }

    private boolean isSeen(ZoneOffsetTransition change) {
        if (change.isOverlap()) {
            return secondPass(change).length > 0;
        }
        int before = rank(from(change)) - 1;
        int after = rank(to(change));
        return before >= 0 && after < sorted.length
                && seconds[sorted[after]] - seconds[sorted[before]] <= TimeCell.HOUR + SLACK_STEPS * step;
    }

    private double[] without(List<ZoneOffsetTransition> changes) {
        double[] elapsed = seconds.clone();
        double shift = 0;
        int next = 0;
        for (ZoneOffsetTransition change : changes) {
            for (int end = rank(to(change)); next < end; next++) {
                elapsed[sorted[next]] -= shift;
            }
            double jump = change.getDuration().toSeconds();
            for (int row : change.isGap() ? rowsIn(change) : secondPass(change)) {
                elapsed[row] = change.isGap() ? Double.NaN : elapsed[row] - jump;
            }
            shift += jump;
        }
        for (; next < sorted.length; next++) {
            elapsed[sorted[next]] -= shift;
        }
        return elapsed;
    }

    /** The rows of a doubled hour's second pass: those after the clock steps back, or else each time's second row. */
    private int[] secondPass(ZoneOffsetTransition change) {
        boolean newestFirst = seconds[0] > seconds[seconds.length - 1];
        int[] rows = Arrays.stream(rowsIn(change)).map(row -> newestFirst ? -row : row).sorted().map(Math::abs)
                .toArray();
        int[] stepsBack = IntStream.range(1, rows.length).filter(i -> seconds[rows[i]] < seconds[rows[i - 1]])
                .toArray();
        // An hour in mixed-up order is not a doubled one: that has more rows than one hour takes.
        if (rows.length <= TimeCell.HOUR / step) {
            return new int[0];
        }
        if (stepsBack.length == 1) {
            return Arrays.copyOfRange(rows, stepsBack[0], rows.length);
        }
        Set<Double> met = new HashSet<>();
        return Arrays.stream(rows).filter(row -> !met.add(seconds[row])).toArray();
    }

    private int[] rowsIn(ZoneOffsetTransition change) {
        return Arrays.copyOfRange(sorted, rank(from(change)), rank(to(change)));
    }

    /** How many rows lie before the time. */
    private int rank(double time) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = low + high >>> 1;
            if (seconds[sorted[middle]] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double from(ZoneOffsetTransition change) {
        return Math.min(local(change.getDateTimeBefore()), local(change.getDateTimeAfter()));
    }

    private static double to(ZoneOffsetTransition change) {
        return Math.max(local(change.getDateTimeBefore()), local(change.getDateTimeAfter()));
    }

    private static double local(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC);
    }
}
