package org.floc.engine.equations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.engine.unit.UnitKind;
import org.floc.engine.unit.Water;
import org.floc.kinetics.Biology;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.StorageTank;
import org.floc.model.flow.Driver;
import org.floc.model.flow.FlowNetwork;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.Kinds;
import org.floc.model.validation.Problem;

/** The flows and concentrations in the pipes, each worked out from the units when it is first asked for. */
final class Pipework {
    final Wiring wiring;
    final Map<Element, ElementContext> contexts = new LinkedHashMap<>();
    private final Assembly assembly;
    private final FlowNetwork network;
    private final Map<Link, Water> waters = new HashMap<>();
    private final Map<Link, Expr> flows = new HashMap<>();
    private final Map<Element, Water> inlets = new HashMap<>();
    /** By store, the drivers that draw from it, and how much for each m³ of their own. */
    private final Map<StorageTank, Map<Driver, Double>> draws = new LinkedHashMap<>();
    private final Map<Element, Untreated> untreated = new HashMap<>();
    private final Map<Element, Expr> temperatures = new HashMap<>();
    /** The flows that units decide from their feed. */
    private final Map<Driver, Expr> solved = new HashMap<>();
    /** The elements whose feed is being mixed. */
    private final Set<Element> mixing = new HashSet<>();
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

    <T> T unit(Element element, Class<T> type) {
        return type.cast(contexts.get(element).unit());
    }

    /** Whether an element has a biology of its own at work, so that what leaves it is treated. */
    static boolean treats(Element element) {
        return Kinds.flows(element).holdsWater() && Kinds.of(element) instanceof UnitKind kind
                && kind.modelUse() != UnitKind.ModelUse.OF_FEED;
    }

    /** Works out the flows that depend on what their unit is fed. It comes before any unit writes its equations. */
    void solveFlows() {
        List<Driver> open = network.drivers().stream()
                .filter(driver -> Kinds.flows(driver.element()).passesOn() && !Rationing.canYield(driver)).toList();
        if (open.isEmpty()) {
            return;
        }
        open.forEach(driver -> solved.put(driver, assembly.parameter(0)));
        List<Driver> looped = new ArrayList<>();
        List<Expr> found = FlowLoops.solve(open.stream().map(solved::get).toList(),
                open.stream().map(this::asked).toList(), place -> looped.add(open.get(place)));
        IntStream.range(0, open.size()).forEach(place -> solved.put(open.get(place), found.get(place)));
        Stream.of(waters, flows, inlets, untreated, temperatures).forEach(Map::clear);
        rationing.forget();
        for (Driver driver : looped) {
            Expr miss = asked(driver).minus(solved.get(driver));
            assembly.alarms.put(new Alarm(driver.element().getName(), "on day {day} the flow at \"" + driver.port()
                    + "\" is not the one that it should be, because that flow comes round to its own feed. Put a "
                    + "storage tank and a pump in the loop.", false),
                    solved.get(driver).times(1e-3).plus(1e-6).minus(miss.max(miss.negate())));
        }
    }

