package org.floc.ui.editor.editparts;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.draw2d.IFigure;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.floc.ui.editor.figures.PaperLayer;
import org.floc.ui.editor.policies.CanvasPolicy;
import org.floc.ui.editor.tools.MarqueeTracker;

/** The canvas itself. Notes lie under elements. */
final class PlantPart extends AbstractGraphicalEditPart {
    private final DiagramViewer viewer;

    PlantPart(DiagramViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    protected IFigure createFigure() {
        PaperLayer paper = new PaperLayer(Grid::isOn);
        paper.setOpaque(true);
        return paper;
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new CanvasPolicy(viewer));
    }

    @Override
    protected List<EObject> getModelChildren() {
        List<EObject> children = new ArrayList<>(viewer.plant().getDiagram().getNotes());
        children.addAll(viewer.plant().getElements());
        return children;
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MarqueeTracker(viewer);
    }
}
