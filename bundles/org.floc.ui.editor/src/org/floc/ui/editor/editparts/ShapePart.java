package org.floc.ui.editor.editparts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.floc.ui.editor.figures.DrawnFigure;
import org.floc.ui.editor.policies.ShapePolicy;
import org.floc.ui.editor.tools.MoveTracker;

/** What elements and notes share: they are selected and dragged. */
abstract class ShapePart extends AbstractGraphicalEditPart {
    final DiagramViewer viewer;

    ShapePart(DiagramViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    protected final IFigure createFigure() {
        return new DrawnFigure();
    }

    @Override
    protected final void createEditPolicies() {
        installEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE, new ShapePolicy(viewer));
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MoveTracker(this);
    }
}
