package org.floc.ui.editor.figures;

import java.util.function.Supplier;

import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.handles.AbstractHandle;
import org.eclipse.swt.widgets.Display;
import org.floc.model.symbol.Contour;
import org.floc.ui.editor.drawing.CanvasPen;
import org.floc.ui.theme.Tone;

/** A round handle at a point of the drawing. */
public final class GripHandle extends AbstractHandle {
    private static final int SIZE = 13;

    private final Supplier<DragTracker> tracker;

    public GripHandle(GraphicalEditPart owner, Point at, int cursor, Supplier<DragTracker> tracker) {
        super(owner, handle -> {
            Point centre = at.getCopy();
            owner.getFigure().translateToAbsolute(centre);
            handle.translateToRelative(centre);
            handle.setBounds(new Rectangle(centre.x - SIZE / 2, centre.y - SIZE / 2, SIZE, SIZE));
        }, Display.getCurrent().getSystemCursor(cursor));
        this.tracker = tracker;
    }

    @Override
    protected DragTracker createDragTracker() {
        return tracker.get();
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        Point centre = getBounds().getCenter();
        CanvasPen.draw(graphics, 1, pen -> pen.shape(Contour.circle(centre.x, centre.y, 4.25), Tone.ACCENT.color(),
                Tone.SURFACE.color(), 1.5));
    }
}
