package org.floc.ui.editor.drawing;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;

/** Something in a drawing. Two that are equal look the same, so a figure repaints only when its value changes. */
public interface Drawn {
    /** All that it draws lies inside. */
    Rectangle bounds();

    void draw(Pen pen);

    /** Marks it as selected, before it is drawn. */
    void highlight(Pen pen);

    /** Whether a click on the point is one on it. */
    boolean isHit(Point point);
}
