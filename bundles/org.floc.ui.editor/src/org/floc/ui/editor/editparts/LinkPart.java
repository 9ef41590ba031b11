package org.floc.ui.editor.editparts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.floc.model.Link;
import org.floc.ui.editor.drawing.Wire;
import org.floc.ui.editor.figures.WireFigure;
import org.floc.ui.editor.policies.LinkPolicy;

/** A link. When selected, it has handles to reconnect and to bend it. */
final class LinkPart extends AbstractConnectionEditPart {
    private final DiagramViewer viewer;
    private final Link link;

    LinkPart(DiagramViewer viewer, Link link) {
        this.viewer = viewer;
        this.link = link;
    }

    @Override
    protected IFigure createFigure() {
        return new WireFigure();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE, new LinkPolicy(viewer));
    }

    @Override
    protected void refreshVisuals() {
        Wire wire = viewer.sheet().wires().get(link);
        if (wire != null) {
            ((WireFigure) getFigure()).show(wire.marked(viewer.severity(link).isPresent()));
            ((LinkPolicy) getEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE)).moveHandles();
        }
    }
}
