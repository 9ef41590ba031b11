package org.floc.solver.analysis.measured;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

import org.floc.api.Items;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PathList;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Suggestions;
import org.floc.data.calendar.PlantCalendar;
import org.floc.model.meta.Range;
import org.floc.solver.analysis.measured.SampleKind.Kind;
import org.floc.solver.analysis.measured.SampleKind.Stamp;

/**
 * Decides the {@link SampleKind} of each column: by what is said of it, else by what is said of all, else by a guess.
 */
public final class SamplingPlan {
    private static final Range HOURS = Range.between(0.01, 24 * 366);
    private static final String SYNTAX = "Write PATH: KIND LENGTH STAMP, or any part of that, as in "
            + "\"river.TN: flow-composite 24 h end; tank.TSS: grab\".";
    private static final String SOME_COMPOSITE = "sampling!=grab or samplingOf!=";
    public static final List<Setting> SETTINGS = List.of(
            Setting.choice("sampling", Stream.of(Kind.values()).map(Kind::word).toList(), "", "How the readings were "
                    + "taken. If empty, daily values of an influent or an effluent are flow-composites, daily flows "
                    + "and dates without a time are time-composites, and all else is a grab."),
            Setting.number("sampleLength", "h", HOURS, 0, "How long a composite is collected. If empty, 24 h, or the "
                    + "time between the readings if that is less.").optional().when(SOME_COMPOSITE),
            Setting.choice("sampleStamp", Stream.of(Stamp.values()).map(Stamp::word).toList(), "", "Where the time "
                    + "of a reading lies within its composite. If empty, a date or a noon stands for its day, and "
                    + "any other time is the end.").when(SOME_COMPOSITE),
            Setting.text("samplingOf", "", "The columns that were taken otherwise. " + SYNTAX));

    private final Wish general;
    private final Map<String, String> texts;
    private final Consumer<String> warnings;

    /** What the settings say. The length is in days. */
    private record Wish(Optional<Kind> kind, Optional<Double> length, Optional<Stamp> stamp) {
        boolean shapesComposite() {
            return length.isPresent() || stamp.isPresent();
        }

        Wish or(Wish other) {
            return new Wish(kind.or(other::kind), length.or(other::length), stamp.or(other::stamp));
        }
    }

    public SamplingPlan(Settings settings, Consumer<String> warnings) {
        this.warnings = warnings;
        general = new Wish(settings.parse("sampling", word -> named(word, Kind.values(), Kind::word)),
                settings.has("sampleLength") ? Optional.of(settings.number("sampleLength") / 24) : Optional.empty(),
                settings.parse("sampleStamp", word -> named(word, Stamp.values(), Stamp::word)));
        texts = settings.parse("samplingOf", PathList::read);
    }

    /** For readings that are made up at an interval in minutes. They are grabs unless a setting says otherwise. */
    public List<SampleKind> simulated(List<Spot> spots, double minutes) {
        return choose(spots, PlantCalendar.UNDATED, spot -> Rhythm.simulated(minutes / 1440));
    }

    List<SampleKind> choose(List<Spot> spots, PlantCalendar calendar, Function<Spot, Rhythm> rhythms) {
        List<String> names = spots.stream().map(spot -> spot.probe().name()).toList();
        texts.keySet().stream().filter(path -> !names.contains(path)).forEach(path -> {
            throw new InputException("setting samplingOf: \"" + path + "\" is not among what is measured. "
                    + Suggestions.hint(path, names));
        });
        List<SampleKind> chosen = spots.stream().map(spot -> choose(spot, rhythms.apply(spot), calendar)).toList();
        // Where the settings alone show it, their conditions have told of it.
        boolean told = general.kind().isPresent() && texts.isEmpty();
        if (!told && chosen.stream().noneMatch(SampleKind::isComposite)) {
            Stream.concat(general.length().map(given -> "sampleLength").stream(),
                    general.stamp().map(given -> "sampleStamp").stream()).forEach(name -> warnings.accept("setting "
                            + name + ": it has no effect, because all readings count as grab samples. Choose a "
                            + "composite in the setting sampling, or leave it empty."));
        }
        return chosen;
    }

