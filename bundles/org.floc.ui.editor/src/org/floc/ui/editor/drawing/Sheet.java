package org.floc.ui.editor.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.Link;
import org.floc.model.Note;
import org.floc.model.Placement;
import org.floc.model.Plant;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Medium;

/** The whole drawing of a plant, as the plant was when the sheet was made. */
public final class Sheet {
    private final Map<Note, Sticky> stickies = new LinkedHashMap<>();
    private final Map<Element, Glyph> glyphs = new LinkedHashMap<>();
    private final Map<Link, Wire> wires = new LinkedHashMap<>();
    private final Map<Link, List<Point>> bends = new HashMap<>();
    private final List<Rectangle> obstacles;

    public Sheet(Plant plant) {
        Wiring wiring = new Wiring(plant);
        Map<Element, Placement> placements = new HashMap<>();
        plant.getDiagram().getPlacements().forEach(each -> placements.putIfAbsent(each.getElement(), each));
        plant.getDiagram().getNotes().forEach(note -> stickies.put(note, Sticky.of(note)));
        for (Element element : plant.getElements()) {
            glyphs.put(element, Glyph.of(element,
                    placements.computeIfAbsent(element, key -> FlocFactory.eINSTANCE.createPlacement()), wiring));
        }
        plant.getDiagram().getRoutes().forEach(route -> bends.putIfAbsent(route.getLink(),
                route.getBendPoints().stream().map(bend -> new Point(bend.getX(), bend.getY())).toList()));
        obstacles = glyphs.values().stream().map(Glyph::obstacle).toList();
        for (Link link : plant.getLinks()) {
            if (glyphs.containsKey(link.getSource()) && glyphs.containsKey(link.getTarget())) {
                wires.put(link, wire(glyphs.get(link.getSource()).terminal(link.getSourcePort()),
                        glyphs.get(link.getTarget()).terminal(link.getTargetPort()),
                        bends.getOrDefault(link, List.of()), wiring.medium(link), obstacles));
            }
        }
    }

    /** The line that a new link would get. */
    public Wire wire(Terminal from, Terminal to, Medium medium) {
        return wire(from, to, List.of(), medium, obstacles);
    }

    private static Wire wire(Terminal from, Terminal to, List<Point> corners, Medium medium, List<Rectangle> avoided) {
        int lane = medium == Medium.WATER ? 0 : medium == Medium.SLUDGE ? -10 : 10;
        return new Wire(corners.isEmpty() ? Router.around(from, to, avoided, lane) : Router.through(from, to, corners),
                medium, false);
    }

    public Map<Element, Glyph> glyphs() {
        return Collections.unmodifiableMap(glyphs);
    }

    /** Of the links that have both ends. */
    public Map<Link, Wire> wires() {
        return Collections.unmodifiableMap(wires);
    }

    /** The symbol of an element, or the paper of a note. */
    public Optional<Rectangle> box(EObject object) {
        return Optional.ofNullable(glyphs.get(object)).map(Glyph::box)
                .or(() -> Optional.ofNullable(stickies.get(object)).map(sticky -> sticky.box().getCopy()));
    }

    /** What would look different if the elements and notes were moved. */
    public List<Drawn> moved(Collection<? extends EObject> objects, int dx, int dy) {
        Map<Element, Glyph> shifted = new HashMap<>();
        List<Drawn> changed = new ArrayList<>();
        for (EObject object : objects) {
            if (object instanceof Element element && glyphs.containsKey(element)) {
                shifted.put(element, glyphs.get(element).moved(dx, dy));
            } else if (object instanceof Note note && stickies.containsKey(note)) {
                changed.add(new Sticky(stickies.get(note).box().getTranslated(dx, dy), stickies.get(note).text()));
            }
        }
        changed.addAll(shifted.values());
        Function<Element, Glyph> after = element -> shifted.getOrDefault(element, glyphs.get(element));
        List<Rectangle> avoided = glyphs.keySet().stream().map(after).map(Glyph::obstacle).toList();
        wires.forEach((link, wire) -> {
            boolean source = shifted.containsKey(link.getSource());
            boolean target = shifted.containsKey(link.getTarget());
            if (source && target) {
                changed.add(new Wire(wire.points().stream().map(point -> point.getTranslated(dx, dy)).toList(),
                        wire.medium(), false));
            } else if (source || target) {
                changed.add(wire(after.apply(link.getSource()).terminal(link.getSourcePort()),
                        after.apply(link.getTarget()).terminal(link.getTargetPort()),
                        bends.getOrDefault(link, List.of()), wire.medium(), avoided));
            }
        });
        return changed;
    }

    public Rectangle bounds() {
        return all().map(Drawn::bounds).reduce(Rectangle::union).orElseGet(() -> new Rectangle(0, 0, 1, 1));
    }

    public void draw(Pen pen) {
        all().forEach(each -> each.draw(pen));
    }

    private Stream<Drawn> all() {
        return Stream.of(stickies.values(), glyphs.values(), wires.values()).flatMap(Collection::stream);
    }
}
