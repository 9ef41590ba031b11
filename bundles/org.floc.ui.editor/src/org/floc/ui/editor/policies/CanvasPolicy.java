package org.floc.ui.editor.policies;

import java.util.List;

import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.floc.ui.editor.commands.ClipboardCommands;
import org.floc.ui.editor.commands.EditCommand;
import org.floc.ui.editor.editparts.DiagramViewer;

/** Makes the canvas the target of every drag. Dragging with Ctrl copies. */
public final class CanvasPolicy extends AbstractEditPolicy {
    private final DiagramViewer viewer;

    public CanvasPolicy(DiagramViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public EditPart getTargetEditPart(Request request) {
        return request instanceof ChangeBoundsRequest ? getHost() : null;
    }

    @Override
    public Command getCommand(Request request) {
        if (REQ_CLONE.equals(request.getType()) && request instanceof ChangeBoundsRequest drag) {
            List<EObject> copied = DiagramViewer.models(drag.getEditParts());
            Dimension shift = ShapePolicy.shift(viewer, drag);
            return new EditCommand(() -> ClipboardCommands.duplicate(viewer.session(), copied, shift));
        }
        return null;
    }
}