    private SampleKind choose(Spot spot, Rhythm rhythm, PlantCalendar calendar) {
        String name = spot.probe().name();
        Wish own = wish(name);
        Wish wish = own.or(general);
        double length = wish.length().orElse(rhythm.leavesRoomFor(1) ? 1 : Math.max(rhythm.gap(), HOURS.low() / 24));
        Kind kind = own.kind().or(() -> general.kind().filter(all -> all != Kind.GRAB || !own.shapesComposite()))
                .orElseGet(() -> own.shapesComposite() ? Kind.FLOW_COMPOSITE : guess(spot, rhythm));
        if (kind == Kind.FLOW_COMPOSITE && spot.flow().isEmpty()) {
            own.kind().ifPresent(given -> warnings.accept(name + ": it is no concentration in flowing water, so it "
                    + "counts as a time-composite. Write that in the setting samplingOf."));
            kind = Kind.TIME_COMPOSITE;
        }
        if (kind == Kind.GRAB && rhythm.isDates()) {
            warnings.accept(name + ": its dates have no time, so its grab samples are compared with the plant at "
                    + "midnight. Add the time of day to each.");
        }
        if (kind != Kind.GRAB && !rhythm.leavesRoomFor(length)) {
            warnings.accept(name + ": its composites of " + Numbers.format(24 * length) + " h overlap, because its "
                    + "readings are " + Numbers.format(24 * rhythm.gap()) + " h apart. If it was taken otherwise, say "
                    + "so in the setting samplingOf.");
        }
        return new SampleKind(spot, kind, kind == Kind.GRAB ? 0 : length, wish.stamp().orElse(rhythm.stamp()),
                wish.kind().isPresent() || own.shapesComposite() ? "" : grounds(rhythm), calendar);
    }

    private Kind guess(Spot spot, Rhythm rhythm) {
        boolean routine = rhythm.leavesRoomFor(general.length().orElse(1.0))
                && (rhythm.atOneHour() || general.shapesComposite());
        if (routine && spot.place() == Spot.Place.GATE) {
            return Kind.FLOW_COMPOSITE;
        }
        // The best that can be said of a grab at an unknown hour is the mean of its day.
        return routine && spot.place() == Spot.Place.METER || rhythm.isDates() ? Kind.TIME_COMPOSITE : Kind.GRAB;
    }

    private static String grounds(Rhythm rhythm) {
        if (rhythm.isDates()) {
            return "dates without a time";
        }
        if (!rhythm.leavesRoomFor(1)) {
            return "several readings a day";
        }
        return rhythm.atOneHour() ? "one time of day" : "varying times of day";
    }

    private Wish wish(String path) {
        Optional<Kind> kind = Optional.empty();
        Optional<Stamp> stamp = Optional.empty();
        List<String> rest = new ArrayList<>();
        for (String word : texts.getOrDefault(path, "").split(",?\\s+")) {
            if (kind.isEmpty() && named(word, Kind.values(), Kind::word).isPresent()) {
                kind = named(word, Kind.values(), Kind::word);
            } else if (stamp.isEmpty() && named(word, Stamp.values(), Stamp::word).isPresent()) {
                stamp = named(word, Stamp.values(), Stamp::word);
            } else if (!word.isEmpty()) {
                rest.add(word);
            }
        }
        Wish wish = new Wish(kind, length(path, String.join(" ", rest)), stamp);
        if (texts.containsKey(path) && kind.isEmpty() && !wish.shapesComposite()) {
            throw new InputException("setting samplingOf: nothing is said of " + path + ". " + SYNTAX);
        }
        if (kind.equals(Optional.of(Kind.GRAB)) && wish.shapesComposite()) {
            throw new InputException("setting samplingOf: " + path + " is a grab, which has no length and no stamp. "
                    + "Take them out, or name a composite.");
        }
        return wish;
    }

    private static Optional<Double> length(String path, String text) {
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Items.number(text, "h", HOURS) / 24);
        } catch (InputException e) {
            throw new InputException("setting samplingOf: " + path + ": \"" + text + "\" is not grab, time-composite "
                    + "or flow-composite, nor start, middle or end, nor a length of up to a year. " + SYNTAX, e);
        }
    }

    private static <T> Optional<T> named(String word, T[] all, Function<T, String> words) {
        return Stream.of(all).filter(each -> words.apply(each).equals(word.toLowerCase(Locale.ROOT))).findFirst();
    }
}
