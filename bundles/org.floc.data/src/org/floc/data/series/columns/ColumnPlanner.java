package org.floc.data.series.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.internal.TableNotes;
import org.floc.data.internal.UnitParser;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesMapping.Entry;
import org.floc.data.series.SourceColumn.Role;
import org.floc.data.series.columns.Tracks.Track;

/** Decides from the headers and the mapping which quantity each column of values is. */
public final class ColumnPlanner {
    private static final Entry UNSAID = new Entry("", "", "");
    private static final Pattern PRICE_UNIT = Pattern.compile("[\\p{L}\\p{Sc}]+ ?/ ?[kM]Wh");

    private final TableShape shape;
    private final List<Track> tracks;
    private final TableNotes report;
    private final Optional<BenchmarkLayout> benchmark;
    private final boolean states;

    public ColumnPlanner(TableShape shape, List<Track> tracks, TableNotes report) {
        this.shape = shape;
        this.tracks = tracks;
        this.report = report;
        this.benchmark = BenchmarkLayout.of(shape);
        this.states = inStates(shape);
    }

    /** Whether the file is written in a model's states, and so by convention in the model's units. */
    public static boolean inStates(TableShape shape) {
        return BenchmarkLayout.of(shape).isPresent()
                || shape.headings().stream().filter(heading -> Quantities.isState(heading.name())).count() > 1;
    }

    /** All that a mapping can name: the file's columns, and then the tags of a long table. */
    public static List<Heading> headings(TableShape shape, List<Track> tracks) {
        return Stream.concat(shape.headings().stream(), tracks.stream().map(Track::heading).filter(Heading::isTag))
                .toList();
    }

    /** One plan for each track. Names that pass the test are those of places or tags that were not read. */
    public List<ColumnPlan> plan(SeriesMapping mapping, Predicate<String> leftOut) {
        List<Heading> headings = headings(shape, tracks);
        Map<Integer, Entry> entries = new HashMap<>();
        mapping.columns().stream().filter(entry -> !leftOut.test(entry.source()))
                .forEach(entry -> entries.put(Heading.find(headings, entry.source(), report).index(), entry));
        shape.headings().stream().filter(heading -> entries.containsKey(heading.index()))
                .forEach(heading -> passToTags(heading, entries));
        if (benchmark.isPresent()) {
            report.warn(benchmark.get().description());
        } else if (shape.header() == null && entries.isEmpty()) {
            report.warn("it has no header, so its columns are only numbered. Add a header, or name them in the"
                    + " mapping.");
        }
        List<String> empty = new ArrayList<>();
        List<ColumnPlan> plans = tracks.stream()
                .map(track -> plan(track, entries.getOrDefault(track.heading().index(), UNSAID)))
                .map(plan -> !plan.holdsValues() || hasNumbers(plan, headings, empty) ? plan
                        : plan.as(Role.NO_DATA, null)).toList();
        if (!empty.isEmpty()) {
            report.warn("left out for want of numbers: " + TableNotes.quote(empty) + ".");
        }
        return withDistinctNames(withLikelyQuantities(plans));
    }

    /** What a mapping says of a long table's column of values holds for its tags, but a quantity for only one. */
    private void passToTags(Heading source, Map<Integer, Entry> entries) {
        Entry entry = entries.get(source.index());
        List<Heading> all = tracks.stream().filter(track -> track.numbers().heading().equals(source))
                .map(Track::heading).filter(Heading::isTag).toList();
        List<Heading> tags = all.stream().filter(tag -> !entries.containsKey(tag.index())).toList();
        if (!all.isEmpty() && !entry.quantity().isEmpty() && !entry.isIgnored()) {
            tags = all.size() == 1 ? all : tags.size() == 1 ? tags : List.of(meant(source, entry, all));
        }
        tags.forEach(tag -> entries.put(tag.index(), entry));
    }

    private Heading meant(Heading source, Entry entry, List<Heading> tags) {
        List<Heading> fitting = tags.stream().filter(tag -> Quantities.find(entry.quantity())
                .filter(quantity -> Hints.suggests(tag.name(), quantity)).isPresent()).toList();
        String holds = "it holds the values of " + TableNotes.quote(tags.stream().map(Heading::text).toList());
        if (fitting.size() != 1) {
            throw report.refusal(source.place(), holds + ", which are not one series. In the mapping, name the one"
                    + " that you mean instead of this column.");
        }
        report.warn(source.place(), holds + ", and by its name only " + TableNotes.quote(fitting.getFirst().text())
                + " is taken as " + entry.quantity() + ". To be sure, name it in the mapping instead of this column.");
        return fitting.getFirst();
    }

