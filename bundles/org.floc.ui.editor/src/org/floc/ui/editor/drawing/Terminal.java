package org.floc.ui.editor.drawing;

import org.eclipse.draw2d.geometry.Point;

/** Where a line meets a symbol, and the unit step that leads away from it. A loose end has no such step. */
public record Terminal(int x, int y, int dx, int dy) {
    public Point point() {
        return ahead(0);
    }

    Point ahead(int distance) {
        return new Point(x + dx * distance, y + dy * distance);
    }

    /** How far the point lies in front of the terminal; negative behind it. */
    int lead(Point point) {
        return (point.x - x) * dx + (point.y - y) * dy;
    }
}
