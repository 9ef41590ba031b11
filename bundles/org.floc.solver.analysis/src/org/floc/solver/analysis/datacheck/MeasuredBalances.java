package org.floc.solver.analysis.datacheck;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Plant;
import org.floc.model.Pump;
import org.floc.model.PumpMode;
import org.floc.model.Supply;
import org.floc.model.edit.Plants;
import org.floc.model.meta.Labels;
import org.hipparchus.stat.StatUtils;

/**
 * Sets what leaves the plant against what enters it, by measurements alone. Neither water nor phosphorus turns into
 * gas, so both must close. That of phosphorus tests the waste sludge, and with it the sludge age.
 */
final class MeasuredBalances {
    private static final String WATER = "Flow balance";
    private static final String PHOSPHORUS = "Phosphorus balance";
    /** In per cent, beside twice the standard error. */
    private static final double WATER_SLACK = 10;
    private static final double PHOSPHORUS_SLACK = 15;
    private static final int LEAST_DAYS = 3;

    private final SiteRecords records;
    private final Plant plant;
    private final List<Influent> inlets;
    private final List<Outfall> outlets;

    /** A mean, with the square of its standard error. */
    private record Load(double mean, double variance) {
        static Load of(double... values) {
            return new Load(StatUtils.mean(values), StatUtils.variance(values) / values.length);
        }

        Load plus(Load other) {
            return new Load(mean + other.mean, variance + other.variance);
        }
    }

    MeasuredBalances(SiteRecords records, Plant plant) {
        this.records = records;
        this.plant = plant;
        inlets = Plants.all(plant, Influent.class);
        outlets = Plants.all(plant, Outfall.class);
    }

    /** The element, and the pump through which alone its water comes. */
    private Stream<Element> line(Element end) {
        List<Element> before = plant.getLinks().stream().filter(link -> link.getTarget() == end).map(Link::getSource)
                .toList();
        return Stream.concat(Stream.of(end),
                before.stream().filter(each -> before.size() == 1 && each instanceof Pump));
    }

    private Optional<NavigableMap<Long, Double>> daily(Element end, String quantity) {
        return line(end).flatMap(each -> records.column(each.getName() + "." + quantity).stream()).findFirst()
                .map(SiteRecords::daily);
    }

    /** In m³/d, where the plant fixes it. */
    private Optional<Double> drawnFlow(Element end) {
        return line(end).flatMap(each -> each instanceof Pump pump && pump.getMode() == PumpMode.FIXED
                ? Stream.of(pump.getFlow()) : each instanceof Influent inlet && inlet.getSupply() == Supply.FIXED
                        && Labels.isBlank(inlet.getSeries()) ? Stream.of(inlet.getFlow()) : Stream.empty()).findFirst();
    }

    private static boolean is(Element end, OutfallKind kind) {
        return end instanceof Outfall outfall && outfall.getKind() == kind;
    }

    private Stream<Element> ends() {
        return Stream.concat(inlets.stream(), outlets.stream());
    }

    CheckedFigure water() {
        Map<Element, NavigableMap<Long, Double>> flows = new LinkedHashMap<>();
        ends().forEach(end -> daily(end, ColumnPaths.FLOW).ifPresent(flow -> flows.put(end, flow)));
        Optional<Element> missing = ends().filter(end -> !flows.containsKey(end) && (is(end, OutfallKind.EFFLUENT)
                || end instanceof Influent && (drawnFlow(end).isEmpty()
                        || inlets.stream().noneMatch(flows::containsKey)))).findFirst();
        if (missing.isPresent() || flows.isEmpty()) {
            return CheckedFigure.impossible(WATER, "It needs the flow of " + missing.map(Element::getName)
                    .orElse("an influent") + ".");
        }
        List<Long> days = flows.values().iterator().next().keySet().stream()
                .filter(day -> flows.values().stream().allMatch(flow -> flow.containsKey(day))).toList();
        if (days.size() < LEAST_DAYS) {
            return CheckedFigure.impossible(WATER, "It needs all flows on the same three days.");
        }
        BiFunction<List<? extends Element>, Long, Double> sum = (ends, day) -> ends.stream().mapToDouble(
                end -> flows.containsKey(end) ? flows.get(end).get(day) : drawnFlow(end).orElse(0.0)).sum();
        return figure("flowGap", WATER,
                days.stream().mapToDouble(day -> sum.apply(inlets, day)).average().orElseThrow(),
                Load.of(days.stream().mapToDouble(day -> sum.apply(inlets, day) - sum.apply(outlets, day)).toArray()),
                WATER_SLACK, "m³/d", "Check the meters, and look for a return, a bypass or an overflow between them.");
    }

    CheckedFigure phosphorus() {
        Load in = new Load(0, 0);
        Load out = new Load(0, 0);
        for (Element end : ends().filter(each -> !is(each, OutfallKind.OVERFLOW)).toList()) {
            Optional<NavigableMap<Long, Double>> content = daily(end, "TP").filter(days -> days.size() >= LEAST_DAYS);
            // What leaves as effluent is nearly all that came in.
            Optional<NavigableMap<Long, Double>> flow = daily(end, ColumnPaths.FLOW).or(() -> is(end,
                    OutfallKind.EFFLUENT) && inlets.size() == 1 && outlets.stream()
                    .filter(each -> is(each, OutfallKind.EFFLUENT)).count() == 1
                            ? daily(inlets.getFirst(), ColumnPaths.FLOW) : Optional.empty());
            Optional<Double> usual = flow.map(days -> days.values().stream().mapToDouble(Double::doubleValue).average()
                    .orElseThrow()).or(() -> drawnFlow(end));
            if (content.isEmpty() || usual.isEmpty()) {
                return CheckedFigure.impossible(PHOSPHORUS, "It needs " + (content.isEmpty() ? "three days' TP"
                        : "the flow") + " of " + end.getName() + ".");
            }
            // Sludge is often wasted on some days only, and its flow does not dilute it as rain does sewage.
            Load load = Load.of(content.get().entrySet().stream().mapToDouble(day -> day.getValue() / 1000 * flow
                    .filter(days -> !is(end, OutfallKind.SLUDGE)).map(days -> days.get(day.getKey()))
                    .orElse(usual.get())).toArray());
            in = end instanceof Influent ? in.plus(load) : in;
            out = end instanceof Influent ? out : out.plus(load);
        }
        return figure("phosphorusGap", PHOSPHORUS, in.mean, in.plus(new Load(-out.mean, out.variance)),
                PHOSPHORUS_SLACK, "kg P/d", "The flow or the samples of waste sludge are the usual cause, and the "
                        + "sludge age is then wrong too. A period of less than two sludge ages can also explain it.");
    }

    private static CheckedFigure figure(String key, String title, double in, Load gap, double slack, String unit,
            String advice) {
        if (in <= 0) {
            return CheckedFigure.impossible(title, "By the measurements, nothing enters.");
        }
        double share = 100 * gap.mean / in;
        double allowed = slack + 2 * 100 * Math.sqrt(gap.variance) / in;
        boolean failed = Math.abs(share) > allowed;
        String sums = DataFault.rough(in) + " " + unit + " enter and " + DataFault.rough(in - gap.mean) + " leave";
        return new CheckedFigure(key, title, share, "%", -allowed, allowed, failed, !failed ? sums + "."
                : title + ": " + sums + ", a gap of " + Math.round(Math.abs(share)) + " %. " + advice);
    }
}
