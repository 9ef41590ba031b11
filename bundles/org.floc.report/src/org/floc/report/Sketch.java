package org.floc.report;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Numbers;
import org.floc.model.Blower;
import org.floc.model.Element;
import org.floc.model.Header;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Mixer;
import org.floc.model.Outfall;
import org.floc.model.Plant;
import org.floc.model.Pump;
import org.floc.model.Separator;
import org.floc.model.Settler;
import org.floc.model.Splitter;
import org.floc.model.Vessel;
import org.floc.model.flow.Wiring;

/** The plant's diagram in plain shapes. Elements without a placement stand in rows below the others. */
final class Sketch {
    private static final int MARGIN = 40;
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
        double width = box.width();
        double height = box.height();
        Element element = box.element();
        if (element instanceof Settler || element instanceof Separator) {
            outline(box, "tank", 0, 0, width, 0, width, height * 0.6, width / 2, height, 0, height * 0.6);
        } else if (element instanceof Influent || element instanceof Outfall) {
            outline(box, "fitting", 0, 6, width - 14, 6, width, 20, width - 14, 34, 0, 34);
        } else if (element instanceof Splitter || element instanceof Mixer) {
            outline(box, "fitting", 0, 20, 20, 0, 40, 20, 20, 40);
        } else {
            page.empty("rect", "x", box.x(), "y", box.y(), "width", width, "height", height,
                    "rx", width == height || element instanceof Header ? height / 2 : 6,
                    "class", element instanceof Vessel ? "tank" : "fitting");
        }
        if (element instanceof Pump || element instanceof Blower) {
            outline(box, "fitting", 10, 3, 40, 20, 10, 37);
        }
        double middle = box.x() + width / 2;
        if (element instanceof Vessel vessel) {
            page.leaf("text", Numbers.format(vessel.getVolume()) + " m³", "x", middle, "y", box.y() + height / 2 + 5,
                    "class", "middle");
        }
        page.leaf("text", Markup.shorten(element.getName(), 18), "x", middle,
                "y", box.footprint().hasPortBelow() ? box.y() - 8 : box.y() + height + 17, "class", "middle name");
    }

    private void outline(Box box, String style, double... corners) {
        page.empty("polygon", "class", style, "points", spell(IntStream.range(0, corners.length / 2)
                .mapToObj(i -> box.at(corners[2 * i], corners[2 * i + 1])).toList()));
    }

    private static String spell(List<Box.Point> points) {
        return points.stream().map(point -> Markup.pixels(point.x()) + "," + Markup.pixels(point.y()))
                .collect(Collectors.joining(" "));
    }
}
