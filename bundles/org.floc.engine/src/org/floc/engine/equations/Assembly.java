package org.floc.engine.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.floc.data.Column;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Rates;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.model.Element;
import org.floc.model.Vessel;
import org.floc.model.edit.Entries;
import org.floc.model.flow.Signals;

/** The equations of a plant while its units write them. */
final class Assembly {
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
    final Levers levers;
    private final Map<String, Expr[]> weights = new LinkedHashMap<>();

    Assembly(Biology biology, Signals signals) {
        this.biology = biology;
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

    void probe(String place, String quantity, String unit, Expr value) {
        probes.put(new Column(place + "." + quantity, unit), value);
    }

    /** Reports a stream. What the tolerance lets fall below zero is reported as zero. */
    void probe(String place, Water water) {
        Expr[] shown = Water.each(components(), k -> water.concentrations()[k].positive());
        probe(place, "flow", "m3/d", water.flow());
        weights.keySet().forEach(quantity -> probe(place, quantity, biology.unit(quantity), measure(quantity, shown)));
    }
}