    private Expr asked(Driver driver) {
        return contexts.get(driver.element()).demand(driver.port()).positive();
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
            if (!mixing.add(element)) {
                throw new UnitFailure(Problem.error(element, "", "its feed depends on itself, because no unit in its "
                        + "loop holds water. Lead the loop through a tank."), null);
            }
            inlets.put(element, mix(element, wiring.pipesInto(element)));
            mixing.remove(element);
        }
        return inlets.get(element);
    }

    /** What some of the pipes into an element carry, mixed. */
    Water mix(Element element, List<Link> some) {
        Biology biology = assembly.models.arriving(element);
        return !some.isEmpty() ? Water.mix(some.stream().map(this::water).toList())
                : new Water(biology, assembly.graph.zero(), Water.each(biology.components().size(),
                        k -> assembly.graph.zero()), assembly.temperatures.ofInfluents);
    }

    /** That at an outlet. */
    Expr temperature(Element element, String port) {
        return assembly.temperatures.areFollowed ? contexts.get(element).temperature(port)
                : assembly.temperatures.ofInfluents;
    }

    /** That of all that enters an element. Where it comes round with no tank to hold it, it is the influents'. */
    Expr temperatureInto(Element element) {
        List<Link> feeds = wiring.pipesInto(element);
        if (temperatures.putIfAbsent(element, assembly.temperatures.ofInfluents) == null && !feeds.isEmpty()) {
            temperatures.put(element, Water.mix(feeds.stream().map(pipe -> new Water(assembly.biology(), flow(pipe),
                    new Expr[0], temperature(pipe.getSource(), pipe.getSourcePort()))).toList()).temperature());
        }
        return temperatures.get(element);
    }

    /** Counts the activated sludge in a pipe as leaving the plant's sludge. */
    void countSludgeLeaving(Link pipe) {
        Water water = water(pipe);
        assembly.ledger.add(Account.Kind.SLUDGE_LEAVING, "", water.flow()
                .times(assembly.terms(water.biology()).measure("TSS", water.concentrations()))
                .times(untreated(pipe).activated()));
    }

    /** How much of what a pipe carries has passed no reactor. */
    Untreated untreated(Link pipe) {
        return contexts.get(pipe.getSource()).untreated();
    }

    /** The same for all that enters an element. */
    Untreated untreatedInto(Element element) {
        // Water that comes round counts as treated.
        if (untreated.putIfAbsent(element, Untreated.of(part -> assembly.graph.zero())) == null) {
            untreated.put(element, Untreated.mix(arriving(element),
                    wiring.pipesInto(element).stream().map(this::untreated).toList(), assembly));
        }
        return untreated.get(element);
    }

    /** All that lies upstream of an element, as far as the first that {@link #treats} its water. */
    Set<Element> origins(Element element) {
        Set<Element> found = new HashSet<>();
        Deque<Link> open = new ArrayDeque<>(wiring.pipesInto(element));
        while (!open.isEmpty()) {
            Element source = open.pop().getSource();
            if (found.add(source) && !treats(source)) {
                open.addAll(wiring.pipesInto(source));
            }
        }
        return found;
    }

    /** What would be drawn from a store if it had enough. */
    Expr demand(StorageTank store) {
        return combine(draws.get(store), driver -> contexts.get(driver.element()).demand(driver.port()));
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
                        + " turns negative on day {day}, because too much is led off by " + takers
                        + ". Lead less off there, or give the water another way.", true), flow(pipe).plus(1e-3));
            }
        }
    }

    Water water(Link pipe) {
        if (!waters.containsKey(pipe)) {
            waters.put(pipe, contexts.get(pipe.getSource()).leaving(pipe.getSourcePort(), flow(pipe)));
        }
        return waters.get(pipe);
    }

    private Expr flow(Link pipe) {
        if (!flows.containsKey(pipe)) {
            flows.put(pipe, combine(network.flow(pipe), rationing::granted));
        }
        return flows.get(pipe);
    }

    /** What a driver asks of the pipes: its demand, unless a store that it draws from runs dry. */
    private Expr wanted(Driver driver) {
        if (driver.pipe() != null) {
            return unit(driver.element(), DistributorUnit.class).flow(driver.pipe());
        }
        return solved.containsKey(driver) ? solved.get(driver) : storesFeeding(driver).stream()
                .map(store -> unit(store, StoreUnit.class).share()).reduce(Expr::min).orElse(assembly.graph.one())
                .times(contexts.get(driver.element()).demand(driver.port()));
    }

    private Expr combine(Map<Driver, Double> weights, Function<Driver, Expr> flow) {
        return assembly.graph.sum(weights.entrySet().stream()
                .map(term -> flow.apply(term.getKey()).times(assembly.graph.factor(term.getValue()))));
    }
}
