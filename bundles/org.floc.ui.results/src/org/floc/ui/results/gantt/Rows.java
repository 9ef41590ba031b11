package org.floc.ui.results.gantt;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.floc.ui.results.charts.Span;

/** Where the lanes and the strips of curves of a Gantt chart lie, in pixels. They share one axis of time. */
record Rows(Point size, Span view, int lanes, int strips) {
    static final int LEFT = 76;
    static final int RIGHT = 14;
    /** Room for the legend above, and for the days below. */
    static final int MARGIN = 20;
    private static final int HIGHEST_LANE = 44;

    int right() {
        return size.x - RIGHT;
    }

    int bottom() {
        return strips == 0 ? MARGIN + lanes * pitch() : size.y - MARGIN;
    }

    int x(double day) {
        return (int) Math.round(LEFT + Math.clamp((day - view.from()) / view.length(), 0, 1) * (right() - LEFT));
    }

    double day(int x) {
        return view.from() + view.length() * (x - LEFT) / Math.max(1, right() - LEFT);
    }

    /** A strip is as high as two lanes, and the lanes have at least half of the height. */
    int pitch() {
        return Math.clamp((size.y - 2 * MARGIN) / Math.max(1, lanes + Math.min(lanes, 2 * strips)), 1, HIGHEST_LANE);
    }

    Rectangle box(int lane, double start, double end) {
        int gap = Math.max(1, pitch() / 8);
        return new Rectangle(x(start), MARGIN + lane * pitch() + gap, Math.max(1, x(end) - x(start)),
                Math.max(1, pitch() - 2 * gap));
    }

    /** The nearest one. */
    int lane(int y) {
        return Math.clamp((y - MARGIN) / pitch(), 0, Math.max(0, lanes - 1));
    }

    Rectangle strip(int index) {
        int top = MARGIN + lanes * pitch();
        int height = (bottom() - top) / strips;
        return new Rectangle(LEFT, top + index * height + 6, right() - LEFT, Math.max(1, height - 6));
    }
}
