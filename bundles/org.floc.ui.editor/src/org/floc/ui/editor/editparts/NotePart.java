package org.floc.ui.editor.editparts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.floc.model.Note;
import org.floc.ui.editor.drawing.Sticky;
import org.floc.ui.editor.figures.DrawnFigure;
import org.floc.ui.editor.policies.ShapePolicy;
import org.floc.ui.editor.tools.InlineText;
import org.floc.ui.editor.tools.MoveTracker;

/** A note. A double click edits its text. */
final class NotePart extends AbstractGraphicalEditPart {
    private final DiagramViewer viewer;
    private final Note note;

    NotePart(DiagramViewer viewer, Note note) {
        this.viewer = viewer;
        this.note = note;
    }

    @Override
    protected IFigure createFigure() {
        return new DrawnFigure();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE, new ShapePolicy(viewer));
    }

    @Override
    protected void refreshVisuals() {
        ((DrawnFigure) getFigure()).show(Sticky.of(note));
        ((ShapePolicy) getEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE)).moveHandles();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MoveTracker(this);
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType())) {
            InlineText.open(viewer, note);
        }
    }
}
