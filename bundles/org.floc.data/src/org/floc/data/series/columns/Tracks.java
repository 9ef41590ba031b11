package org.floc.data.series.columns;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.data.internal.FileLimits;
import org.floc.data.internal.TableNotes;
import org.floc.data.internal.Words;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.cells.Row;

/**
 * The columns of numbers that a table's values go to. A wide table has one for each column of values. A long table has
 * those for each of its places and tags, so that two places never share one.
 */
public final class Tracks {
    private final Roles roles;
    private final SeriesMapping mapping;
    private final TableNotes report;
    private final List<Heading> keys;
    private final Optional<Heading> units;
    private final List<Group> groups = new ArrayList<>();
    /** By the keys and the unit as a row writes them. */
    private final Map<List<String>, Group> spellings = new HashMap<>();
    private final Map<String, String> identities = new HashMap<>();
    private List<String> above = List.of();
    private int held;

    /** The columns of one place and tag, which hold nothing if the mapping leaves them out. */
    public record Group(List<String> keys, String unit, List<NumberColumn> columns, boolean ignored) {
    }

    /** A column of numbers, and the header that it has or would have in a wide table. */
    public record Track(Heading heading, NumberColumn numbers, boolean ignored) {
    }

    public Tracks(Roles roles, SeriesMapping mapping, TableNotes report) {
        this.roles = roles;
        this.mapping = mapping;
        this.report = report;
        this.keys = roles.keys();
        this.units = roles.with(Meaning.UNIT).stream().findFirst();
    }

    public boolean isKeyed() {
        return !keys.isEmpty();
    }

    /** How many columns hold numbers so far. */
    public int held() {
        return held;
    }

    /** The unit that the row states for a value: for a long table's, or else for the one before the unit. */
    public String unit(Row row, Heading value) {
        return units.isPresent() && (roles.values().size() == 1 || value.index() + 1 == units.get().index()
                || Meaning.VALUE.isNamedBy(value)) ? unit(row) : "";
    }

    private String unit(Row row) {
        return units.isEmpty() ? "" : row.cell(units.get().index());
    }

    /** A key that is left empty is that of the row above, unless one before it has changed. */
    public Group of(Row row) {
        if (keys.isEmpty() && units.isEmpty() && !groups.isEmpty()) {
            return groups.getFirst();
        }
        List<String> spelling = new ArrayList<>(keys.size() + 1);
        boolean same = !above.isEmpty();
        for (int i = 0; i < keys.size(); i++) {
            String cell = row.cell(keys.get(i).index());
            spelling.add(same && cell.isEmpty() ? above.get(i) : cell);
            same = same && spelling.get(i).equals(above.get(i));
        }
        spelling.add(unit(row));
        Group group = spellings.get(spelling);
        if (group == null) {
            group = group(spelling.subList(0, keys.size()), Heading.unit(spelling.getLast()), row);
            spellings.put(spelling, group);
        }
        above = spelling;
        return group;
    }

    /** Whether a mapping's name for a column is a place or a tag that was left out as a whole. */
    public boolean leavesOut(String source) {
        return groups.stream().anyMatch(group -> group.ignored && group.keys.contains(source));
    }

    /** Once all rows are read. A table of one place keeps its own headers. */
    public List<Track> named() {
        boolean tagged = !roles.with(Meaning.TAG).isEmpty() && !roles.with(Meaning.VALUE).isEmpty();
        List<Integer> naming = groups.size() > 1 || tagged ? naming() : List.of();
        if (groups.size() == 1 && !tagged) {
            groups.getFirst().keys.stream().filter(Hints::namesEffluent).findFirst().ifPresent(place -> report
                    .warn("all its rows are of " + TableNotes.quote(place)
                    + ". Check that this is the place you mean."));
        }
        List<Track> tracks = new ArrayList<>();
        for (Group group : groups) {
            String name = naming.stream().map(group.keys::get).collect(Collectors.joining(" ")).strip();
            for (NumberColumn column : group.columns) {
                Heading source = column.heading();
                Heading heading = source;
                if (groups.size() > 1 || tagged) {
                    boolean plain = Meaning.VALUE.isNamedBy(source) && !name.isEmpty()
                            && roles.values().stream().filter(Meaning.VALUE::isNamedBy).count() == 1;
                    heading = Heading.of(-1 - tracks.size(), plain ? name : (name + " " + source.text()).strip(), "");
                }
                tracks.add(new Track(heading.orUnit(column.unit()), column, group.ignored));
            }
        }
        return tracks;
    }

