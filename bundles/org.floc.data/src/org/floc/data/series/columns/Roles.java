package org.floc.data.series.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.internal.Words;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SourceColumn.Role;
import org.floc.data.series.SourceColumn.Use;
import org.floc.data.series.cells.NumberCell;
import org.floc.data.series.cells.Row;

/** Gives each column beside the time its part: values, or what tells their place, their tag, unit and quality. */
public final class Roles {
    /** What stands under "Tag" in a German sheet, and under "Zone" in a tariff. */
    private static final Pattern TIME_OF_WEEK = Pattern.compile("(?iu)(?:mo|di|mi|do|fr|sa|so)(?:\\.|\\p{L}*(?:tag"
            + "|woch))?"
            + "|.*(?:peak|szczyt).*|day|night|shoulder|weekend|[hn]t|dzień|noc");
    private static final Pattern NAME = Pattern.compile("id|name|item|key|series|metric|description|bezeichnung");
    private static final Pattern SAMPLE =
            Pattern.compile("(?:sample|probe|source)(?:id|name|type|source|desc|description)?");
    private static final Pattern PLAIN_FLAG = Pattern.compile("(?i)good|uncertain|[<>=]");
    private static final Pattern NUMBERED = Pattern.compile(".*(?:id|code|index|no|nr|number)|outfall");
    private static final Pattern IDENTIFIER = Pattern.compile("(?:.* )?(?:id|ptid|nr|number) ?|(?:sample|lab) no ?");
    private static final Map<String, Meaning> CHOSEN = Map.of(SeriesMapping.TAG, Meaning.TAG, SeriesMapping.QUALITY,
            Meaning.FLAGS, SeriesMapping.UNIT, Meaning.UNIT, SeriesMapping.TEXT, Meaning.REMARK);

    private final TableShape shape;
    private final TimeColumns time;
    private final List<Heading> further;
    private final Map<Heading, String> mapped = new HashMap<>();
    /** In the order of the file. A column that is not here holds values under a name of its own. */
    private final Map<Heading, Meaning> meanings = new TreeMap<>(Comparator.comparingInt(Heading::index));
    private final List<Heading> values;
    private final List<Flags> flags;

    public Roles(TableShape shape, TimeColumns time, SeriesMapping mapping) {
        this.shape = shape;
        this.time = time;
        mapping.columns().forEach(entry -> Heading.lookUp(shape.headings(), entry.source())
                .ifPresent(heading -> mapped.put(heading, entry.quantity().toLowerCase(Locale.ROOT))));
        further = TimeFinder.furtherTables(shape, time).stream()
                .filter(heading -> !SeriesMapping.TEXT.equals(mapped.get(heading))).toList();
        List<Heading> open = shape.headings().stream().filter(heading -> !isTime(heading)).toList();
        if (shape.header() != null || !mapped.isEmpty()) {
            open.forEach(heading -> meaning(heading, open).ifPresent(meaning -> meanings.put(heading, meaning)));
        }
        List<Heading> unknown = open.stream().filter(heading -> !meanings.containsKey(heading) && !isData(heading)
                && Quantities.find(heading.name()).isEmpty()).toList();
        if (keys().isEmpty() && !with(Meaning.VALUE).isEmpty()) {
            unknown.stream().filter(this::mayNameValues).findFirst().ifPresent(tag -> meanings.put(tag, Meaning.TAG));
        }
        unknown.stream().filter(heading -> !meanings.containsKey(heading)
                && !shape.any(heading.index(), Roles::isNumber) && isWords(heading)).forEach(this::tryAsPlace);
        values = findValues(open);
        flags = with(Meaning.FLAGS).stream().map(heading -> new Flags(heading, judgedBy(heading))).toList();
    }

    /** Whether a mapping's word for a column gives it a part, and not the name of its values. */
    static boolean isPart(String quantity) {
        return CHOSEN.containsKey(quantity.toLowerCase(Locale.ROOT));
    }

    public List<Heading> values() {
        return values;
    }

    public List<Flags> flags() {
        return flags;
    }

    /** The first columns of the tables that stand beside the first. */
    public List<Heading> furtherTables() {
        return further;
    }

    /** The columns that tell the rows of a long table apart: places first. */
    public List<Heading> keys() {
        return Stream.concat(with(Meaning.PLACE).stream(), with(Meaning.TAG).stream()).toList();
    }

    public List<Heading> with(Meaning meaning) {
        return meanings.keySet().stream().filter(heading -> meanings.get(heading) == meaning).toList();
    }

    /** The columns of words that have no part, and so might tell places apart. */
    public List<Heading> spareWords() {
        return values.stream().filter(this::isWords).toList();
    }

