package org.floc.engine.equations;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Reactor;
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
    private final Map<Element, Untreated> untreated = new HashMap<>();
    private final Rationing rationing;

    Pipework(Plant plant, Assembly assembly) {
        this.assembly = assembly;
        wiring = new Wiring(plant);
        network = new FlowNetwork(plant, wiring);
        rationing = new Rationing(assembly, wiring.pipes().stream().map(network::flow), this::wanted);
        for (Element element : plant.getElements()) {
            if (element instanceof StorageTank store) {
                Map<Driver, Double> weights = new LinkedHashMap<>();
                wiring.at(store, "out").forEach(pipe -> network.flow(pipe).forEach(
                        (driver, weight) -> weights.merge(driver, weight, Double::sum)));
                weights.entrySet().removeIf(entry -> entry.getValue() <= 0);
                weights.keySet().removeIf(driver -> !Rationing.canYield(driver));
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

    /** How much of what a pipe carries has passed no reactor. */
    Untreated untreated(Link pipe) {
        return units.get(pipe.getSource()).untreated();
    }

    /** The same for all that enters an element. */
    Untreated untreatedInto(Element element) {
        if (!untreated.containsKey(element)) {
            untreated.put(element, Untreated.mix(arriving(element),
                    wiring.pipesInto(element).stream().map(this::untreated).toList(), assembly));
        }
        return untreated.get(element);
    }

    /** All that lies upstream of an element, as far as the first reactors. */
    Set<Element> origins(Element element) {
        Set<Element> found = new HashSet<>();
        Deque<Link> open = new ArrayDeque<>(wiring.pipesInto(element));
        while (!open.isEmpty()) {
            Element source = open.pop().getSource();
            if (found.add(source) && !(source instanceof Reactor)) {
                open.addAll(wiring.pipesInto(source));
            }
        }
        return found;
    }

    /** What would be drawn from a store if it had enough. */
    Expr demand(StorageTank store) {
        return combine(draws.get(store), driver -> units.get(driver.element()).demand(driver.port()));
    }

    List<StorageTank> storesFeeding(Driver driver) {
        return draws.keySet().stream().filter(store -> draws.get(store).containsKey(driver)).toList();
    }

    /** Sets an alarm on each pipe whose flow is a difference. It turns negative where what takes cannot yield. */
    void watchDirections() {
        for (Link pipe : wiring.pipes()) {
            String takers = network.flow(pipe).entrySet().stream().filter(term -> term.getValue() < 0)
                    .map(term -> term.getKey().element().getName()).collect(Collectors.joining(" and "));
            if (!takers.isEmpty()) {
                assembly.alarms.put(new Alarm(pipe.getSource().getName(), "the flow to " + pipe.getTarget().getName()
                        + " turns negative on day {day}, because of the flow of " + takers
                        + ". Lower that, or give the water another way.", true), flow(pipe).plus(1e-3));
            }
        }
    }

    Water water(Link pipe) {
        if (!waters.containsKey(pipe)) {
            waters.put(pipe, new Water(flow(pipe), units.get(pipe.getSource()).outlet(pipe.getSourcePort())));
        }
        return waters.get(pipe);
    }

    private Expr flow(Link pipe) {
        return flows.computeIfAbsent(pipe, key -> combine(network.flow(pipe), rationing::granted));
    }

    /** What a driver asks of the pipes: its demand, unless a store that it draws from runs dry. */
    private Expr wanted(Driver driver) {
        return storesFeeding(driver).stream().map(store -> ((StoreUnit) units.get(store)).share()).reduce(Expr::min)
                .orElse(assembly.graph.one()).times(units.get(driver.element()).demand(driver.port()));
    }

    private Expr combine(Map<Driver, Double> weights, Function<Driver, Expr> flow) {
        return assembly.graph.sum(weights.entrySet().stream()
                .map(term -> flow.apply(term.getKey()).times(assembly.graph.factor(term.getValue()))));
    }
}
