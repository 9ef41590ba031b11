package org.floc.ui.editor.editparts;

import org.eclipse.draw2d.geometry.Point;
import org.floc.ui.Remembered;

/** The grid that symbols and bend points snap to, unless the user has switched it off. */
public final class Grid {
    public static final int STEP = 10;
    private static final String KEY = "grid";

    private Grid() {
    }

    public static boolean isOn() {
        return Boolean.parseBoolean(Remembered.get(KEY, "true"));
    }

    public static void toggle() {
        Remembered.put(KEY, String.valueOf(!isOn()));
    }

    public static Point snap(Point point) {
        return isOn() ? new Point(Math.floorDiv(point.x + STEP / 2, STEP) * STEP,
                Math.floorDiv(point.y + STEP / 2, STEP) * STEP) : point;
    }
}
