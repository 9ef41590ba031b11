package org.floc.ui.editor.drawing;

import java.util.function.Consumer;

import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.floc.model.symbol.Contour;

/** A pen for the screen and for images. */
public final class CanvasPen extends Pen {
    /** Draw2d's line widths and text positions are whole numbers, so the pen works in quarters of a unit. */
    static final int FINE = 4;
    private static final double SMALLEST_LEGIBLE_SCALE = 0.4;

    private final Graphics graphics;
    private final double scale;

    private CanvasPen(Graphics graphics, double scale) {
        this.graphics = graphics;
        this.scale = scale;
    }

    /** Draws on graphics that are magnified by the scale already. At a small scale lines stay visible and text goes. */
    public static void draw(Graphics graphics, double scale, Consumer<Pen> drawing) {
        graphics.pushState();
        try {
            graphics.setAntialias(SWT.ON);
            graphics.setTextAntialias(SWT.ON);
            graphics.setLineCap(SWT.CAP_ROUND);
            graphics.setLineJoin(SWT.JOIN_ROUND);
            graphics.scale(1.0 / FINE);
            drawing.accept(new CanvasPen(graphics, scale));
        } finally {
            graphics.popState();
        }
    }

    /** Draws magnified by the scale, with the drawing's origin at a pixel. */
    public static void draw(GC gc, int x, int y, double scale, Consumer<Pen> drawing) {
        org.eclipse.swt.graphics.Rectangle clip = gc.getClipping();
        SWTGraphics graphics = new SWTGraphics(gc);
        try {
            graphics.translate(x, y);
            graphics.scale(scale);
            draw(graphics, scale, drawing);
        } finally {
            gc.setTransform(null);
            gc.setClipping(clip);
            graphics.dispose();
        }
    }

    /** Draws a part of a drawing in the middle of an area, as large as fits but at most at the given scale. */
    public static void fit(GC gc, Rectangle part, Rectangle area, double largest, Consumer<Pen> drawing) {
        double scale = Math.min(largest, scaleToFit(part, area));
        if (scale > 0) {
            draw(gc, (int) Math.round(area.x + area.width / 2.0 - scale * (part.x + part.width / 2.0)),
                    (int) Math.round(area.y + area.height / 2.0 - scale * (part.y + part.height / 2.0)), scale,
                    drawing);
        }
    }

    public static double scaleToFit(Rectangle part, Rectangle area) {
        return Math.min(area.width / (double) Math.max(1, part.width), area.height / (double) Math.max(1, part.height));
    }

    @Override
    public void fill(Contour outline, Color color) {
        graphics.setBackgroundColor(color);
        trace(outline, graphics::fillPath);
    }

    @Override
    public void stroke(Contour outline, Color color, double width, double... dashes) {
        graphics.setForegroundColor(color);
        graphics.setLineWidth((int) Math.round(FINE * Math.max(width, Math.min(width, 1.5) * 0.6 / scale)));
        graphics.setLineStyle(SWT.LINE_SOLID);
        trace(dashes.length == 0 ? outline : Dashes.of(outline, dashes), graphics::drawPath);
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering, Color color, boolean centred) {
        if (scale >= SMALLEST_LEGIBLE_SCALE && !text.isEmpty()) {
            Dimension size = FigureUtilities.getStringExtents(text, lettering.font());
            graphics.setFont(lettering.font());
            graphics.setForegroundColor(color);
            graphics.drawString(text, Math.round(fineX(x)) - (centred ? size.width / 2 : 0),
                    Math.round(fineY(y)) - size.height / 2);
        }
    }

    private void trace(Contour outline, Consumer<Path> use) {
        Path path = new Path(Display.getCurrent());
        for (Contour.Step step : outline.steps()) {
            double[] xy = step.xy();
            switch (step.command()) {
                case 'M' -> path.moveTo(fineX(xy[0]), fineY(xy[1]));
                case 'L' -> path.lineTo(fineX(xy[0]), fineY(xy[1]));
                case 'C' -> path.cubicTo(fineX(xy[0]), fineY(xy[1]), fineX(xy[2]), fineY(xy[3]), fineX(xy[4]),
                        fineY(xy[5]));
                default -> path.close();
            }
        }
        use.accept(path);
        path.dispose();
    }

    private float fineX(double x) {
        return (float) (FINE * placeX(x));
    }

    private float fineY(double y) {
        return (float) (FINE * placeY(y));
    }
}
