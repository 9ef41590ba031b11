package org.floc.api.result;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.floc.api.study.PlantCase;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.Judgement;
import org.floc.engine.Metric;
import org.floc.engine.Recording;
import org.floc.engine.Snapshot;
import org.floc.model.meta.LimitForm;

/** What a study found. Immutable. Each series, table, front and schedule has a name that also names its file. */
public final class Result {
    /** The name of the series that holds a simulation's probes, each named {@code ELEMENT.QUANTITY}. */
    public static final String PROBES = "series";
    /** The name of the schedule that holds the phases that go with the {@link #PROBES}. */
    public static final String PHASES = "phases";
    /** The key of the metric of a study of many runs: the share of them that break the permit, in %. */
    public static final String CHANCE_OF_BREACH = "chance.permit";

    private final Provenance provenance;
    private final Optional<PlantCase> plant;
    private final Optional<LocalDateTime> origin;
    private final PlantCalendar calendar;
    private final Map<String, Metric> metrics;
    private final List<Judgement.Verdict> limits;
    private final List<Judgement.Unjudged> unjudged;
    private final Optional<Verdict> given;
    private final List<UnaryOperator<Verdict>> reservations;
    private final Map<String, Verdict> scenarios;
    private final Map<String, Object> shapes;
    private final Map<String, List<Chart>> charts;
    private final Map<String, String> changes;
    private final List<String> warnings;
    private final Optional<Snapshot> end;

    private Result(Builder builder, Provenance provenance, Optional<PlantCase> plant) {
        this.provenance = provenance;
        this.plant = plant;
        end = builder.end;
        origin = builder.origin;
        calendar = builder.calendar;
        metrics = new LinkedHashMap<>(builder.metrics);
        limits = List.copyOf(builder.limits);
        unjudged = List.copyOf(builder.unjudged);
        given = builder.given;
        reservations = List.copyOf(builder.reservations);
        scenarios = Collections.unmodifiableMap(new LinkedHashMap<>(builder.scenarios));
        shapes = new LinkedHashMap<>(builder.shapes);
        charts = Map.copyOf(builder.charts);
        changes = Collections.unmodifiableMap(new LinkedHashMap<>(builder.changes));
        warnings = Stream.concat(builder.warnings.stream(), Verdict.explain(unjudged)).distinct().toList();
    }

    /** With a first warning that says that its run has not ended, and so with no verdict that it is met. */
    public Result unfinished() {
        Builder copy = new Builder().doubt("The run has not come to its end. This is the best so far.");
        copy.reservations.addAll(reservations);
        copy.given = given;
        copy.scenarios.putAll(scenarios);
        copy.metrics.putAll(metrics);
        copy.limits = limits;
        copy.unjudged = unjudged;
        copy.shapes.putAll(shapes);
        copy.charts.putAll(charts);
        copy.changes.putAll(changes);
        copy.warnings.addAll(warnings);
        copy.origin = origin;
        copy.calendar = calendar;
        return new Result(copy, provenance, plant);
    }

    public Provenance provenance() {
        return provenance;
    }

    /** The plant as it was run, with every override. A result that no run made may have none. */
    public Optional<PlantCase> plant() {
        return plant;
    }

    /** The state in which the plant ended, if the request asked for it and the study was one run of the plant. */
    public Optional<Snapshot> end() {
        return end;
    }

    /** The date and time of day 0 of the {@link #PROBES}, by which seasons go; empty if no run was recorded. */
    public Optional<LocalDateTime> origin() {
        return origin;
    }

    /** The dates of the days in its series, tables and schedules. A steady or a periodic state has none. */
    public PlantCalendar calendar() {
        return calendar;
    }

    /** All finite, in the solver's order. */
    public List<Metric> metrics() {
        return List.copyOf(metrics.values());
    }

    public OptionalDouble metric(String key) {
        return metrics.containsKey(key) ? OptionalDouble.of(metrics.get(key).value()) : OptionalDouble.empty();
    }

