package org.floc.ui.editor.policies;

import java.util.List;
import java.util.Optional;

import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.swt.SWT;
import org.floc.model.Note;
import org.floc.ui.editor.commands.EditCommand;
import org.floc.ui.editor.commands.ShapeEdits;
import org.floc.ui.editor.drawing.Sticky;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.editparts.Grid;
import org.floc.ui.editor.figures.GripHandle;
import org.floc.ui.editor.tools.ResizeTracker;

/** Moves elements and notes. The first part of a drag acts for all, so that they move, and are undone, as one. */
public final class ShapePolicy extends GripPolicy {
    public ShapePolicy(DiagramViewer viewer) {
        super(viewer);
    }

    /** How far a drag goes in the drawing, with its first part on the grid. */
    static Dimension shift(DiagramViewer viewer, ChangeBoundsRequest drag) {
        Point corner = viewer.sheet().box(DiagramViewer.models(drag.getEditParts()).get(0)).orElseGet(Rectangle::new)
                .getLocation();
        return Grid.snap(corner.getTranslated(drag.getMoveDelta().getScaled(1 / viewer.zoom()))).getDifference(corner);
    }

    @Override
    protected List<GripHandle> createSelectionHandles() {
        if (getHost().getModel() instanceof Note note) {
            Rectangle box = Sticky.of(note).box();
            return List.of(new GripHandle(part(), box.getBottomRight(), SWT.CURSOR_SIZESE,
                    () -> new ResizeTracker(viewer, note)));
        }
        return List.of();
    }

    @Override
    public boolean understandsRequest(Request request) {
        return request instanceof ChangeBoundsRequest;
    }

    private Optional<ChangeBoundsRequest> led(Request request) {
        return request instanceof ChangeBoundsRequest drag
                && drag.getEditParts().indexOf(getHost()) == 0 ? Optional.of(drag) : Optional.empty();
    }

    @Override
    public Command getCommand(Request request) {
        return led(request).filter(drag -> REQ_MOVE.equals(drag.getType())).map(drag -> {
            Dimension shift = shift(viewer, drag);
            return new EditCommand(viewer.session(), ShapeEdits.move(viewer.plant(),
                    DiagramViewer.models(drag.getEditParts()), shift.width, shift.height));
        }).orElse(null);
    }

    @Override
    public void showSourceFeedback(Request request) {
        led(request).ifPresent(drag -> {
            Dimension shift = shift(viewer, drag);
            viewer.preview(viewer.sheet().moved(DiagramViewer.models(drag.getEditParts()), shift.width, shift.height));
        });
    }

    @Override
    public void eraseSourceFeedback(Request request) {
        viewer.preview(List.of());
    }
}
