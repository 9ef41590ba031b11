package org.floc.ui.editor.editparts;

import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.floc.model.Note;
import org.floc.ui.editor.drawing.Sticky;
import org.floc.ui.editor.figures.DrawnFigure;
import org.floc.ui.editor.policies.ShapePolicy;
import org.floc.ui.editor.tools.InlineText;

/** A note. A double click edits its text. */
final class NotePart extends ShapePart {
    private final Note note;

    NotePart(DiagramViewer viewer, Note note) {
        super(viewer);
        this.note = note;
    }

    @Override
    protected void refreshVisuals() {
        ((DrawnFigure) getFigure()).show(Sticky.of(note));
        ((ShapePolicy) getEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE)).moveHandles();
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType())) {
            InlineText.open(viewer, note);
        }
    }
}