    /** The keys that make a name: the tag, the place unless there is only one, and what else tells groups apart. */
    private List<Integer> naming() {
        List<Integer> naming = new ArrayList<>(IntStream.range(0, keys.size()).boxed().toList());
        Set<Integer> needed = new HashSet<>();
        for (Meaning meaning : List.of(Meaning.PLACE, Meaning.TAG)) {
            naming.stream().filter(key -> roles.with(meaning).contains(keys.get(key)) && !isFraction(key))
                    .filter(key -> meaning == Meaning.TAG || distinct(List.of(key)) > 1
                            || Hints.namesEffluent(groups.getFirst().keys.get(key)))
                    .min(Comparator.comparing(key -> FlagMeaning.isCode(groups.getFirst().keys.get(key))))
                    .ifPresent(needed::add);
        }
        // Dissolved COD is not COD, even in a table that has no other.
        naming.stream().filter(this::isFraction).forEach(needed::add);
        long all = distinct(naming);
        for (Integer key : List.copyOf(naming).reversed()) {
            List<Integer> without = naming.stream().filter(other -> !other.equals(key)).toList();
            if (!needed.contains(key) && distinct(without) == all) {
                naming.remove(key);
            }
        }
        return naming;
    }

    private boolean isFraction(int key) {
        return Words.key(keys.get(key).name()).endsWith("fraction");
    }

    private long distinct(List<Integer> chosen) {
        return groups.stream().map(group -> chosen.stream().map(key -> identity(group.keys.get(key)))
                .toList()).distinct().count();
    }

    /** Units that cannot be converted into each other, as of a concentration and a load, are of different things. */
    private Group group(List<String> cells, String unit, Row row) {
        for (Group group : groups) {
            if (IntStream.range(0, cells.size()).allMatch(i -> identity(cells.get(i))
                    .equals(identity(group.keys.get(i))))
                    && (unit.isEmpty() || group.unit.isEmpty() || Words.key(unit).equals(Words.key(group.unit))
                            || Heading.converts(unit, group.unit))) {
                return group;
            }
        }
        if ((groups.size() + 1) * roles.values().size() > FileLimits.COLUMNS) {
            throw report.refusal(report.line(row.line()), "its places and tags make more columns than the limit of "
                    + FileLimits.COLUMNS + ". Export only those that you need.");
        }
        groups.add(new Group(List.copyOf(cells), unit, roles.values().stream().map(NumberColumn::new).toList(),
                cells.stream().anyMatch(this::isIgnored)));
        held += groups.getLast().ignored ? 0 : roles.values().size();
        return groups.getLast();
    }

    /** Case, spacing and a final stop do not make another place. Other punctuation may, as in 1.11 and 11.1. */
    private String identity(String key) {
        return identities.computeIfAbsent(key, spelling -> Normalizer.normalize(spelling, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT).replaceAll("\\s+", " ").replaceFirst("\\.$", ""));
    }

    private boolean isIgnored(String key) {
        List<SeriesMapping.Entry> entries = mapping.columns().stream().filter(entry -> !key.isEmpty()
                && entry.source().toLowerCase(Locale.ROOT).contains(key.toLowerCase(Locale.ROOT))).toList();
        boolean valuesNamed = mapping.columns().stream().anyMatch(entry -> !entry.isIgnored()
                && Heading.lookUp(roles.values(), entry.source()).isPresent());
        return !valuesNamed && entries.stream().allMatch(SeriesMapping.Entry::isIgnored)
                && entries.stream().anyMatch(entry -> entry.source().equals(key));
    }
}
