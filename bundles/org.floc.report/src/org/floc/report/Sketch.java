package org.floc.report;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.ElementKind;
import org.floc.model.kind.Kinds;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Footprint;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Shape;

/** The plant's diagram, with the editor's symbols. Elements without a placement stand in rows below the others. */
final class Sketch {
    private static final int MARGIN = 50;
    /** The height of a line of text, and how far the middle of a caption is from a symbol that it stands beside. */
    private static final int LINE = 15;
    private static final int BESIDE = 40;
    private static final int IN_A_ROW = 6;
    private static final int PITCH = 170;

    private final Markup page;
    private final Wiring wiring;
    private final Map<Element, Box> boxes = new LinkedHashMap<>();
    private final Map<Link, List<Box.Point>> ways = new LinkedHashMap<>();

    Sketch(Markup page, Plant plant) {
        this.page = page;
        wiring = new Wiring(plant);
        plant.getDiagram().getPlacements().stream().filter(place -> place.getElement() != null).forEach(place -> boxes
                .put(place.getElement(), Box.of(place.getElement(), place.getX(), place.getY(), place.isFlipped())));
        double below = boxes.values().stream().mapToDouble(Box::y).max().orElse(0) + PITCH;
        List<Element> loose = plant.getElements().stream().filter(element -> !boxes.containsKey(element)).toList();
        for (int i = 0; i < loose.size(); i++) {
            int row = i / IN_A_ROW;
            boxes.put(loose.get(i), Box.of(loose.get(i), i % IN_A_ROW * PITCH, below + row * PITCH, false));
        }
        for (Link link : plant.getLinks()) {
            if (boxes.containsKey(link.getSource()) && boxes.containsKey(link.getTarget())) {
                ways.put(link, Pipes.lay(link, plant.getDiagram().getRoutes().stream()
                        .filter(route -> route.getLink() == link).flatMap(route -> route.getBendPoints().stream())
                        .map(bend -> new Box.Point(bend.getX(), bend.getY())).toList(), boxes));
            }
        }
    }

    void draw() {
        List<Box.Point> points = Stream.concat(ways.values().stream().flatMap(List::stream), boxes.values().stream()
                .flatMap(box -> Stream.of(box.at(0, 0), box.at(box.width(), box.height())))).toList();
        if (points.isEmpty()) {
            return;
        }
        DoubleSummaryStatistics xs = points.stream().mapToDouble(Box.Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = points.stream().mapToDouble(Box.Point::y).summaryStatistics();
        page.in("figure", () -> page.svg("The plant", xs.getMax() - xs.getMin() + 2 * MARGIN,
                ys.getMax() - ys.getMin() + 2 * MARGIN, () -> page.in("g", () -> {
                    ways.forEach(this::link);
                    boxes.values().forEach(this::symbol);
                }, "transform", "translate(" + spell(List.of(new Box.Point(MARGIN - xs.getMin(), MARGIN - ys.getMin())))
                        + ")")), "class", "plant");
    }

    private void link(Link link, List<Box.Point> way) {
        String medium = wiring.medium(link).word();
        page.empty("polyline", "points", spell(way), "class", "pipe " + medium);
        if (way.size() > 1) {
            Box.Point tip = way.getLast();
            double dx = Math.signum(tip.x() - way.get(way.size() - 2).x());
            double dy = Math.signum(tip.y() - way.get(way.size() - 2).y());
            page.empty("polygon", "class", "arrow " + medium, "points", spell(List.of(tip,
                    new Box.Point(tip.x() - 9 * dx - 4 * dy, tip.y() - 9 * dy - 4 * dx),
                    new Box.Point(tip.x() - 9 * dx + 4 * dy, tip.y() - 9 * dy + 4 * dx))));
        }
    }

    private void symbol(Box box) {
        Element element = box.element();
        ElementKind kind = Kinds.of(element);
        box.symbol().shapes(kind.look(element, wiring)).forEach(shape -> shape(box, shape));
        Footprint room = box.symbol().footprint();
        String caption = kind.caption(element);
        double middle = box.at(room.isUpright() ? box.width() + BESIDE : box.width() / 2, 0).x();
        double top = room.isUpright() ? box.y() + LINE
                : room.hasPortBelow() ? box.y() - 8 - (caption.isBlank() ? 0 : LINE) : box.y() + box.height() + 17;
        page.leaf("text", Markup.shorten(element.getName(), 18), "x", middle, "y", top, "class", "middle name");
        if (!caption.isBlank()) {
            page.leaf("text", Markup.shorten(caption, 22), "x", middle, "y", top + LINE, "class", "middle figure");
        }
    }

    private void shape(Box box, Shape shape) {
        switch (shape) {
            case Shape.Area area -> page.empty("path", "d", path(box, area.contour()), "fill", hex(area.ink()));
            case Shape.Stroke line -> page.empty("path", "d", path(box, line.contour()), "fill", "none",
                    "stroke", hex(line.ink()), "stroke-width", line.width());
            case Shape.Letters letters -> page.leaf("text", letters.text(), "x", box.at(letters.x(), 0).x(),
                    "y", box.y() + letters.y() + 5, "class", "middle letters");
        }
    }

    private static String path(Box box, Contour contour) {
        return contour.svg(x -> box.at(x, 0).x(), y -> box.y() + y);
    }

    private static String hex(Ink ink) {
        return "#%06x".formatted(ink.light());
    }

    private static String spell(List<Box.Point> points) {
        return points.stream().map(point -> Markup.pixels(point.x()) + "," + Markup.pixels(point.y()))
                .collect(Collectors.joining(" "));
    }
}
