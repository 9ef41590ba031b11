package org.floc.ui.editor.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;

/** Finds the corners of lines that run at right angles. Every way has at least its two ends. */
public final class Router {
    private static final int STUB = 20;
    private static final int BEND_COST = 30;
    private static final int CROSSING_COST = 2_000;
    private static final int REVERSAL_COST = 100_000;

    private Router() {
    }

    /**
     * The cheapest way with one free segment between the stubs: short, with few bends, and around obstacles.
     *
     * @param lane shifts the free segment, so that lines of different media do not cover each other
     */
    public static List<Point> around(Terminal from, Terminal to, Collection<Rectangle> obstacles, int lane) {
        boolean facing = from.dx() == -to.dx() && from.dy() == -to.dy() && from.lead(to.point()) > 0;
        int stub = facing ? Math.min(STUB, from.lead(to.point()) / 2) : STUB;
        Point start = from.ahead(stub);
        Point end = to.ahead(stub);
        Rectangle region = new Rectangle(start, end).expand(3 * STUB, 3 * STUB);
        List<Rectangle> near = obstacles.stream().filter(region::intersects).toList();
        Set<Integer> xs = new LinkedHashSet<>(List.of(middle(start.x, end.x) + lane, start.x, end.x));
        Set<Integer> ys = new LinkedHashSet<>(List.of(middle(start.y, end.y) + lane, start.y, end.y));
        for (Rectangle obstacle : near) {
            xs.addAll(List.of(obstacle.x - STUB, obstacle.right() + STUB));
            ys.add(Math.floorDiv(obstacle.y, 10) * 10 - STUB);
            ys.add(Math.ceilDiv(obstacle.bottom(), 10) * 10 + 10);
        }
        List<List<Point>> ways = new ArrayList<>();
        xs.forEach(x -> ways.add(List.of(from.point(), start, new Point(x, start.y), new Point(x, end.y), end,
                to.point())));
        ys.forEach(y -> ways.add(List.of(from.point(), start, new Point(start.x, y), new Point(end.x, y), end,
                to.point())));
        List<Point> best = ways.get(0);
        long least = Long.MAX_VALUE;
        for (List<Point> way : ways) {
            long cost = cost(way, near, least);
            if (cost < least) {
                least = cost;
                best = way;
            }
        }
        return simplified(best);
    }

    private static int middle(int one, int other) {
        return Math.floorDiv(one + other + 10, 20) * 10;
    }

    private static long cost(List<Point> way, List<Rectangle> obstacles, long enough) {
        long cost = 0;
        int lastDx = 0;
        int lastDy = 0;
        for (int i = 1; i < way.size() && cost < enough; i++) {
            Point a = way.get(i - 1);
            Point b = way.get(i);
            if (a.equals(b)) {
                continue;
            }
            int dx = Integer.signum(b.x - a.x);
            int dy = Integer.signum(b.y - a.y);
            cost += Math.abs(b.x - a.x) + Math.abs(b.y - a.y)
                    + (dx == -lastDx && dy == -lastDy ? REVERSAL_COST : dx == lastDx && dy == lastDy ? 0 : BEND_COST);
            for (Rectangle box : obstacles) {
                if (Math.max(a.x, b.x) > box.x && Math.min(a.x, b.x) < box.right() && Math.max(a.y, b.y) > box.y
                        && Math.min(a.y, b.y) < box.bottom()) {
                    cost += CROSSING_COST;
                }
            }
            lastDx = dx;
            lastDy = dy;
        }
        return cost;
    }

    /** The way through bend points. The outer two slide along their segments to follow a symbol that has moved. */
    public static List<Point> through(Terminal from, Terminal to, List<Point> bends) {
        List<Point> corners = bends.stream().map(Point::getCopy).toList();
        follow(from, corners);
        follow(to, corners.reversed());
        List<Point> way = new ArrayList<>(leaving(from, corners.getFirst()));
        for (Point corner : corners) {
            way.add(new Point(corner.x, way.getLast().y));
            way.add(corner);
        }
        way.addAll(leaving(to, corners.getLast()).reversed());
        return simplified(way);
    }

    private static void follow(Terminal terminal, List<Point> corners) {
        Point first = corners.get(0);
        if (corners.size() > 1 && terminal.lead(first) > 0 && terminal.lead(first) == terminal.lead(corners.get(1))) {
            first.setLocation(terminal.ahead(terminal.lead(first)));
        }
    }

    /** From a terminal up to the last corner before a point. */
    private static List<Point> leaving(Terminal terminal, Point target) {
        if (terminal.lead(target) > 0) {
            return List.of(terminal.point(), terminal.ahead(terminal.lead(target)));
        }
        Point stub = terminal.ahead(STUB);
        return List.of(terminal.point(), stub,
                terminal.dx() == 0 ? new Point(target.x, stub.y) : new Point(stub.x, target.y));
    }

    /** The way with one segment shifted sideways until it passes a point. A segment at an end gets a jog. */
    public static List<Point> dragged(List<Point> way, int segment, Point through) {
        Point a = way.get(segment);
        Point b = way.get(segment + 1);
        int stub = (int) Math.min(STUB, a.getDistance(b) / 3);
        Terminal along = new Terminal(a.x, a.y, Integer.signum(b.x - a.x), Integer.signum(b.y - a.y));
        Point first = segment == 0 ? along.ahead(stub) : a;
        Point last = segment == way.size() - 2 ? along.ahead(along.lead(b) - stub) : b;
        List<Point> result = new ArrayList<>(way.subList(0, segment + 1));
        result.add(first);
        for (Point each : List.of(first, last)) {
            result.add(a.y == b.y ? new Point(each.x, through.y) : new Point(through.x, each.y));
        }
        result.add(last);
        result.addAll(way.subList(segment + 1, way.size()));
        return simplified(result);
    }

    /** Without the points that are no corners. */
    private static List<Point> simplified(List<Point> way) {
        List<Point> corners = new ArrayList<>();
        for (Point point : way) {
            while (corners.size() > 1 && inLine(corners.get(corners.size() - 2), corners.getLast(), point)) {
                corners.removeLast();
            }
            if (corners.isEmpty() || !corners.getLast().equals(point)) {
                corners.add(point);
            }
        }
        return corners.size() > 1 ? List.copyOf(corners) : List.of(way.getFirst(), way.getLast());
    }

    private static boolean inLine(Point a, Point b, Point c) {
        return a.x == b.x && b.x == c.x || a.y == b.y && b.y == c.y;
    }
}
