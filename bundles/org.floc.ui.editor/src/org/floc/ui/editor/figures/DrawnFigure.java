package org.floc.ui.editor.figures;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.floc.ui.editor.drawing.CanvasPen;
import org.floc.ui.editor.drawing.Drawn;

/** A symbol or a note on the canvas. */
public class DrawnFigure extends Figure {
    private Drawn drawn;
    private boolean selected;

    public final void show(Drawn next) {
        if (!next.equals(drawn)) {
            drawn = next;
            setBounds(next.bounds());
            repaint();
        }
    }

    public final Drawn drawn() {
        return drawn;
    }

    public final void setSelected(boolean now) {
        selected = now;
        repaint();
    }

    @Override
    public final boolean containsPoint(int x, int y) {
        return super.containsPoint(x, y) && drawn.isHit(new Point(x, y));
    }

    @Override
    protected final void paintFigure(Graphics graphics) {
        CanvasPen.draw(graphics, ZoomPane.scaleOf(this), pen -> {
            if (selected) {
                drawn.highlight(pen);
            }
            drawn.draw(pen);
        });
    }
}
