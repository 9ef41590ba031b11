package org.floc.model.symbol;

import java.util.ArrayList;
import java.util.List;

/** Collects the shapes of a symbol, from the back to the front. */
public final class Shapes {
    /** The width of the edge of a fitting, and of the wall of a tank. */
    public static final double EDGE = 1.75;
    public static final double WALL = 2;

    private final List<Shape> shapes = new ArrayList<>();

    public Shapes add(Shape shape) {
        shapes.add(shape);
        return this;
    }

    public Shapes fill(Contour contour, Ink ink) {
        return add(new Shape.Area(contour, ink));
    }

    public Shapes stroke(Contour contour, Ink ink, double width) {
        return add(new Shape.Stroke(contour, ink, width));
    }

    public Shapes edged(Contour contour, Ink inside, Ink edge, double width) {
        return fill(contour, inside).stroke(contour, edge, width);
    }

    /** A filled contour with the usual edge. */
    public Shapes body(Contour contour, Ink inside) {
        return edged(contour, inside, Ink.WALL, EDGE);
    }

    /** A few letters, centred on a point. */
    public Shapes letters(String text, double x, double y) {
        return add(new Shape.Letters(text, x, y, 2 * x, false));
    }

    /** What stands in an open tank with a rounded floor, from its surface down. */
    public Shapes contents(double width, double surface, double floor, Ink ink) {
        return fill(trough(width, surface, floor), ink);
    }

    /** The walls of an open tank with a rounded floor. */
    public Shapes walls(double width, double height) {
        return stroke(Contour.through(0, 0, width, 0), Ink.WALL.faded(0.35), 1)
                .stroke(trough(width, 0, height), Ink.WALL, WALL);
    }

    /** A propeller at a point, on a shaft that comes down from the top. */
    public Shapes stirrer(double x, double top, double y) {
        return stroke(Contour.through(x, top, x, y), Ink.WALL, 1.5).fill(Contour.through(x, y)
                .curve(x - 22, y - 13, x - 22, y + 13, x, y).curve(x + 22, y - 13, x + 22, y + 13, x, y), Ink.WALL);
    }

    /** Four diffusers on a floor, from 16 units to the right on, and their bubbles up to a surface. */
    public Shapes bubbles(double spacing, double surface, double floor) {
        Contour discs = new Contour();
        for (int column = 0; column < 4; column++) {
            double x = 16 + column * spacing;
            discs.then(x - 5, floor - 6, x + 5, floor - 6);
            int row = 0;
            for (double y = floor - 15 - 4 * (column % 2); y > surface + 5; y -= 13) {
                fill(Contour.circle(x + (row % 2 == 0 ? -2 : 2.5), y, 1.7 + 0.35 * row++), Ink.BUBBLE);
            }
        }
        return stroke(discs, Ink.AIR, 2.5);
    }

    /** A drop of a radius, whose round part is centred on a point. */
    public Shapes drop(double x, double y, double radius, Ink ink) {
        double r = radius;
        return edged(Contour.through(x, y - 2 * r).curve(x + r / 2, y - 1.25 * r, x + r, y - 0.625 * r, x + r, y)
                .turn(x + r, y + r, x, y + r).turn(x - r, y + r, x - r, y)
                .curve(x - r, y - 0.625 * r, x - r / 2, y - 1.25 * r, x, y - 2 * r).close(), ink, ink, 1);
    }

    List<Shape> list() {
        return List.copyOf(shapes);
    }

    private static Contour trough(double width, double surface, double floor) {
        double radius = Math.min(6, floor - surface);
        return Contour.through(0, surface, 0, floor - radius).turn(0, floor, radius, floor).line(width - radius, floor)
                .turn(width, floor, width, floor - radius).line(width, surface);
    }
}