    /** The same, also beside a tag and its value, without those that tell the weather or the time of the week. */
    public List<Heading> possiblePlaces() {
        return shape.headings().stream().filter(heading -> !isTime(heading) && !meanings.containsKey(heading)
                && !isData(heading) && isWords(heading) && !Words.key(heading.name()).matches(".*(?:weather|wetter).*")
                && !shape.usually(heading.index(), TIME_OF_WEEK.asMatchPredicate())).toList();
    }

    /** For a column that does not itself become one of the series. */
    public Role role(Heading heading) {
        if (isTime(heading)) {
            return Role.TIME;
        }
        return isIgnored(heading) && use(heading) == Use.NONE ? Role.IGNORED : Role.NO_DATA;
    }

    /** For the same. */
    public Use use(Heading heading) {
        return switch (meanings.getOrDefault(heading, Meaning.REMARK)) {
            case PLACE, TAG -> Use.TAGS;
            case UNIT -> Use.UNITS;
            case FLAGS, LIMIT -> Use.QUALITY;
            case VALUE, REMARK -> values.contains(heading) ? Use.VALUES : Use.NONE;
        };
    }

    private boolean isTime(Heading heading) {
        return time.includes(heading) || further.stream().anyMatch(start -> time.columns().stream()
                .anyMatch(part -> part.index() - time.main().index() == heading.index() - start.index()));
    }

    private boolean isIgnored(Heading heading) {
        return SeriesMapping.IGNORE.equals(mapped.get(heading));
    }

    /** Whether the mapping gives the column's numbers a name. */
    private boolean isData(Heading heading) {
        return !mapped.getOrDefault(heading, "").isEmpty() && !isIgnored(heading) && !isPart(mapped.get(heading));
    }

    private Optional<Meaning> meaning(Heading heading, List<Heading> open) {
        if (isPart(mapped.getOrDefault(heading, ""))) {
            return Optional.of(CHOSEN.get(mapped.get(heading)));
        }
        if (Quantities.find(heading.name()).isPresent() || heading.text().isEmpty() && !isWords(heading)) {
            return Optional.empty();
        }
        if (isData(heading)) {
            return Optional.of(Meaning.VALUE).filter(meaning -> meaning.isNamedBy(heading));
        }
        if (isFlags(heading, open)) {
            return Optional.of(Meaning.FLAGS);
        }
        return Stream.of(Meaning.values()).filter(meaning -> meaning.isNamedBy(heading) && switch (meaning) {
            case PLACE, TAG -> isKey(heading);
            // A unit may also be one of the plant's, such as "Unit 2".
            case UNIT -> shape.any(heading.index(), cell -> cell.length() > 1 && Heading.isUnit(cell))
                    || open.stream().anyMatch(Meaning.TAG::isNamedBy) && open.stream()
                    .anyMatch(Meaning.VALUE::isNamedBy);
            case REMARK -> !shape.usually(heading.index(), Roles::isNumber);
            case LIMIT -> open.stream().anyMatch(Meaning.VALUE::isNamedBy);
            case VALUE -> true;
            case FLAGS -> false;
        }).findFirst();
    }

    /** Numbers are names only if the header says so, or if the times repeat. */
    private boolean isKey(Heading heading) {
        if (shape.usually(heading.index(), Roles::isNumber)) {
            return heading.unit().isEmpty() && shape.usually(heading.index(), FlagMeaning::isCode)
                    && (NUMBERED.matcher(Words.key(heading.name())).matches() || tellsApart(heading));
        }
        return isWords(heading) && !shape.usually(heading.index(), cell -> TIME_OF_WEEK.matcher(cell).matches());
    }

    /** A status of 0 and 1 may be that of a pump, so codes count only under a word for quality or if OPC's. */
    private boolean isFlags(Heading heading, List<Heading> open) {
        int column = heading.index();
        if (!Meaning.FLAGS.isNamedBy(heading) && namedIn(heading, open).isEmpty()) {
            return isWords(heading) && !Words.key(heading.name()).contains("weather")
                    && shape.any(column, PLAIN_FLAG.asMatchPredicate())
                    && shape.usually(column, cell -> FlagMeaning.of(cell) != FlagMeaning.UNKNOWN);
        }
        return !shape.usually(column, Roles::isNumber) || shape.usually(column, FlagMeaning::isCode)
                && (Flags.isSwitch(heading) || Words.key(heading.name()).contains("qual")
                        || shape.any(column, cell -> FlagMeaning.isGoodInOpcDa(cell)
                                || FlagMeaning.of(cell) == FlagMeaning.BAD));
    }

    /** The column whose name a header such as "Flow status" starts with. */
    private static Optional<Heading> namedIn(Heading flag, List<Heading> columns) {
        String key = Words.key(flag.name());
        return IntStream.range(1, key.length()).filter(end -> Meaning.FLAGS.isNamedBy(key.substring(end))).boxed()
                .flatMap(end -> columns.stream().filter(column -> {
                    String name = Words.key(column.name());
                    return name.startsWith(key.substring(0, end))
                            && (name.length() == end || Meaning.VALUE.isNamedBy(name.substring(end)));
                })).findFirst();
    }

