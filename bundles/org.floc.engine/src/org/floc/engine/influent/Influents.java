package org.floc.engine.influent;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.calendar.StatedCalendar;
import org.floc.data.series.SeriesFile;

/** The influents of a plant, which it puts on one calendar. Immutable. */
public final class Influents {
    /** Generated weather dates a run only if the files begin within so many days of its start. */
    private static final double REACH = 366;

    private final StatedCalendar stated;
    private final List<Member> members;
    /** The days of the plant's log. It dates a run if nothing else does. */
    private final Optional<Period> log;

    /** An influent, and its feed on its own days. */
    public record Member(String name, InfluentRecipe recipe, Feed own) {
    }

    /** The days that something with dates covers. */
    private record Period(PlantCalendar calendar, double days) {
        boolean isNear(PlantCalendar other) {
            double[] ends = other.place(calendar, 0, Math.min(days, Feed.MOST_DAYS));
            return ends[0] <= REACH && ends[1] > 0;
        }
    }

    public Influents(StatedCalendar stated, List<Member> members) {
        this(stated, members, Optional.empty());
    }

    private Influents(StatedCalendar stated, List<Member> members, Optional<Period> log) {
        this.log = log;
        this.stated = stated;
        this.members = List.copyOf(members);
    }

    /** The same in a plant whose log covers so many days of a calendar. */
    public Influents beside(PlantCalendar calendar, double days) {
        return new Influents(stated, members,
                Optional.of(new Period(stated.withoutStart().over(List.of(calendar)), days)));
    }

    /** One for each influent. The warnings are given the place of the influent, and a text without its name. */
    public List<Feed> feeds(BiConsumer<Integer, String> warnings) {
        return feeds(Optional.empty(), false, Optional.empty(), warnings);
    }

    /**
     * The feeds of a study.
     *
     * @param standIn a data file in place of the first influent's own
     * @param apart whether that file is for another period than the one that begins at the plant's stated start
     * @param measured measurements that the run is to reach. They date it if nothing else does
     * @throws InputException if there is no influent to take the file, or the file is refused
     */
    public List<Feed> feeds(Optional<Path> standIn, boolean apart, Optional<SeriesFile> measured,
            Consumer<String> warnings) {
        if (members.isEmpty() && standIn.isPresent()) {
            throw new InputException("The plant has no influent that could take " + standIn.get() + ". Add one.");
        }
        return feeds(standIn.map(file -> members.getFirst().recipe.standIn(file, warnings)), apart, measured,
                (place, text) -> warnings.accept(members.get(place).name + ": " + text));
    }

    /** That of a run on these feeds. */
    public PlantCalendar calendar(List<Feed> feeds) {
        return feeds.isEmpty() ? stated.over(List.of()) : Feed.calendarOf(feeds);
    }

    private List<Feed> feeds(Optional<Feed> standIn, boolean apart, Optional<SeriesFile> measured,
            BiConsumer<Integer, String> warnings) {
        List<Feed> own = IntStream.range(0, members.size())
                .mapToObj(i -> standIn.filter(feed -> i == 0).orElse(members.get(i).own)).toList();
        IntPredicate generated = i -> members.get(i).recipe.isGenerated() && (i > 0 || standIn.isEmpty());
        boolean ownStart = apart && standIn.flatMap(Feed::start).isPresent();
        PlantCalendar calendar = (ownStart ? stated.withoutStart() : stated).over(sources(own, generated, measured));
        return IntStream.range(0, own.size()).mapToObj(i -> {
            calendar.doubt(own.get(i).calendar())
                    .filter(text -> generated.test(i) || Double.isFinite(own.get(i).span()))
                    .ifPresent(text -> warnings.accept(i, text));
            return generated.test(i) ? members.get(i).recipe.placed(own.get(i), calendar)
                    : own.get(i).placedOn(calendar);
        }).toList();
    }

    /**
     * The calendars that may date the run, in their order. Weather can be made for any date, so it yields to a file
     * that is far from it, and leaves the clock to a file if the start is stated.
     */
    private List<PlantCalendar> sources(List<Feed> own, IntPredicate generated, Optional<SeriesFile> measured) {
        List<Period> files = Stream.concat(IntStream.range(0, own.size()).filter(generated.negate())
                .mapToObj(i -> new Period(own.get(i).calendar(), own.get(i).span())),
                Stream.concat(measured.map(this::fromMidnight).stream(), log.stream()))
                .filter(period -> period.calendar.isDated()).toList();
        return Stream.concat(IntStream.range(0, own.size()).filter(i -> !generated.test(i) || files.isEmpty()
                || stated.start().isEmpty() && files.getFirst().isNear(own.get(i).calendar()))
                .mapToObj(i -> own.get(i).calendar()), files.stream().map(Period::calendar)).toList();
    }

    private Period fromMidnight(SeriesFile file) {
        PlantCalendar own = stated.withoutStart().over(List.of(PlantCalendar.of(file)));
        return new Period(own.isDated() ? own.startingAt(own.start().toLocalDate().atStartOfDay()) : own,
                own.lead(0) + file.series().time(file.series().size() - 1));
    }
}
