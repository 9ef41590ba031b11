package org.floc.ui.editor.drawing;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.floc.model.meta.Medium;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** A link in a drawing. Colour, weight and dashes all tell its medium, so it reads in grey too. */
public record Wire(List<Point> points, Medium medium, boolean faulty) implements Drawn {
    private static final double CORNER = 6;
    /** The line stops short of the port, which is drawn there. */
    private static final double GAP = 4;

    public Wire marked(boolean wrong) {
        return new Wire(points, medium, wrong);
    }

    @Override
    public Rectangle bounds() {
        Rectangle bounds = new Rectangle(points.get(0), points.get(0));
        points.forEach(bounds::union);
        return bounds.expand(8, 8);
    }

    @Override
    public boolean isHit(Point point) {
        boolean onPort = point.getDistance(points.getFirst()) <= 8 || point.getDistance(points.getLast()) <= 8;
        return !onPort && IntStream.range(1, points.size())
                .anyMatch(i -> new Rectangle(points.get(i - 1), points.get(i)).expand(4, 4).contains(point));
    }

    @Override
    public void highlight(Pen pen) {
        pen.stroke(path(), Theme.mix(Tone.SURFACE.color(), Tone.ACCENT.color(), 0.3), 9);
    }

    @Override
    public void draw(Pen pen) {
        Color color = faulty ? Tone.ERROR.color() : Theme.color(Ink.of(medium));
        switch (medium) {
            case WATER -> pen.stroke(path(), color, 2);
            case SLUDGE -> pen.stroke(path(), color, 3);
            case AIR -> pen.stroke(path(), color, 1.75, 7, 5);
            case SIGNAL -> pen.stroke(path(), color, 1.5, 1, 4);
        }
        Point end = points.getLast();
        Point before = points.get(points.size() - 2);
        double[] tip = towards(end, before, GAP);
        double[] base = towards(end, before, GAP + 9);
        double sideX = (tip[1] - base[1]) / 2;
        double sideY = (tip[0] - base[0]) / 2;
        pen.fill(Contour.through(tip[0], tip[1], base[0] + sideX, base[1] + sideY, base[0] - sideX, base[1] - sideY)
                .close(), color);
    }

    private Contour path() {
        Contour path = Contour.through(towards(points.get(0), points.get(1), GAP));
        for (int i = 1; i < points.size() - 1; i++) {
            Point corner = points.get(i);
            double radius = Math.min(CORNER,
                    Math.min(corner.getDistance(points.get(i - 1)), corner.getDistance(points.get(i + 1))) / 2);
            double[] in = towards(corner, points.get(i - 1), radius);
            double[] out = towards(corner, points.get(i + 1), radius);
            path.line(in[0], in[1]).turn(corner.x, corner.y, out[0], out[1]);
        }
        double[] end = towards(points.getLast(), points.get(points.size() - 2), GAP + 6);
        return path.line(end[0], end[1]);
    }

    private static double[] towards(Point from, Point to, double distance) {
        return new double[] {from.x + distance * Integer.signum(to.x - from.x),
            from.y + distance * Integer.signum(to.y - from.y)};
    }
}
