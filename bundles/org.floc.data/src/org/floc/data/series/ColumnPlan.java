package org.floc.data.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.floc.data.Column;
import org.floc.data.internal.UnitParser;
import org.floc.data.series.SeriesMapping.Entry;
import org.floc.data.series.SourceColumn.Role;

/**
 * What a column is to become, as far as its header and the mapping tell.
 *
 * @param target its name and unit in the series
 * @param unit the unit stated for the file's numbers; empty if none is
 * @param mapped whether the user chose the quantity
 */
record ColumnPlan(Heading heading, Role role, Column target, String unit, boolean mapped) {
    static List<ColumnPlan> of(TableShape shape, TimeColumns time, SeriesMapping mapping, Report report) {
        Map<Heading, Entry> entries = new HashMap<>();
        for (Entry entry : mapping.columns()) {
            entries.put(Heading.find(shape.headings(), entry.source(), report), entry);
        }
        Optional<BenchmarkLayout> benchmark = BenchmarkLayout.of(shape);
        if (benchmark.isPresent()) {
            report.warn(benchmark.get().description());
        } else if (shape.header() == null && entries.isEmpty()) {
            report.warn("it has no header, so its columns are only numbered. Add a header, or name them in the"
                    + " mapping.");
        }
        boolean states = inStates(shape);
        List<ColumnPlan> plans = new ArrayList<>();
        for (Heading heading : shape.headings()) {
            Entry entry = entries.getOrDefault(heading, new Entry("", "", ""));
            String name = benchmark.map(layout -> layout.name(heading.index())).orElse(heading.name());
            if (time.columns().contains(heading)) {
                plans.add(new ColumnPlan(heading, Role.TIME, null, time.unit(), false));
            } else if (SeriesMapping.IGNORE.equalsIgnoreCase(entry.quantity())) {
                plans.add(new ColumnPlan(heading, Role.IGNORED, null, "", true));
            } else {
                plans.add(plan(heading, entry, name, states, report));
            }
        }
        return withDistinctNames(plans, report);
    }

    /** Whether the file is written in a model's states, and so by convention in the model's units. */
    static boolean inStates(TableShape shape) {
        return BenchmarkLayout.of(shape).isPresent()
                || shape.headings().stream().filter(heading -> Quantities.isState(heading.name())).count() > 1;
    }

    boolean holdsValues() {
        return target != null;
    }

    private static ColumnPlan plan(Heading heading, Entry entry, String header, boolean states, Report report) {
        boolean mapped = !entry.quantity().isEmpty();
        String name = mapped ? entry.quantity() : header;
        String unit = entry.unit().isEmpty() ? heading.unit() : entry.unit();
        Optional<Column> known = mapped || states ? Quantities.find(name) : outsideModel(heading, name, report);
        if (known.isEmpty() && name.matches("[SX]_[A-Za-z0-9]+")
                && (unit.isEmpty() || Heading.converts(unit, Quantities.CONCENTRATION))) {
            known = Optional.of(new Column(name, Quantities.CONCENTRATION));
        }
        if (known.isEmpty()) {
            return other(heading, name.isEmpty() ? heading.number() : name, unit, mapped);
        }
        Column quantity = known.get();
        if (unit.isEmpty() || Heading.converts(unit, quantity.unit()) || quantity.equals(Quantities.ALKALINITY)
                && UnitParser.parse(unit).equals(UnitParser.parse(Quantities.CONCENTRATION))) {
            return new ColumnPlan(heading, Role.QUANTITY, quantity, unit, mapped);
        }
        if (mapped || !entry.unit().isEmpty() || !Heading.isUnit(unit)) {
            throw report.refusal(heading.place(), Report.quote(unit) + " is not known as a unit of " + quantity.name()
                    + ". Give one such as " + quantity.unit() + " in the header or the mapping, or ignore the column.");
        }
        report.warn(heading.place(), "it is not read as " + quantity.name() + ", because " + Report.quote(unit)
                + " cannot be converted to " + quantity.unit() + ".");
        return other(heading, name + " in " + unit, unit, false);
    }

    /** Away from other states, SS is a laboratory's suspended solids, and Si or SA is no state at all. */
    private static Optional<Column> outsideModel(Heading heading, String name, Report report) {
        if (name.matches("(?i)(?:influent )?ss")) {
            report.warn(heading.place(), "it is read as suspended solids. Name it S_S if it is soluble substrate.");
            return Optional.of(Quantities.SOLIDS);
        }
        return name.matches("(?i)[sx][a-z]") ? Optional.empty() : Quantities.find(name);
    }

    private static ColumnPlan other(Heading heading, String name, String unit, boolean mapped) {
        return new ColumnPlan(heading, Role.OTHER, new Column(name, unit), unit, mapped);
    }

    /** Of several columns for one quantity, only one that the mapping chose keeps the name. */
    private static List<ColumnPlan> withDistinctNames(List<ColumnPlan> plans, Report report) {
        Map<String, List<ColumnPlan>> byName = plans.stream().filter(ColumnPlan::holdsValues)
                .collect(Collectors.groupingBy(plan -> plan.target.name()));
        List<ColumnPlan> distinct = new ArrayList<>();
        for (ColumnPlan plan : plans) {
            if (!plan.holdsValues() || byName.get(plan.target.name()).size() == 1) {
                distinct.add(plan);
                continue;
            }
            List<ColumnPlan> rivals = byName.get(plan.target.name()).stream().filter(other -> other != plan).toList();
            Optional<ColumnPlan> equal = rivals.stream().filter(other -> other.mapped == plan.mapped).findFirst();
            boolean yields = !plan.mapped && rivals.stream().anyMatch(ColumnPlan::mapped);
            if (equal.isPresent() && !yields && (plan.mapped || plan.role == Role.QUANTITY)) {
                throw report.refusal(plan.heading.place() + " and " + equal.get().heading.place(), "both would be "
                        + plan.target.name() + ". Rename one, or choose between them in the mapping.");
            }
            distinct.add(plan.mapped ? plan
                    : other(plan.heading, plan.heading.name() + " (" + plan.heading.number() + ")", plan.unit, false));
        }
        return distinct;
    }
}
