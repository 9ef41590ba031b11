package org.floc.data.series.calendar;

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
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import org.floc.data.internal.TableNotes;
import org.floc.data.series.cells.TimeCell;

/**
 * Turns wall-clock times into instants. Where no zone is known, each usual rule for summer time is tried. A rule fits
 * if no value lies in an hour that it skips, and is believed only if the rows show one of its changes: an hour missing
 * in spring or doubled in autumn. Rows further apart than an hour show neither and stay as they are.
 */
final class ClockChanges {
    static final List<String> ZONES = List.of("Europe/Berlin", "Europe/London", "Europe/Helsinki",
            "America/New_York", "Australia/Sydney", "Pacific/Auckland");
    /** How many usual steps may lie around a skipped hour for it still to be the clock and not an outage. */
    private static final int SLACK_STEPS = 3;

    private final double[] seconds;
    private final BitSet hasValues;
    private final int[] sorted;
    private final double step;

    ClockChanges(double[] seconds, BitSet hasValues) {
        this.seconds = seconds;
        this.hasValues = hasValues;
        this.sorted = RowOrder.sorted(seconds);
        this.step = RowOrder.usualStep(Arrays.stream(sorted).mapToDouble(row -> seconds[row]).toArray());
    }

    /** An empty row in an hour that never was is dropped. A clock that runs through that hour keeps standard time. */
    Instants in(Optional<ZoneId> zone, TableNotes report) {
        if (zone.isPresent() && evidence(zone) >= 0) {
            ZoneRules rules = zone.get().getRules();
            List<ZoneOffsetTransition> changes = changes(rules);
            return with(changes.isEmpty() ? rules.getOffset(first()) : changes.getFirst().getOffsetBefore(), changes,
                    true);
        }
        List<ZoneOffsetTransition> shown = likeliest();
        if (!shown.isEmpty()) {
            report.warn("the clock changes for summer time on " + String.join(" and ", shown.stream().limit(2)
                    .map(change -> change.getDateTimeBefore().toLocalDate().toString()).toList())
                    + (shown.size() > 2 ? " and later" : "") + zone.map(id -> ", but not as in " + id).orElse("")
                    + ". The series counts the time that really passed.");
            return with(shown.getFirst().getOffsetBefore(), shown, false);
        }
        ZoneOffset standard = zone.map(id -> id.getRules().getStandardOffset(first().toInstant(ZoneOffset.UTC)))
                .orElse(ZoneOffset.UTC);
        zone.ifPresent(id -> report.warn("it has values in an hour that the clocks of " + id + " skip, so its own clock"
                + " is taken to keep standard time (" + standard + ") all year. If it does not, state the offset from"
                + " UTC with each time."));
        return with(standard, List.of(), zone.isPresent());
    }

    /** How many changes of the zone, or else of the likeliest rule, the rows show; negative if they belie one. */
    long evidence(Optional<ZoneId> zone) {
        return evidence(zone.map(id -> changes(id.getRules())).orElseGet(this::likeliest));
    }

    private long evidence(List<ZoneOffsetTransition> changes) {
        if (step == 0 || step > TimeCell.HOUR) {
            return 0;
        }
        return changes.stream().anyMatch(this::isContradicted) ? -1 : changes.stream().filter(this::isSeen).count();
    }

    private List<ZoneOffsetTransition> likeliest() {
        List<ZoneOffsetTransition> best = List.of();
        for (String zone : step == 0 || step > TimeCell.HOUR ? List.<String>of() : ZONES) {
            List<ZoneOffsetTransition> changes = changes(ZoneId.of(zone).getRules());
            best = evidence(changes) > evidence(best) ? changes : best;
        }
        return best;
    }

    private LocalDateTime first() {
        return LocalDateTime.ofEpochSecond((long) seconds[sorted[0]], 0, ZoneOffset.UTC);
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

    private Instants with(ZoneOffset first, List<ZoneOffsetTransition> changes, boolean anchored) {
        double[] offsets = new double[seconds.length];
        double offset = first.getTotalSeconds();
        int next = 0;
        for (ZoneOffsetTransition change : changes) {
            for (int end = rank(to(change)); next < end; next++) {
                boolean never = change.isGap() && seconds[sorted[next]] >= from(change) && !hasValues.get(sorted[next]);
                offsets[sorted[next]] = never ? Double.NaN : offset;
            }
            offset = change.getOffsetAfter().getTotalSeconds();
            for (int row : change.isGap() ? new int[0] : secondPass(change)) {
                offsets[row] = offset;
            }
        }
        for (; next < sorted.length; next++) {
            offsets[sorted[next]] = offset;
        }
        return Instants.of(seconds, offsets, anchored);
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
