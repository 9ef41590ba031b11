package org.floc.ui.editor.policies;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.meta.Port;
import org.floc.ui.editor.commands.LinkEdits;
import org.floc.ui.editor.drawing.Wire;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.figures.GripHandle;
import org.floc.ui.editor.tools.LinkTracker;
import org.floc.ui.editor.tools.SegmentTracker;

/** Gives a selected link a handle at each end, to reconnect it, and one on each segment, to shift that. */
public final class LinkPolicy extends GripPolicy {
    private static final int SHORTEST_GRIPPED = 24;

    public LinkPolicy(DiagramViewer viewer) {
        super(viewer);
    }

    @Override
    protected List<GripHandle> createSelectionHandles() {
        Link link = (Link) getHost().getModel();
        Wire wire = (Wire) figure().drawn();
        List<Point> points = wire.points();
        List<GripHandle> handles = new ArrayList<>();
        for (int i = 0; i < points.size() - 1; i++) {
            int segment = i;
            Point a = points.get(i);
            Point b = points.get(i + 1);
            if (a.getDistance(b) >= SHORTEST_GRIPPED || i > 0 && i < points.size() - 2) {
                handles.add(new GripHandle(part(), new Rectangle(a, b).getCenter(),
                        a.y == b.y ? SWT.CURSOR_SIZENS : SWT.CURSOR_SIZEWE,
                        () -> new SegmentTracker(viewer, link, wire, segment)));
            }
        }
        addEnd(handles, link, points.getFirst(), link.getTarget(), link.getTargetPort());
        addEnd(handles, link, points.getLast(), link.getSource(), link.getSourcePort());
        return handles;
    }

    private void addEnd(List<GripHandle> handles, Link link, Point at, Element kept, String keptPort) {
        Port.find(kept, keptPort).ifPresent(port -> handles.add(new GripHandle(part(), at, SWT.CURSOR_CROSS,
                () -> new LinkTracker(viewer, new LinkEdits.End(kept, port), link))));
    }
}
