package org.floc.data.series.calendar;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.floc.data.internal.Words;
import org.floc.data.series.cells.TimeCell;
import org.floc.data.series.columns.Heading;

/** Numbered hours and trading periods, which run on through a change of the clocks: such a day has 23 or 25 hours. */
final class Periods {
    private static final int[] MINUTES = {60, 30, 15, 5};
    private static final Set<String> HALF_HOURS = Words.of(Words.fold("settlementperiod sp tradingperiod tp 時刻コード コマ"));

    private Periods() {
    }

    /** In seconds: the longest with which the greatest number fits a day, unless the header tells. */
    static int length(Heading heading, double greatest) {
        int longest = HALF_HOURS.contains(Words.key(heading.name())) ? 30 : 60;
        return 60 * Arrays.stream(MINUTES).filter(minutes -> minutes <= longest && greatest * minutes <= 25 * 60)
                .findFirst().orElseThrow();
    }

    /**
     * The wall clock at which each period starts.
     *
     * @param starts seconds since its midnight, by its number
     */
    static double[] onWallClock(double[] midnights, double[] starts, int length, Optional<ZoneId> zone) {
        Map<Double, List<Integer>> days = new HashMap<>();
        double[] wallClock = new double[starts.length];
        for (int row = 0; row < starts.length; row++) {
            // Some markets number the doubled hour 25, and list it where it passes.
            boolean inserted = starts[row] >= TimeCell.DAY && row > 0 && row + 1 < starts.length
                    && starts[row + 1] == starts[row - 1] + length && midnights[row + 1] == midnights[row];
            starts[row] = inserted ? starts[row - 1] : starts[row];
            wallClock[row] = midnights[row] + starts[row];
            days.computeIfAbsent(midnights[row], day -> new ArrayList<>()).add(row);
        }
        List<ZoneId> zones = zone.map(List::of).orElseGet(() -> Stream.concat(Stream.of("Europe/London")
                .filter(id -> length == TimeCell.HOUR / 2), ClockChanges.ZONES.stream()).map(ZoneId::of).toList());
        days.forEach((midnight, rows) -> {
            double[] counted = rows.stream().mapToDouble(row -> starts[row]).toArray();
            double end = Arrays.stream(counted).max().orElseThrow() + length;
            zones.stream().flatMap(id -> changeOn(midnight, id).stream())
                    .filter(change -> runsThrough(change, counted, end, zone.isPresent())).findFirst()
                    .ifPresent(change -> rows.stream().filter(row -> starts[row] >= secondOfDay(change))
                            .forEach(row -> wallClock[row] += change.getDuration().toSeconds()));
        });
        return wallClock;
    }

    /** Other tables name their hours by the clock: they leave one out in spring, and have one twice in autumn. */
    private static boolean runsThrough(ZoneOffsetTransition change, double[] starts, double end, boolean zoneKnown) {
        double dayLength = TimeCell.DAY - change.getDuration().toSeconds();
        if (change.isOverlap()) {
            return end > TimeCell.DAY;
        }
        return (end == dayLength || zoneKnown && end < dayLength)
                && Arrays.stream(starts).anyMatch(start -> start == secondOfDay(change));
    }

    private static Optional<ZoneOffsetTransition> changeOn(double midnight, ZoneId zone) {
        LocalDate day = LocalDate.ofEpochDay((long) Math.floor(midnight / TimeCell.DAY));
        return Optional.ofNullable(zone.getRules().nextTransition(day.atStartOfDay(zone).toInstant()))
                .filter(change -> change.getDateTimeBefore().toLocalDate().equals(day));
    }

    private static int secondOfDay(ZoneOffsetTransition change) {
        return change.getDateTimeBefore().toLocalTime().toSecondOfDay();
    }
}
