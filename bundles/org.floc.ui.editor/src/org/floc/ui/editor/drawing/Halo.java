package org.floc.ui.editor.drawing;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.floc.ui.theme.Tone;

/** A mark that lasts for a gesture: around a port that would take a link, or around what a drag would select. */
public record Halo(Rectangle box, int radius, Tone tone) implements Drawn {
    public static Halo around(Terminal port, Tone tone) {
        return new Halo(new Rectangle(port.x() - 8, port.y() - 8, 16, 16), 8, tone);
    }

    @Override
    public Rectangle bounds() {
        return box.getExpanded(4, 4);
    }

    @Override
    public void draw(Pen pen) {
        pen.stroke(Pen.box(box, radius), tone.color(), 2);
    }

    @Override
    public void highlight(Pen pen) {
        draw(pen);
    }

    @Override
    public boolean isHit(Point point) {
        return false;
    }
}
