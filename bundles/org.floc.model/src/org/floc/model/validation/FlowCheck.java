package org.floc.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.data.Numbers;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.flow.Driver;
import org.floc.model.flow.FlowNetwork;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Labels;

/** Every flow is decided exactly once, none runs backwards, and every loop holds some water. */
record FlowCheck(Wiring wiring, List<Problem> problems) {
    void check(Plant plant) {
        FlowNetwork network = new FlowNetwork(plant, wiring);
        reportUndetermined(network.undetermined());
        network.conflicts().forEach(this::reportConflict);
        if (network.undetermined().isEmpty() && network.conflicts().isEmpty()) {
            wiring.pipes().forEach(pipe -> checkDirection(pipe, network.flow(pipe)));
        }
        Set<Element> done = new HashSet<>();
        plant.getElements().forEach(element -> findLoops(element, new ArrayList<>(), done));
    }

    /** Blames the elements at which there is a choice; the pipes downstream only inherit it. */
    private void reportUndetermined(List<Link> pipes) {
        Map<Element, List<Link>> bySource = pipes.stream()
                .collect(Collectors.groupingBy(Link::getSource, LinkedHashMap::new, Collectors.toList()));
        List<Element> blamed = bySource.keySet().stream().filter(source -> bySource.get(source).size() > 1
                || !Kinds.flows(source).passesOn() && Kinds.flows(source).shares().isEmpty()).toList();
        for (Element source : blamed.isEmpty() ? bySource.keySet().stream().limit(1).toList() : blamed) {
            String wayOut = Kinds.of(source).howToDecideFlow();
            String targets = names(bySource.get(source).stream().map(Link::getTarget));
            problems.add(Problem.error(source, "", "the flow to " + targets + " is undetermined. " + wayOut));
        }
    }

    private void reportConflict(List<Driver> drivers) {
        boolean batch = drivers.stream().anyMatch(driver -> driver.element() instanceof BatchReactor);
        String wayOut = batch ? "Put a storage tank between them, supply the influent on demand, or let a pump follow."
                : "Let a pump follow, leave a splitter's share empty, or give the water another way out.";
        if (drivers.stream().anyMatch(each -> each.element() instanceof BatchReactor && "in".equals(each.port()))) {
            wayOut += " For a batch reactor that takes whatever arrives, set intake to arriving.";
        }
        problems.add(Problem.error(drivers.getLast().element(), "", "a flow is decided twice, or has nowhere to go, at "
                + names(drivers.stream().map(Driver::element)) + ". " + wayOut));
    }

    /** Only constant flows can be judged here; a run watches the others. */
    private void checkDirection(Link pipe, Map<Driver, Double> weights) {
        double flow = 0;
        double scale = 0;
        for (Map.Entry<Driver, Double> term : weights.entrySet()) {
            Element driving = term.getKey().element();
            double part = term.getValue() * Kinds.of(driving).constantFlow(driving, wiring).orElse(Double.NaN);
            flow += part;
            scale += Math.abs(part);
        }
        List<Element> takers = weights.keySet().stream().filter(driver -> weights.get(driver) < 0)
                .map(Driver::element).toList();
        if (flow < -1e-9 * scale && !takers.isEmpty() && wiring.pipesOutOf(pipe.getSource()).size() > 1) {
            problems.add(Problem.error(pipe.getSource(), pipe.getSourcePort(), "the flow to "
                    + Labels.place(pipe.getTarget()) + " would be " + Numbers.format(flow)
                    + " m³/d, because more is drawn than arrives. Lower the flow of " + names(takers.stream()) + "."));
        }
    }

    private void findLoops(Element element, List<Element> path, Set<Element> done) {
        if (path.contains(element)) {
            problems.add(Problem.error(element, "", "the loop through "
                    + names(path.stream().skip(path.indexOf(element))) + " has no tank in it. Lead it through one."));
        } else if (!Kinds.flows(element).holdsWater() && done.add(element)) {
            path.add(element);
            wiring.pipesOutOf(element).forEach(pipe -> findLoops(pipe.getTarget(), path, done));
            path.removeLast();
        }
    }

    private static String names(Stream<Element> elements) {
        return elements.distinct().map(Labels::place).collect(Collectors.joining(" and "));
    }
}
