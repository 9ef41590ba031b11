package org.floc.ui.editor.figures;

import java.util.List;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.floc.ui.editor.drawing.CanvasPen;
import org.floc.ui.editor.drawing.Drawn;

/** What a gesture would do, drawn translucent over the diagram. */
public final class PreviewFigure extends Figure {
    private List<Drawn> shown = List.of();

    public void show(List<? extends Drawn> next) {
        if (!next.equals(shown)) {
            shown = List.copyOf(next);
            setBounds(shown.stream().map(Drawn::bounds).reduce(Rectangle::union).orElseGet(Rectangle::new));
            repaint();
        }
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        graphics.setAlpha(190);
        CanvasPen.draw(graphics, ZoomPane.scaleOf(this), pen -> shown.forEach(each -> each.draw(pen)));
    }
}