    private ColumnPlan plan(Track track, Entry entry) {
        Heading heading = track.heading();
        if (track.ignored() || entry.isIgnored() || Roles.isPart(entry.quantity())) {
            return new ColumnPlan(heading, track.numbers(), Role.IGNORED, null, "", true);
        }
        boolean mapped = !entry.quantity().isEmpty();
        String name = mapped ? entry.quantity()
                : benchmark.map(layout -> layout.name(heading.index())).orElse(heading.name());
        Optional<Column> known = mapped || states ? Quantities.find(name) : outsideModel(heading, name);
        String unit = entry.unit().isEmpty() ? heading.unit() : entry.unit();
        unit = unit.isEmpty() && known.map(Quantities.PRICE::equals).orElse(true) ? priceUnitInTitle() : unit;
        if (known.isEmpty() && name.matches("[SX]_[A-Za-z0-9]+")
                && (unit.isEmpty() || Heading.converts(unit, Quantities.CONCENTRATION))) {
            known = Optional.of(new Column(name, Quantities.CONCENTRATION));
        }
        ColumnPlan plan = new ColumnPlan(heading, track.numbers(), Role.OTHER, null, unit, mapped);
        if (known.isEmpty()) {
            return plan.named(name.isEmpty() ? heading.number() : name);
        }
        Column quantity = known.get();
        if (fits(unit, quantity)) {
            return plan.as(Role.QUANTITY, quantity);
        }
        if (mapped || !entry.unit().isEmpty() || !Heading.isUnit(unit)) {
            throw report.refusal(heading.place(), TableNotes.quote(unit) + " is not known as a unit of "
                    + quantity.name()
                    + ". Give the unit that its numbers are in, spelled like " + example(unit, quantity)
                    + ", in the header or the mapping, or ignore the column.");
        }
        report.warn(heading.place(), "it is not read as " + quantity.name() + ", because " + TableNotes.quote(unit)
                + " cannot be converted to " + quantity.unit() + ".");
        return plan.named(name + " in " + unit);
    }

    private static String example(String unit, Column quantity) {
        return quantity.unit()
                + (HeaderMultiplier.leads(unit) ? " and with its multiplier, as in 1000 " + quantity.unit() : "");
    }

    private static boolean fits(String unit, Column quantity) {
        return unit.isEmpty() || Heading.converts(unit, quantity.unit())
                || quantity.equals(Quantities.PRICE) && Heading.converts(unit, "money")
                || quantity.equals(Quantities.ALKALINITY)
                        && UnitParser.parse(unit).equals(UnitParser.parse(Quantities.CONCENTRATION));
    }

    /** Exchanges state the unit of all their prices once, above the table. */
    private String priceUnitInTitle() {
        Matcher unit = PRICE_UNIT.matcher(shape.titles());
        return unit.find() && Heading.converts(unit.group(), Quantities.PRICE.unit())
                && shape.headings().stream().noneMatch(heading -> Heading.isUnit(heading.unit())) ? unit.group() : "";
    }

    /** Away from other states, SS is a laboratory's suspended solids, and Si or SA is no state at all. */
    private Optional<Column> outsideModel(Heading heading, String name) {
        if (name.matches("(?i)(?:influent |进水|流入水?)?ss")) {
            report.warn(heading.place(), "it is read as suspended solids. Name it S_S if it is soluble substrate.");
            return Optional.of(Quantities.SOLIDS);
        }
        return name.matches("(?i)[sx][a-z]") ? Optional.empty() : Quantities.find(name);
    }

    /** A column of remarks goes quietly. One that the user or its header calls a quantity must hold numbers. */
    private boolean hasNumbers(ColumnPlan plan, List<Heading> headings, List<String> empty) {
        NumberColumn column = plan.numbers();
        boolean optional = plan.role() == Role.OTHER && !plan.mapped();
        if (!optional || !column.isText()) {
            column.refuseDamage(report);
        }
        if (column.hasValuesFor(plan.target()) && !column.isText()) {
            return true;
        }
        column.reportVerdicts(report);
        if (!optional || !plan.heading().unit().isEmpty() || column.seemsMeasured()) {
            empty.add(plan.heading().label(headings));
        }
        return false;
    }

    /** A header that only suggests a quantity gets it if no other column claims it, and if a flow has its unit. */
    private List<ColumnPlan> withLikelyQuantities(List<ColumnPlan> plans) {
        Map<ColumnPlan, Column> likely = new HashMap<>();
        plans.stream().filter(plan -> plan.role() == Role.OTHER && !plan.mapped())
                .forEach(plan -> Hints.likely(plan.heading().name(), plan.unit())
                        .filter(quantity -> !plan.unit().isEmpty() || !Quantities.FLOW.equals(quantity))
                        .filter(quantity -> fits(plan.unit(), quantity)
                                && plans.stream().noneMatch(other -> quantity.equals(other.target())))
                        .ifPresent(quantity -> likely.put(plan, quantity)));
        return plans.stream().map(plan -> likely.containsKey(plan)
                && Collections.frequency(likely.values(), likely.get(plan)) == 1
                        ? plan.as(Role.QUANTITY, likely.get(plan)) : plan).toList();
    }

    /** Of several columns for one quantity, only one that the mapping chose keeps the name. */
    private List<ColumnPlan> withDistinctNames(List<ColumnPlan> plans) {
        Map<String, List<ColumnPlan>> byName = plans.stream().filter(ColumnPlan::holdsValues)
                .collect(Collectors.groupingBy(plan -> plan.target().name()));
        List<ColumnPlan> distinct = new ArrayList<>();
        for (ColumnPlan plan : plans) {
            if (!plan.holdsValues() || byName.get(plan.target().name()).size() == 1) {
                distinct.add(plan);
                continue;
            }
            List<ColumnPlan> rivals = byName.get(plan.target().name()).stream().filter(other -> other != plan).toList();
            Optional<ColumnPlan> equal = rivals.stream().filter(other -> other.mapped() == plan.mapped()).findFirst();
            boolean yields = !plan.mapped() && rivals.stream().anyMatch(ColumnPlan::mapped);
            if (equal.isPresent() && !yields && (plan.mapped() || plan.role() == Role.QUANTITY)) {
                throw report.refusal(plan.heading().place() + " and " + equal.get().heading().place(), "both would be "
                        + plan.target().name() + ". Rename one, or choose between them in the mapping.");
            }
            distinct.add(plan.mapped() ? plan
                    : plan.named(plan.heading().name() + " (" + plan.heading().number() + ")"));
        }
        return distinct;
    }
}
