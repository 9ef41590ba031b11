package org.floc.ui.editor.policies;

import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.editpolicies.SelectionHandlesEditPolicy;
import org.floc.ui.editor.drawing.Drawn;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.figures.DrawnFigure;

/** Highlights a selected part, and keeps its handles where the part is. */
abstract class GripPolicy extends SelectionHandlesEditPolicy {
    final DiagramViewer viewer;
    private Drawn gripped;

    GripPolicy(DiagramViewer viewer) {
        this.viewer = viewer;
    }

    /** Call it when the figure may have changed. */
    public final void moveHandles() {
        if (gripped != null && !gripped.equals(figure().drawn())) {
            showSelection();
        }
    }

    final DrawnFigure figure() {
        return (DrawnFigure) getHostFigure();
    }

    final GraphicalEditPart part() {
        return (GraphicalEditPart) getHost();
    }

    @Override
    protected final void showSelection() {
        gripped = figure().drawn();
        figure().setSelected(true);
        super.showSelection();
    }

    @Override
    protected final void hideSelection() {
        gripped = null;
        figure().setSelected(false);
        super.hideSelection();
    }
}