    /** Follows from the limits or from the {@link #CHANCE_OF_BREACH}, and from what the solver has added. */
    public Verdict verdict() {
        Verdict verdict = given.orElseGet(this::ownVerdict);
        for (UnaryOperator<Verdict> reservation : reservations) {
            verdict = reservation.apply(verdict);
        }
        return verdict;
    }

    private Verdict ownVerdict() {
        if (metrics.containsKey(CHANCE_OF_BREACH)) {
            return Verdict.ofChance(metrics.get(CHANCE_OF_BREACH).value());
        }
        if (!limits.isEmpty() || !unjudged.isEmpty()) {
            return Verdict.of(new Judgement(metrics(), List.of(), limits, unjudged));
        }
        return plant.filter(asRun -> asRun.plant().getPermit().getLimits().isEmpty()).isPresent()
                ? new Verdict(Verdict.Status.NOT_APPLICABLE, "The permit has no limits to judge.", List.of())
                : Verdict.notApplicable();
    }

    /** The verdicts of the runs that the study sets side by side, by their names; often none. */
    public Map<String, Verdict> scenarios() {
        return scenarios;
    }

    /** Of a limit's number and value. That of a concentration is empty if the result has no such figure. */
    public String unit(String quantity, LimitForm form) {
        return Verdict.unit(quantity, form, metrics.values());
    }

    /** The limits of the permit that are met or broken. */
    public List<Judgement.Verdict> limits() {
        return limits;
    }

    /** The limits of the permit that are neither met nor broken, each with its reason. */
    public List<Judgement.Unjudged> unjudged() {
        return unjudged;
    }

    public Map<String, TimeSeries> series() {
        return shapes(TimeSeries.class);
    }

    public Map<String, Table> tables() {
        return shapes(Table.class);
    }

    /** What the solver wants drawn of one of the {@link #tables}; often nothing. */
    public List<Chart> charts(String table) {
        return charts.getOrDefault(table, List.of());
    }

    public Map<String, ParetoSet> fronts() {
        return shapes(ParetoSet.class);
    }

    public Map<String, Schedule> schedules() {
        return shapes(Schedule.class);
    }

    /** The overrides that write the study's one best answer into the plant; none if it has no such answer. */
    public Map<String, String> changes() {
        return changes;
    }

    public List<String> warnings() {
        return warnings;
    }

    private <T> Map<String, T> shapes(Class<T> type) {
        Map<String, T> found = new LinkedHashMap<>();
        shapes.forEach((name, shape) -> {
            if (type.isInstance(shape)) {
                found.put(name, type.cast(shape));
            }
        });
        return found;
    }

    /** Collects a result. What is added under a name or key that is taken replaces what was there. */
    public static final class Builder {
        private final Map<String, Metric> metrics = new LinkedHashMap<>();
        private final Map<String, Object> shapes = new LinkedHashMap<>();
        private final Map<String, List<Chart>> charts = new HashMap<>();
        private final Map<String, String> changes = new LinkedHashMap<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private final List<UnaryOperator<Verdict>> reservations = new ArrayList<>();
        private final Map<String, Verdict> scenarios = new LinkedHashMap<>();
        private Optional<Verdict> given = Optional.empty();
        private List<Judgement.Verdict> limits = List.of();
        private List<Judgement.Unjudged> unjudged = List.of();
        private Optional<LocalDateTime> origin = Optional.empty();
        private Optional<Snapshot> end = Optional.empty();
        private PlantCalendar calendar = PlantCalendar.UNDATED;

