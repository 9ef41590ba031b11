package org.floc.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.floc.model.Element;
import org.floc.model.Link;

/** Lays a link in right angles: through its bend points, or else on the best of a few simple ways. */
final class Pipes {
    private static final double CLEARANCE = 30;

    private Pipes() {
    }

    static List<Box.Point> lay(Link link, List<Box.Point> bends, Map<Element, Box> boxes) {
        Box source = boxes.get(link.getSource());
        Box target = boxes.get(link.getTarget());
        List<Box.Point> start = source.stub(link.getSourcePort());
        List<Box.Point> end = target.stub(link.getTargetPort()).reversed();
        Box.Point from = start.getLast();
        Box.Point to = end.getFirst();
        if (!bends.isEmpty()) {
            return squared(Stream.of(start.subList(0, 1), bends, end.subList(1, 2)).flatMap(List::stream).toList());
        }
        Stream<List<Box.Point>> upright = DoubleStream.of((from.x() + to.x()) / 2, from.x(), to.x())
                .mapToObj(x -> List.of(new Box.Point(x, from.y()), new Box.Point(x, to.y())));
        Stream<List<Box.Point>> level = DoubleStream.of((from.y() + to.y()) / 2,
                Math.max(source.y() + source.height(), target.y() + target.height()) + CLEARANCE,
                Math.min(source.y(), target.y()) - CLEARANCE)
                .mapToObj(y -> List.of(new Box.Point(from.x(), y), new Box.Point(to.x(), y)));
        return Stream.concat(upright, level)
                .map(middle -> squared(Stream.of(start, middle, end).flatMap(List::stream).toList()))
                .min(Comparator.comparingDouble(way -> cost(way, boxes.values()))).orElseThrow();
    }

    /** Adds a corner between points that lie aslant, and drops a point that repeats the one before it. */
    private static List<Box.Point> squared(List<Box.Point> points) {
        List<Box.Point> way = new ArrayList<>(points.subList(0, 1));
        for (Box.Point point : points) {
            for (Box.Point next : List.of(new Box.Point(point.x(), way.getLast().y()), point)) {
                if (!next.equals(way.getLast())) {
                    way.add(next);
                }
            }
        }
        return way;
    }

    /** Its length, with a toll for each corner, and a high one for turning back or crossing a symbol. */
    private static double cost(List<Box.Point> way, Collection<Box> boxes) {
        double cost = 0;
        for (int i = 1; i < way.size(); i++) {
            Box.Point from = way.get(i - 1);
            Box.Point to = way.get(i);
            cost += Math.abs(to.x() - from.x()) + Math.abs(to.y() - from.y())
                    + 1000 * boxes.stream().filter(box -> box.isCrossedBy(from, to)).count();
            if (i > 1) {
                Box.Point before = way.get(i - 2);
                double ahead = (to.x() - from.x()) * (from.x() - before.x())
                        + (to.y() - from.y()) * (from.y() - before.y());
                cost += ahead > 0 ? 0 : ahead == 0 ? 30 : 500;
            }
        }
        return cost;
    }
}
