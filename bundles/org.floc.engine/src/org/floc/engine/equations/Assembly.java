package org.floc.engine.equations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.engine.unit.EnergyUse;
import org.floc.engine.unit.Water;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.model.Element;
import org.floc.model.Limit;
import org.floc.model.LimitMeasure;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.flow.Signals;

/** The equations of a plant while its units write them. */
final class Assembly {
    /** A smaller flow, in m³/d, is rounding. */
    private static final double LEAST_FLOW = 1e-7;

    final Graph graph = new Graph();
    final StreamModels models;
    final Ledger ledger;
    final Expr clock;
    final Temperatures temperatures;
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
    final List<Inlet> inlets = new ArrayList<>();
    /** For a probe, or for the place of a signal, what is 1 while water passes there, and 0 while none does. */
    final Map<Column, Expr> wetProbes = new HashMap<>();
    final Map<Integer, Expr> wetSignals = new HashMap<>();
    /** The reactors whose oxygen set point has been queried before the run. */
    final Set<Reactor> pastSaturation = new HashSet<>();
    final Levers levers;
    /** The quantities whose removal can be reported. */
    private final List<String> removed;
    private final Map<Biology, BiologyTerms> terms = new HashMap<>();
    private final Map<Expr, Stored> stored = new HashMap<>();

    /** Where a quantity is kept: it is so many times the state with an index. */
    private record Stored(int index, double scale) {
    }

    Assembly(Plant plant, Path folder, StreamModels models, Signals signals) {
        this.models = models;
        removed = Stream.concat(Content.LOADS.stream().map(Content::total), plant.getPermit().getLimits().stream()
                .filter(limit -> limit.getMeasure() == LimitMeasure.REMOVAL).map(Limit::getQuantity)).distinct()
                .toList();
        temperatures = new Temperatures(plant, folder, this);
        levers = new Levers(this, signals);
        ledger = new Ledger(graph);
        clock = state(new StateInfo("", "time", -1), 0);
        slope(clock, graph.one());
    }

    /** That of the plant, and so of its influents. */
    Biology biology() {
        return models.source().biology();
    }

    BiologyTerms terms(Biology biology) {
        return terms.computeIfAbsent(biology, key -> new BiologyTerms(key, temperatures.ofInfluents));
    }

    Expr parameter(double value) {
        return graph.parameter(value);
    }

    /** Counts the energy of an element, in kWh/d. */
    void energy(Element element, EnergyUse use, Expr perDay) {
        ledger.add(Account.Kind.ENERGY, use.word(), perDay);
        if (levers.isControlled(element)) {
            ledger.add(Account.Kind.CONTROLLED, "", perDay);
        }
    }

    Expr state(StateInfo info, double value) {
        return state(info, value, 1);
    }

    /** A quantity that is kept as a multiple of its scale, so that one tolerance suits all states. */
    Expr state(StateInfo info, double value, double scale) {
        Expr quantity = graph.state(states.size()).times(scale);
        stored.put(quantity, new Stored(states.size(), scale));
        states.add(new StateInfo(info.element(), info.quantity(), info.level(), scale));
        initial.add(value / scale);
        slopes.add(graph.zero());
        return quantity;
    }

    /** One state for each component. */
    Expr[] states(String element, Biology biology, double[] values, int level) {
        return Water.each(values.length, k -> state(new StateInfo(element, biology.components().get(k).name(), level),
                values[k], biology.scale(k)));
    }

    int index(Expr state) {
        return place(state).index;
    }

    void slope(Expr state, Expr perDay) {
        slopes.set(index(state), perDay.times(1 / place(state).scale));
    }

    /** Has an amount added to a state whenever a parameter has changed. */
    void jump(Expr state, Expr amount) {
        jumps.put(index(state), amount.times(1 / place(state).scale));
    }

    private Stored place(Expr state) {
        return Objects.requireNonNull(stored.get(state), "It gives a slope to something that is no state");
    }

    void carry(Account.Kind kind, List<String> items, Water water) {
        items.forEach(item -> ledger.add(kind, item,
                water.flow().times(terms(water.biology()).content(item, water.concentrations()))));
    }

    /** Counts the loads of a stream from which the removal follows. */
    void countLoads(Account.Kind kind, Water water, Untreated untreated) {
        removed.stream().filter(water.biology().quantities()::contains).forEach(quantity -> ledger.add(kind, quantity,
                water.flow().times(terms(water.biology()).measure(quantity, water.concentrations(), untreated))));
    }

    void probe(String place, String quantity, String unit, Expr value) {
        probes.put(new Column(place + "." + quantity, unit), value);
    }

    /** Reports water. What the tolerance lets fall below zero is reported as zero. */
    void probe(String place, Water water, Untreated untreated) {
        probe(place, "flow", "m3/d", water.flow());
        probes.putAll(quality(place, water, untreated));
    }

    /** The same for a place that holds no water, and so has a quality only while some passes. */
    void probePassing(String place, Water water, Untreated untreated) {
        probe(place, "flow", "m3/d", water.flow());
        Expr wet = water.flow().plus(-LEAST_FLOW).step();
        quality(place, water, untreated).forEach((column, value) -> {
            probes.put(column, value);
            wetProbes.put(column, wet);
        });
    }

    private Map<Column, Expr> quality(String place, Water water, Untreated untreated) {
        Biology biology = water.biology();
        Expr[] shown = Water.each(water.concentrations().length, k -> water.concentrations()[k].positive());
        Map<Column, Expr> quality = new LinkedHashMap<>();
        biology.carried().forEach(quantity -> quality.put(new Column(place + "." + quantity, biology.unit(quantity)),
                terms(biology).measure(quantity, shown, untreated)));
        if (temperatures.areFollowed) {
            quality.put(new Column(place + ".temperature", "degC"), water.temperature().positive());
        }
        return quality;
    }
}