        /** Throws an {@link IllegalArgumentException} if the value is not finite. */
        public Builder metric(String key, double value, String unit) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("the metric " + key + " is " + value);
            }
            metrics.put(key, new Metric(key, value, unit));
            return this;
        }

        public Builder series(String name, TimeSeries series) {
            return shape(name, series);
        }

        public Builder table(String name, Table table) {
            return table(name, table, List.of());
        }

        /** A table, and the charts that show what it says. */
        public Builder table(String name, Table table, List<Chart> itsCharts) {
            charts.put(name, List.copyOf(itsCharts));
            return shape(name, table);
        }

        public Builder front(String name, ParetoSet front) {
            return shape(name, front);
        }

        public Builder schedule(String name, Schedule schedule) {
            return shape(name, schedule);
        }

        /** Adds one of the {@link Result#changes}, as it would follow {@code --set}. */
        public Builder change(String path, String value) {
            changes.put(path, value);
            return this;
        }

        /** Gives the days of the result their dates. A {@link #recording} brings its own. */
        public Builder calendar(PlantCalendar dates) {
            calendar = dates;
            return this;
        }

        /** Sets the {@link Result#end}. A solver need not: the end of its only simulation is taken. */
        public Builder end(Snapshot snapshot) {
            end = Optional.of(snapshot);
            return this;
        }

        public Builder warn(String warning) {
            warnings.add(warning);
            return this;
        }

        /** Those that have been given so far. */
        public List<String> warnings() {
            return List.copyOf(warnings);
        }

        /** Stands in for the verdict that follows from the limits: that of another result, or of many runs. */
        public Builder verdict(Verdict verdict) {
            given = Optional.of(verdict);
            return this;
        }

        /** Adds one of the {@link Result#scenarios}, if the permit applies to it. The whole keeps its verdict. */
        public Builder scenario(String name, Verdict verdict) {
            if (verdict.status() != Verdict.Status.NOT_APPLICABLE) {
                scenarios.put(name, verdict);
            }
            return this;
        }

        /** Warns that the result does not keep something that the study demands. The verdict is then "broken". */
        public Builder breach(String reason) {
            reservations.add(verdict -> verdict.failing(reason));
            return warn(reason);
        }

        /** Warns of something that leaves the permit open. The verdict is then not "met". */
        public Builder doubt(String reason) {
            reservations.add(verdict -> verdict.doubting(reason));
            return warn(reason);
        }

        /** Adds a sentence on what the verdict rests on. It changes nothing else, and is no warning. */
        public Builder basis(String sentence) {
            reservations.add(verdict -> verdict.noting(sentence));
            return this;
        }

        /** Adds the metrics, the verdicts on the permit, and the table {@code balances}. */
        public Builder judgement(Judgement judgement) {
            judgement.metrics().forEach(metric -> metric(metric.key(), metric.value(), metric.unit()));
            limits = judgement.limits();
            unjudged = judgement.unjudged();
            if (unjudged.isEmpty() && judgement.metric("effluent.flow").isPresent()
                    && judgement.metric("effluent.COD").isEmpty()) {
                warn("No effluent leaves the plant in the judged period, so the permit is not judged.");
            }
            List<Column> columns = Stream.of("item", "unit", "influent", "effluent", "sludge", "overflow", "gas",
                    "stored", "error").map(name -> new Column(name, "")).toList();
            return table("balances", new Table(columns, judgement.balances().stream().map(row -> List.<Object>of(
                    row.item(), row.unit(), row.influent(), row.effluent(), row.sludge(), row.overflow(), row.gas(),
                    row.stored(), row.error())).toList()));
        }

        /** Adds the series {@link #PROBES}, and the schedule {@link #PHASES} if there were any. */
        public Builder recording(Recording recording) {
            List<Schedule.Slot> slots = recording.phases().stream().map(span -> new Schedule.Slot(span.reactor(),
                    span.phase(), span.kind().getLiteral(), span.start(), span.end())).toList();
            series(PROBES, recording.series());
            origin = Optional.of(recording.origin());
            calendar = recording.calendar();
            return slots.isEmpty() ? this : schedule(PHASES, new Schedule(slots));
        }

        public Result build(Provenance provenance) {
            return new Result(this, provenance, Optional.empty());
        }

        public Result build(Provenance provenance, PlantCase asRun) {
            return new Result(this, provenance, Optional.of(asRun));
        }

        private Builder shape(String name, Object shape) {
            if (!name.matches("[a-z][a-z0-9-]{0,63}") || "metrics".equals(name)) {
                throw new IllegalArgumentException("\"" + name + "\" cannot name a part of a result: use small "
                        + "letters, digits and hyphens");
            }
            shapes.put(name, Objects.requireNonNull(shape));
            return this;
        }
    }
}
