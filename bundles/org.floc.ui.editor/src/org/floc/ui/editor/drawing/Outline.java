package org.floc.ui.editor.drawing;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.draw2d.geometry.Rectangle;

/** A path of lines and curves, built by chained calls. */
public final class Outline {
    /** One of SVG's commands M, L, C and Z, with its coordinates as x, y, x, y... */
    record Step(char command, double... xy) {
    }

    /** How far along the tangents the control points of a quarter circle lie. */
    private static final double KAPPA = 0.5523;

    private final List<Step> steps = new ArrayList<>();
    private double lastX;
    private double lastY;

    /** Straight lines through points given as x, y, x, y... */
    public static Outline through(double... xy) {
        return new Outline().then(xy);
    }

    public static Outline box(double x, double y, double width, double height, double radius) {
        double r = Math.min(radius, Math.min(width, height) / 2);
        double right = x + width;
        double bottom = y + height;
        return through(x + r, y, right - r, y).turn(right, y, right, y + r).line(right, bottom - r)
                .turn(right, bottom, right - r, bottom).line(x + r, bottom).turn(x, bottom, x, bottom - r)
                .line(x, y + r).turn(x, y, x + r, y).close();
    }

    public static Outline box(Rectangle area, double radius) {
        return box(area.x, area.y, area.width, area.height, radius);
    }

    public static Outline circle(double x, double y, double radius) {
        return box(x - radius, y - radius, 2 * radius, 2 * radius, radius);
    }

    /** Ripples to the right, each ten units long. */
    public static Outline waves(double x, double y, int count) {
        Outline waves = through(x, y);
        for (int i = 0; i < count; i++) {
            double at = x + 10 * i;
            waves.curve(at + 4, y - 4.5, at + 6, y + 4.5, at + 10, y);
        }
        return waves;
    }

    /** Lifts the pen, and goes on through further points. */
    public Outline then(double... xy) {
        add('M', xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            line(xy[i], xy[i + 1]);
        }
        return this;
    }

    public Outline line(double x, double y) {
        return add('L', x, y);
    }

    public Outline curve(double x1, double y1, double x2, double y2, double x, double y) {
        return add('C', x1, y1, x2, y2, x, y);
    }

    /** A rounded way past a corner to a point. */
    public Outline turn(double cornerX, double cornerY, double x, double y) {
        return curve(lastX + KAPPA * (cornerX - lastX), lastY + KAPPA * (cornerY - lastY),
                x + KAPPA * (cornerX - x), y + KAPPA * (cornerY - y), x, y);
    }

    public Outline close() {
        steps.add(new Step('Z'));
        return this;
    }

    private Outline add(char command, double... xy) {
        steps.add(new Step(command, xy));
        lastX = xy[xy.length - 2];
        lastY = xy[xy.length - 1];
        return this;
    }

    List<Step> steps() {
        return steps;
    }
}
