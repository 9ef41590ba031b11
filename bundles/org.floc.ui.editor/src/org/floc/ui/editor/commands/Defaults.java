package org.floc.ui.editor.commands;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.ElementKind;
import org.floc.model.kind.Kinds;

/** New elements and links, set so that a first plant runs as it is drawn. */
final class Defaults {
    private Defaults() {
    }

    /** An element with a name and an id that are free in the plant. It is not added. */
    static Element element(Plant plant, ElementKind kind) {
        Element element = Kinds.create(kind);
        element.setId(Plants.freeId(plant, "e"));
        element.setName(Plants.unused(kind.stem(), names(plant)));
        kind.prepare(element);
        return element;
    }

    static Set<String> names(Plant plant) {
        return plant.getElements().stream().map(Element::getName).collect(Collectors.toCollection(HashSet::new));
    }

    /** Lets both ends of a new link set what it leaves no doubt about. */
    static void adaptTo(Plant plant, Link link) {
        Wiring wiring = new Wiring(plant);
        List.of(link.getTarget(), link.getSource()).forEach(end -> Kinds.of(end).adapt(end, link, wiring));
    }
}
