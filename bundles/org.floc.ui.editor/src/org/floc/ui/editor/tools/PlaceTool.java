package org.floc.ui.editor.tools;

import java.util.List;
import java.util.Optional;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.floc.model.FlocFactory;
import org.floc.model.Plant;
import org.floc.model.kind.ElementKind;
import org.floc.ui.editor.commands.ShapeEdits;
import org.floc.ui.editor.drawing.Drawn;
import org.floc.ui.editor.drawing.Glyph;
import org.floc.ui.editor.drawing.Sticky;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.editparts.Grid;

/** Puts a new element, or a note, where the pointer is. With Shift held it stays ready for another. */
public final class PlaceTool extends AbstractTool {
    private final DiagramViewer viewer;
    private final Optional<ElementKind> kind;

    /** @param kind empty for a note */
    public PlaceTool(DiagramViewer viewer, Optional<ElementKind> kind) {
        this.viewer = viewer;
        this.kind = kind;
    }

    public Optional<ElementKind> kind() {
        return kind;
    }

    private Point corner(Point pixel) {
        Point point = viewer.toDrawing(pixel);
        kind.map(ElementKind::symbol).ifPresent(each -> point.translate(-each.width() / 2, -each.height() / 2));
        return Grid.snap(point);
    }

    /** Shows what would be placed at a pixel of the canvas. */
    public void hover(Point pixel) {
        Point corner = corner(pixel);
        viewer.preview(List.of(kind.<Drawn>map(each -> Glyph.blank(each.symbol(), corner.x, corner.y))
                .orElseGet(() -> new Sticky(Sticky.of(FlocFactory.eINSTANCE.createNote()).box().translate(corner),
                ""))));
    }

    /** Adds and selects it. */
    public void place(Point pixel) {
        Plant plant = viewer.plant();
        viewer.preview(List.of());
        viewer.canvas().setFocus();
        if (kind.isPresent()) {
            viewer.session().execute(ShapeEdits.add(plant, kind.get(), corner(pixel)));
            viewer.select((EditPart) viewer.getEditPartRegistry().get(plant.getElements().getLast()));
        } else {
            viewer.session().execute(ShapeEdits.addNote(plant, corner(pixel)));
            InlineText.open(viewer, plant.getDiagram().getNotes().getLast());
        }
    }

    @Override
    protected String getCommandName() {
        return RequestConstants.REQ_CREATE;
    }

    @Override
    protected boolean handleMove() {
        hover(getLocation());
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleViewerExited() {
        viewer.preview(List.of());
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        Point pixel = getLocation();
        if (button != 1 || !getCurrentInput().isShiftKeyDown()) {
            viewer.getEditDomain().loadDefaultTool();
        }
        if (button == 1) {
            place(pixel);
        }
        return true;
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.ESC) {
            viewer.getEditDomain().loadDefaultTool();
        }
        return true;
    }

    @Override
    public void deactivate() {
        viewer.preview(List.of());
        super.deactivate();
    }
}
