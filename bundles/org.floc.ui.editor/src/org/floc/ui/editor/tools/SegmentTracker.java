package org.floc.ui.editor.tools;

import java.util.List;

import org.eclipse.draw2d.geometry.Point;
import org.floc.model.Link;
import org.floc.ui.editor.commands.LinkEdits;
import org.floc.ui.editor.drawing.Router;
import org.floc.ui.editor.drawing.Wire;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.editparts.Grid;

/** Shifts one segment of a link sideways. */
public final class SegmentTracker extends Gesture {
    private final Link link;
    private final Wire wire;
    private final int segment;

    public SegmentTracker(DiagramViewer viewer, Link link, Wire wire, int segment) {
        super(viewer);
        this.link = link;
        this.wire = wire;
        this.segment = segment;
    }

    private List<Point> way(Point point) {
        return Router.dragged(wire.points(), segment, Grid.snap(point));
    }

    @Override
    void hover(Point point) {
        viewer.preview(List.of(new Wire(way(point), wire.medium(), false)));
    }

    @Override
    void drop(Point point) {
        if (viewer.session().holds(link)) {
            viewer.session().execute(LinkEdits.route(viewer.plant(), link, way(point)));
        }
    }
}
