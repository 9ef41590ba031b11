package org.floc.engine.equations;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Pump;
import org.floc.model.StorageTank;
import org.floc.model.flow.Driver;
import org.floc.model.flow.FlowNetwork;
import org.floc.model.flow.Wiring;

/** The flows and concentrations in the pipes, each worked out from the units when it is first asked for. */
final class Pipework {
    final Wiring wiring;
    final Map<Element, Unit> units = new LinkedHashMap<>();
    private final Assembly assembly;
    private final FlowNetwork network;
    private final Map<Link, Water> waters = new HashMap<>();
    private final Map<Link, Expr> flows = new HashMap<>();
    private final Map<Element, Water> inlets = new HashMap<>();
    /** By store, the drivers that draw from it, and how much for each m³ of their own. */
    private final Map<StorageTank, Map<Driver, Double>> draws = new LinkedHashMap<>();
    private final Map<Driver, Expr> driven = new HashMap<>();

    Pipework(Plant plant, Assembly assembly) {
        this.assembly = assembly;
        wiring = new Wiring(plant);
        network = new FlowNetwork(plant, wiring);
        for (Element element : plant.getElements()) {
            if (element instanceof StorageTank store) {
                Map<Driver, Double> weights = new LinkedHashMap<>();
                wiring.at(store, "out").forEach(pipe -> network.flow(pipe).forEach(
                        (driver, weight) -> weights.merge(driver, weight, Double::sum)));
                weights.entrySet().removeIf(entry -> entry.getValue() <= 0);
                weights.keySet().removeIf(driver -> !(driver.element() instanceof Pump || "in".equals(driver.port())));
                draws.put(store, weights);
            }
        }
    }

    /** The flow through a port, over all its pipes. */
    Expr flow(Element element, String port) {
        return assembly.graph.sum(wiring.at(element, port).stream().map(this::flow));
    }

    /** The streams that enter an element, one for each pipe. */
    List<Water> arriving(Element element) {
        return wiring.pipesInto(element).stream().map(this::water).toList();
    }

    /** All that enters an element, mixed. */
    Water inlet(Element element) {
        if (!inlets.containsKey(element)) {
            inlets.put(element, Water.mix(assembly.graph, arriving(element)));
        }
        return inlets.get(element);
    }

    /** What would be drawn from a store if it had enough. */
    Expr demand(StorageTank store) {
        return combine(draws.get(store), driver -> units.get(driver.element()).demand(driver.port()));
    }

    List<StorageTank> storesFeeding(Driver driver) {
        return draws.keySet().stream().filter(store -> draws.get(store).containsKey(driver)).toList();
    }

    /** Sets an alarm on each pipe whose flow is a difference, and so could turn negative. */
    void watchDirections() {
        for (Link pipe : wiring.pipes()) {
            String takers = network.flow(pipe).entrySet().stream().filter(term -> term.getValue() < 0)
                    .map(term -> term.getKey().element().getName()).collect(Collectors.joining(" and "));
            if (!takers.isEmpty()) {
                assembly.alarms.put(new Alarm(pipe.getSource().getName(), "the flow to " + pipe.getTarget().getName()
                        + " turns negative on day {day}, because more is drawn than arrives. Lower the flow of "
                        + takers + ".", true), flow(pipe).plus(1e-3));
            }
        }
    }

    private Water water(Link pipe) {
        if (!waters.containsKey(pipe)) {
            waters.put(pipe, new Water(flow(pipe), units.get(pipe.getSource()).outlet(pipe.getSourcePort())));
        }
        return waters.get(pipe);
    }

    private Expr flow(Link pipe) {
        return flows.computeIfAbsent(pipe, key -> combine(network.flow(pipe), this::granted));
    }

    /** What a driver gets: what it wants, unless a store that it draws from runs dry. */
    private Expr granted(Driver driver) {
        return driven.computeIfAbsent(driver, key -> storesFeeding(driver).stream()
                .map(store -> ((StoreUnit) units.get(store)).share()).reduce(Expr::min).orElse(assembly.graph.one())
                .times(units.get(driver.element()).demand(driver.port())));
    }

    private Expr combine(Map<Driver, Double> weights, Function<Driver, Expr> flow) {
        return assembly.graph.sum(weights.entrySet().stream()
                .map(term -> flow.apply(term.getKey()).times(assembly.graph.factor(term.getValue()))));
    }
}
