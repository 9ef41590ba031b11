package org.floc.ui.editor.figures;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.ScalableFreeformLayeredPane;

/** Zooms with the graphics' own transform. Draw2d's way of scaling each call cannot draw paths. */
public final class ZoomPane extends ScalableFreeformLayeredPane {
    static double scaleOf(IFigure figure) {
        return figure == null ? 1 : figure instanceof ZoomPane pane ? pane.getScale() : scaleOf(figure.getParent());
    }

    @Override
    protected void paintClientArea(Graphics graphics) {
        graphics.scale(getScale());
        graphics.pushState();
        paintChildren(graphics);
        graphics.popState();
        graphics.restoreState();
    }
}
