package org.floc.ui.results.charts;

import java.util.function.BiConsumer;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.floc.report.Pen;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** Draws a chart on the screen, and tells where each mark with a tip has come to stand. */
record ChartPen(GC gc, Point origin, BiConsumer<Rectangle, String> tips) implements Pen {
    private static final int REACH = 6;

    @Override
    public double width(String text) {
        return gc.stringExtent(text).x;
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor) {
        Point extent = gc.stringExtent(text);
        gc.setForeground(Tone.MUTED.color());
        gc.drawString(text, x(x) - extent.x * anchor.ordinal() / 2, y(y) - extent.y / 2, true);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Stroke stroke) {
        gc.setForeground(switch (stroke) {
            case GRID -> Theme.mix(Tone.GRID.color(), Tone.RULE.color(), 0.5);
            case MARK -> Tone.TEXT.color();
            case LIMIT -> Tone.ERROR.color();
        });
        gc.setLineWidth(1);
        gc.setLineDash(stroke == Stroke.LIMIT ? new int[] {5, 4} : null);
        gc.drawLine(x(x1), y(y1), x(x2), y(y2));
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    @Override
    public void join(double x1, double y1, double x2, double y2, int colour) {
        gc.setForeground(Theme.series(colour));
        gc.setLineWidth(2);
        gc.drawLine(x(x1), y(y1), x(x2), y(y2));
    }

    @Override
    public void box(double x, double y, double width, double height, int colour, String tip) {
        var box = new Rectangle(x(x), y(y), Math.max(1, x(x + width) - x(x)), y(y + height) - y(y));
        gc.setBackground(Theme.series(colour));
        gc.fillRectangle(box);
        tips.accept(new Rectangle(box.x, box.y, Math.max(box.width, REACH), Math.max(box.height, REACH)), tip);
    }

    @Override
    public void dot(double x, double y, int colour, String tip) {
        gc.setBackground(Theme.series(colour));
        gc.fillOval(x(x) - 3, y(y) - 3, 7, 7);
        tips.accept(new Rectangle(x(x) - REACH, y(y) - REACH, 2 * REACH, 2 * REACH), tip);
    }

    /** The edge keeps the darkest discs visible on a dark ground. */
    @Override
    public void disc(double x, double y, double radius, int rgb, String tip) {
        int reach = (int) Math.round(radius);
        var box = new Rectangle(x(x) - reach, y(y) - reach, 2 * reach, 2 * reach);
        gc.setBackground(new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff));
        gc.setForeground(Tone.MUTED.color());
        gc.setLineWidth(1);
        gc.fillOval(box.x, box.y, box.width, box.height);
        gc.drawOval(box.x, box.y, box.width, box.height);
        tips.accept(box, tip);
    }

    private int x(double x) {
        return origin.x + (int) Math.round(x);
    }

    private int y(double y) {
        return origin.y + (int) Math.round(y);
    }
}
