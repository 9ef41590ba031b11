package org.floc.engine.run;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

import org.floc.engine.influent.Feed;
import org.floc.model.meta.Season;

/** The calendar of a run. It stops the run at each midnight at which a season or a sample begins or ends. */
public final class Almanac implements Actor {
    /** Day 0 of a run whose influents have no dates: 1 January of a year of 365 days. */
    private static final LocalDateTime UNDATED = LocalDateTime.of(2001, 1, 1, 0, 0);
    /** From one 29 February to the next, at the most. */
    private static final int LONGEST_WAIT = 8 * 366;

    private final Machine machine;
    private final List<Season> seasons;
    private final boolean daily;
    private Optional<LocalDateTime> start = Optional.empty();
    private LocalDate stretch;
    private LocalDate next;
    private double due;

    /** {@code daily} makes each day a stretch of its own. */
    public Almanac(Machine machine, List<Season> seasons, boolean daily) {
        this.daily = daily;
        this.machine = machine;
        this.seasons = seasons;
    }

    /** Takes the date of day 0 from the first feed that has one. */
    public void use(List<Feed> feeds) {
        start = feeds.stream().flatMap(feed -> feed.start().stream()).findFirst();
        next = origin().toLocalDate();
        act();
    }

    /** The date and time of day 0, if an influent gives them. */
    Optional<LocalDateTime> start() {
        return start;
    }

    /** The date and time of day 0 that seasons go by. */
    public LocalDateTime origin() {
        return start.orElse(UNDATED);
    }

    /** The first date of the present stretch, within which no season begins or ends. */
    public LocalDate stretch() {
        return stretch;
    }

    @Override
    public double due() {
        return due;
    }

    @Override
    public boolean act() {
        stretch = next;
        due = Double.POSITIVE_INFINITY;
        for (int days = 1; days <= LONGEST_WAIT && (daily || !seasons.isEmpty()); days++) {
            next = stretch.plusDays(days);
            if (daily || seasons.stream().anyMatch(season -> season.contains(next) != season.contains(stretch))) {
                due = machine.origin() + daysBetween(origin(), next.atStartOfDay());
                break;
            }
        }
        return true;
    }

    static double daysBetween(LocalDateTime from, LocalDateTime to) {
        return Duration.between(from, to).toSeconds() / 86_400.0;
    }
}
