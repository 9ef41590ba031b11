package org.floc.ui.editor.editparts;

import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.ScalableFreeformLayeredPane;
import org.eclipse.gef.editparts.ScalableFreeformRootEditPart;
import org.floc.ui.editor.figures.ZoomPane;

/** The layers of the canvas. */
final class DiagramRoot extends ScalableFreeformRootEditPart {
    private static final double[] ZOOM_LEVELS = {0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2, 3, 4};

    DiagramRoot() {
        getZoomManager().setZoomLevels(ZOOM_LEVELS);
    }

    @Override
    protected ScalableFreeformLayeredPane createScaledLayers() {
        ZoomPane layers = new ZoomPane();
        FreeformLayer feedback = new FreeformLayer();
        feedback.setEnabled(false);
        layers.add(createGridLayer(), GRID_LAYER);
        layers.add(getPrintableLayers(), PRINTABLE_LAYERS);
        layers.add(feedback, SCALED_FEEDBACK_LAYER);
        return layers;
    }
}
