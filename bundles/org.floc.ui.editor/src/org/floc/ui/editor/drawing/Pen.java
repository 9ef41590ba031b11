package org.floc.ui.editor.drawing;

import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shape;
import org.floc.model.symbol.Symbol;
import org.floc.ui.theme.Theme;

/** Draws outlines and text on some medium. */
public abstract class Pen {
    private double originX;
    private double originY;
    private double direction = 1;

    public abstract void fill(Contour outline, Color color);

    /** Dashes are the lengths of the strokes and gaps in turn; without them the line is solid. */
    public abstract void stroke(Contour outline, Color color, double width, double... dashes);

    /** One line of text, with the middle of its height at y, that starts at x or is centred on it. */
    public abstract void text(String text, double x, double y, Lettering lettering, Color color, boolean centred);

    public final void shape(Contour outline, Color inside, Color edge, double width) {
        fill(outline, inside);
        stroke(outline, edge, width);
    }

    /** Draws the shapes of a symbol, in the colours of the theme. */
    public final void draw(Symbol symbol, Look look) {
        for (Shape shape : symbol.shapes(look)) {
            switch (shape) {
                case Shape.Area area -> fill(area.contour(), Theme.color(area.ink()));
                case Shape.Stroke line -> stroke(line.contour(), Theme.color(line.ink()), line.width());
                case Shape.Letters letters -> {
                    Lettering lettering = letters.small() ? Lettering.TAG : Lettering.NAME;
                    text(lettering.fit(letters.text(), letters.room()), letters.x(), letters.y(), lettering,
                            Theme.color(Ink.TEXT), true);
                }
            }
        }
    }

    public static Contour box(Rectangle area, double radius) {
        return Contour.box(area.x, area.y, area.width, area.height, radius);
    }

    /** Draws with another origin; if mirrored, x runs to the left from there. Text stays readable. */
    public final void at(double x, double y, boolean mirrored, Runnable drawing) {
        originX = x;
        originY = y;
        direction = mirrored ? -1 : 1;
        drawing.run();
        originX = 0;
        originY = 0;
        direction = 1;
    }

    final double placeX(double x) {
        return originX + direction * x;
    }

    final double placeY(double y) {
        return originY + y;
    }
}
