package org.floc.ui.editor.drawing;

import org.eclipse.swt.graphics.Color;

/** Draws outlines and text on some medium. */
public abstract class Pen {
    private double originX;
    private double originY;
    private double direction = 1;

    public abstract void fill(Outline outline, Color color);

    /** Dashes are the lengths of the strokes and gaps in turn; without them the line is solid. */
    public abstract void stroke(Outline outline, Color color, double width, double... dashes);

    /** One line of text, with the middle of its height at y, that starts at x or is centred on it. */
    public abstract void text(String text, double x, double y, Lettering lettering, Color color, boolean centred);

    public final void shape(Outline outline, Color inside, Color edge, double width) {
        fill(outline, inside);
        stroke(outline, edge, width);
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
