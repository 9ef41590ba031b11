package org.floc.engine.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.Rates;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.model.Element;
import org.floc.model.Limit;
import org.floc.model.LimitMeasure;
import org.floc.model.Permit;
import org.floc.model.Reactor;
import org.floc.model.Vessel;
import org.floc.model.edit.Entries;
import org.floc.model.flow.Signals;

/** The equations of a plant while its units write them. */
final class Assembly {
    /** A smaller flow, in m³/d, is rounding. */
    private static final double LEAST_FLOW = 1e-7;

    final Graph graph = new Graph();
    final Biology biology;
    final Ledger ledger;
    final Expr clock;
    final Expr temperature = graph.parameter(20);
    final Rates rates;
    final List<StateInfo> states = new ArrayList<>();
    final List<Double> initial = new ArrayList<>();
    final List<Expr> slopes = new ArrayList<>();
    /** By state, what is added to it whenever a parameter has changed. */
    final Map<Integer, Expr> jumps = new LinkedHashMap<>();
    /** While a unit writes its equations, these are its own alone. */
    Map<Column, Expr> probes = new LinkedHashMap<>();
    /** Quantities that cost too much to report at every step, unless a sensor asks for them. */
    final Map<Column, Expr> onRequest = new LinkedHashMap<>();
    /** Each goes off when its expression is negative. */
    final Map<Alarm, Expr> alarms = new LinkedHashMap<>();
    /** What each sensor truly sees, and each set point. */
    final List<Expr> signals = new ArrayList<>();
    final List<Partition.Batch> batches = new ArrayList<>();
    final List<Tank> tanks = new ArrayList<>();
    /** For a probe, or for the place of a signal, what is 1 while water passes there, and 0 while none does. */
    final Map<Column, Expr> wetProbes = new HashMap<>();
    final Map<Integer, Expr> wetSignals = new HashMap<>();
    /** The reactors whose oxygen set point has been queried before the run. */
    final Set<Reactor> pastSaturation = new HashSet<>();
    /** The quantities whose removal can be reported. */
    final List<String> removed;
    /** The share by which the BOD5 of untreated water is greater. */
    final Expr extraBod;
    final Levers levers;
    private final Map<String, Expr[]> weights = new LinkedHashMap<>();

    Assembly(Biology biology, Signals signals, Permit permit) {
        this.biology = biology;
        removed = Stream.concat(Content.LOADS.stream().map(Content::total), permit.getLimits().stream()
                .filter(limit -> limit.getMeasure() == LimitMeasure.REMOVAL).map(Limit::getQuantity)).distinct()
                .toList();
        extraBod = graph.parameter(biology.rawBodFactor() - 1);
        levers = new Levers(this, signals);
        ledger = new Ledger(graph, biology);
        rates = new Rates(biology, temperature);
        clock = state(new StateInfo("", "time", -1), 0);
        slope(clock, graph.one());
        for (String quantity : biology.quantities()) {
            weights.put(quantity,
                    Arrays.stream(biology.weights(quantity)).mapToObj(graph::factor).toArray(Expr[]::new));
        }
    }

    int components() {
        return biology.components().size();
    }

    Expr parameter(double value) {
        return graph.parameter(value);
    }

    /** Counts the energy of an element, in kWh/d. */
    void energy(Element element, String use, Expr perDay) {
        ledger.add(Account.Kind.ENERGY, use, perDay);
        if (levers.isControlled(element)) {
            ledger.add(Account.Kind.CONTROLLED, "", perDay);
        }
    }

    Expr state(StateInfo info, double value) {
        states.add(info);
        initial.add(value);
        slopes.add(graph.zero());
        return graph.state(states.size() - 1);
    }

    /** One state for each component. */
    Expr[] states(String element, double[] values, int level) {
        return Water.each(values.length,
                k -> state(new StateInfo(element, biology.components().get(k).name(), level), values[k]));
    }

    void slope(Expr state, Expr perDay) {
        slopes.set(state.index(), perDay);
    }

    /** What a vessel holds at the start: what it says itself, or else the fallback. */
    double[] contents(Vessel vessel, double[] fallback) {
        return vessel.getInitial().isEmpty() ? fallback : biology.concentrations(Entries.numbers(vessel.getInitial()));
    }

    double[] seed() {
        return biology.concentrations(biology.model().seed());
    }

    Expr measure(String quantity, Expr[] concentrations) {
        return graph.dot(weights.get(quantity), concentrations);
    }

    /** What a laboratory finds in water of which a part may be untreated. */
    Expr measure(String quantity, Expr[] concentrations, Untreated untreated) {
        Expr plain = measure(quantity, concentrations);
        return "BOD5".equals(quantity) ? plain.plus(untreated.extraBod(concentrations, this)) : plain;
    }

    /** Counts the loads of a stream from which the removal follows. */
    void countLoads(Account.Kind kind, Water water, Untreated untreated) {
        removed.forEach(quantity -> ledger.add(kind, quantity,
                water.flow().times(measure(quantity, water.concentrations(), untreated))));
    }

    void probe(String place, String quantity, String unit, Expr value) {
        probes.put(new Column(place + "." + quantity, unit), value);
    }

    /** Reports water. What the tolerance lets fall below zero is reported as zero. */
    void probe(String place, Water water, Untreated untreated) {
        Expr[] shown = Water.each(components(), k -> water.concentrations()[k].positive());
        probe(place, "flow", "m3/d", water.flow());
        biology.carried().forEach(
                quantity -> probe(place, quantity, biology.unit(quantity), measure(quantity, shown, untreated)));
    }

    /** The same for a place that holds no water, and so has a quality only while some passes. */
    void probePassing(String place, Water water, Untreated untreated) {
        probe(place, water, untreated);
        Expr wet = water.flow().plus(-LEAST_FLOW).step();
        biology.carried().forEach(
                quantity -> wetProbes.put(new Column(place + "." + quantity, biology.unit(quantity)), wet));
    }
}