    /** Under these headers stand tags only in a table that otherwise does not say what its values are. */
    private boolean mayNameValues(Heading heading) {
        return NAME.matcher(Words.key(heading.name())).matches()
                && shape.distinct(List.of(heading)) < shape.rows().size();
    }

    /** Whatever its header, a column tells places apart if it names them, or if the table makes no sense without. */
    private void tryAsPlace(Heading heading) {
        boolean filled = shape.rows().stream().noneMatch(row -> row.cell(heading.index()).isEmpty());
        boolean nameless = keys().isEmpty() && !with(Meaning.VALUE).isEmpty();
        boolean few = 2 * shape.distinct(List.of(heading)) <= shape.rows().size();
        // Places may stand only where they change, but then the first row has one. Remarks on the inlet need not.
        boolean changing = few && !shape.data().getFirst().cell(heading.index()).isEmpty()
                && shape.any(heading.index(), Hints::namesEffluent);
        if (shape.usually(heading.index(), Hints::namesPlace) && (filled || changing)
                || filled && few && namesSamplesByPlace(heading)
                || filled && few && (nameless || tellsApart(heading))
                        && !shape.usually(heading.index(), cell -> FlagMeaning.of(cell) == FlagMeaning.BAD)) {
            meanings.put(heading, Meaning.PLACE);
        }
    }

    /** Words such as "in" and "final" name a place only where they name a sample. */
    private boolean namesSamplesByPlace(Heading heading) {
        return SAMPLE.matcher(Words.key(heading.name())).matches() && shape.any(heading.index(),
                cell -> Hints.namesPlace(cell) || cell.matches("(?i)in|out|final"));
    }

    private boolean tellsApart(Heading heading) {
        List<Heading> known = new ArrayList<>(time.columns());
        known.addAll(keys());
        long without = shape.distinct(known);
        known.add(heading);
        return 4 * without <= 3 * shape.distinct(known);
    }

    /** Beside a tag and its value, further numbers are a dilution, an identifier or the like. */
    private List<Heading> findValues(List<Heading> open) {
        List<Heading> plain = with(Meaning.VALUE);
        if (!plain.isEmpty() && !with(Meaning.TAG).isEmpty()) {
            return open.stream().filter(heading -> heading.equals(plain.getFirst()) || isData(heading)).toList();
        }
        boolean keyed = !keys().isEmpty();
        return open.stream().filter(heading -> meanings.getOrDefault(heading, Meaning.VALUE) == Meaning.VALUE
                && (keyed || !isIgnored(heading)) && (isData(heading) || !TimeFinder.holdsTimes(shape, heading)
                        && !(keyed && IDENTIFIER.matcher(Words.spaced(heading.name())).matches())))
                .toList();
    }

    /** One column of flags at the edge judges the whole row. Others, and signs, judge the value beside them. */
    private List<Heading> judgedBy(Heading flag) {
        List<Heading> numbers = shape.headings().stream().filter(heading -> values.contains(heading)
                && !isWords(heading) || isIgnored(heading) && !isTime(heading) && !meanings.containsKey(heading)
                        && !isWords(heading)).toList();
        Optional<Heading> named = namedIn(flag, numbers).or(() -> numbers.stream()
                .filter(column -> column.name().length() > 1
                        && Words.spaced(flag.name()).startsWith(Words.spaced(column.name()) + " "))
                .max(Comparator.comparingInt(column -> column.name().length())));
        if (named.isPresent() || numbers.size() < 2) {
            return named.map(List::of).orElse(values);
        }
        List<Heading> before = numbers.stream().filter(heading -> heading.index() < flag.index()).toList();
        List<Heading> after = numbers.subList(before.size(), numbers.size());
        List<Heading> all = with(Meaning.FLAGS);
        boolean sign = shape.any(flag.index(), cell -> FlagMeaning.of(cell) == FlagMeaning.BELOW);
        if (all.size() == 1 && !sign && (before.isEmpty() || after.isEmpty())) {
            return values;
        }
        boolean leading = all.size() == 1 ? shape.any(flag.index(), cell -> cell.startsWith("<"))
                : all.getLast().index() < numbers.getLast().index() && (sign
                        || all.getFirst().index() < numbers.getFirst().index());
        return List.of(before.isEmpty() || leading && !after.isEmpty() ? after.getFirst() : before.getLast());
    }

    private boolean isWords(Heading heading) {
        return shape.usually(heading.index(), cell -> !Row.isDatum(cell) && cell.chars()
                .anyMatch(c -> Character.isLetter(c) || "<>=".indexOf(c) >= 0 && cell.length() == 1));
    }

    private static boolean isNumber(String cell) {
        return NumberCell.parse(cell) != null;
    }
}
