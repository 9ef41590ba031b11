package org.floc.ui.editor.tools;

import java.util.List;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.floc.model.Note;
import org.floc.ui.editor.commands.ShapeEdits;
import org.floc.ui.editor.drawing.Sticky;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.editparts.Grid;

/** Drags the lower right corner of a note. */
public final class ResizeTracker extends Gesture {
    private final Note note;

    public ResizeTracker(DiagramViewer viewer, Note note) {
        super(viewer);
        this.note = note;
    }

    private Rectangle box(Point corner) {
        Point at = Grid.snap(corner);
        return new Rectangle(note.getX(), note.getY(), Math.max(40, at.x - note.getX()),
                Math.max(30, at.y - note.getY()));
    }

    @Override
    void hover(Point point) {
        viewer.preview(List.of(new Sticky(box(point), Sticky.of(note).text())));
    }

    @Override
    void drop(Point point) {
        viewer.session().execute(ShapeEdits.resize(note, box(point).getSize()));
    }
}
