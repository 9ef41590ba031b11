package org.floc.model.symbol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

import org.floc.data.Numbers;

/** A path of lines and curves, built by chained calls. */
public final class Contour {
    /** One of SVG's commands M, L, C and Z, with its coordinates as x, y, x, y... */
    public record Step(char command, double... xy) {
    }

    /** How far along the tangents the control points of a quarter circle lie. */
    private static final double KAPPA = 0.5523;

    private final List<Step> steps = new ArrayList<>();
    private double lastX;
    private double lastY;

    /** Straight lines through points given as x, y, x, y... */
    public static Contour through(double... xy) {
        return new Contour().then(xy);
    }

    public static Contour box(double x, double y, double width, double height, double radius) {
        double r = Math.min(radius, Math.min(width, height) / 2);
        double right = x + width;
        double bottom = y + height;
        return through(x + r, y, right - r, y).turn(right, y, right, y + r).line(right, bottom - r)
                .turn(right, bottom, right - r, bottom).line(x + r, bottom).turn(x, bottom, x, bottom - r)
                .line(x, y + r).turn(x, y, x + r, y).close();
    }

    public static Contour circle(double x, double y, double radius) {
        return box(x - radius, y - radius, 2 * radius, 2 * radius, radius);
    }

    /** Ripples to the right, each ten units long. */
    public static Contour waves(double x, double y, int count) {
        Contour waves = through(x, y);
        for (int i = 0; i < count; i++) {
            double at = x + 10 * i;
            waves.curve(at + 4, y - 4.5, at + 6, y + 4.5, at + 10, y);
        }
        return waves;
    }

    /** Lifts the pen, and goes on through further points. */
    public Contour then(double... xy) {
        add('M', xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            line(xy[i], xy[i + 1]);
        }
        return this;
    }

    public Contour line(double x, double y) {
        return add('L', x, y);
    }

    public Contour curve(double x1, double y1, double x2, double y2, double x, double y) {
        return add('C', x1, y1, x2, y2, x, y);
    }

    /** A rounded way past a corner to a point. */
    public Contour turn(double cornerX, double cornerY, double x, double y) {
        return curve(lastX + KAPPA * (cornerX - lastX), lastY + KAPPA * (cornerY - lastY),
                x + KAPPA * (cornerX - x), y + KAPPA * (cornerY - y), x, y);
    }

    public Contour close() {
        steps.add(new Step('Z'));
        return this;
    }

    private Contour add(char command, double... xy) {
        steps.add(new Step(command, xy));
        lastX = xy[xy.length - 2];
        lastY = xy[xy.length - 1];
        return this;
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** As the data of an SVG path, with each coordinate moved to its place. */
    public String svg(DoubleUnaryOperator placeX, DoubleUnaryOperator placeY) {
        StringBuilder data = new StringBuilder();
        for (Step step : steps) {
            data.append(step.command());
            for (int i = 0; i < step.xy().length; i++) {
                double placed = (i % 2 == 0 ? placeX : placeY).applyAsDouble(step.xy()[i]);
                data.append(Numbers.exact(Math.round(placed * 100) / 100.0)).append(i % 2 == 0 ? ',' : ' ');
            }
        }
        return data.toString().strip();
    }
}
