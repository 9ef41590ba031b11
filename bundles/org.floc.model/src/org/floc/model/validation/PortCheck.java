package org.floc.model.validation;

import java.util.List;
import java.util.Optional;

import org.floc.data.Suggestions;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Sensor;
import org.floc.model.flow.LinkRules;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Labels;
import org.floc.model.meta.Port;

/** Every link joins two ports that fit, and every port has as many links as it needs and takes. */
record PortCheck(Wiring wiring, List<Problem> problems) {
    void check(Plant plant) {
        if (plant.getElements().isEmpty()) {
            problems.add(Problem.error(plant, "", "it has no elements. Add an influent, a reactor and an outfall."));
        }
        plant.getLinks().forEach(this::check);
        for (Element element : plant.getElements()) {
            Port.of(element).forEach(port -> check(element, port));
        }
    }

    private void check(Link link) {
        Optional<Port> outlet = end(link, "source", link.getSource(), link.getSourcePort());
        Optional<Port> inlet = end(link, "target", link.getTarget(), link.getTargetPort());
        if (outlet.isPresent() && inlet.isPresent()) {
            LinkRules.mismatch(link.getSource(), outlet.get(), link.getTarget(), inlet.get()).ifPresent(
                    reason -> problems.add(Problem.error(link, "", reason + " Reconnect or remove the link.")));
        }
    }

    private Optional<Port> end(Link link, String side, Element element, String name) {
        if (element == null) {
            problems.add(Problem.error(link, side, "it has no " + side + ". Give it one, or remove the link."));
            return Optional.empty();
        }
        Optional<Port> port = Port.find(element, name);
        if (port.isEmpty()) {
            List<String> known = Port.of(element).stream().map(Port::name).toList();
            problems.add(Problem.error(link, side + "Port", Labels.place(element) + " has no port \"" + name + "\". "
                    + Suggestions.hint(String.valueOf(name), known)));
        }
        return port;
    }

    private void check(Element element, Port port) {
        int links = wiring.at(element, port.name()).size();
        if (links == 0 && !port.optional()) {
            problems.add(Problem.error(element, port.name(),
                    "port \"" + port.name() + "\" is open. " + wayOut(element, port)));
        } else if (links > 1 && !port.many()) {
            problems.add(Problem.error(element, port.name(), LinkRules.taken(port)));
        }
    }

    private static String wayOut(Element element, Port port) {
        return switch (port.medium()) {
            case AIR -> port.inlet() ? "Link a blower to it." : "Link it to what it aerates.";
            case SIGNAL -> !port.inlet() ? "Link it to what it moves."
                    : element instanceof Sensor ? "Link the element to be measured to it." : "Link a controller to it.";
            default -> port.inlet() ? "Lead a pipe to it." : "Lead it to another element, or to an outfall.";
        };
    }
}
