package org.floc.ui.editor.editparts;

import java.util.List;
import java.util.Optional;

import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.requests.SelectionRequest;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.meta.Port;
import org.floc.ui.Views;
import org.floc.ui.editor.commands.LinkEdits;
import org.floc.ui.editor.drawing.Glyph;
import org.floc.ui.editor.figures.DrawnFigure;
import org.floc.ui.editor.tools.InlineText;
import org.floc.ui.editor.tools.LinkTracker;

/** An element. Dragging one of its ports starts a link; dragging the rest moves it. */
final class ElementPart extends ShapePart {
    private final Element element;

    ElementPart(DiagramViewer viewer, Element element) {
        super(viewer);
        this.element = element;
    }

    @Override
    protected void refreshVisuals() {
        ((DrawnFigure) getFigure()).show(glyph().showing(viewer.severity(element),
                viewer.session().frame().flatMap(frame -> frame.of(element))));
    }

    private Glyph glyph() {
        return viewer.sheet().glyphs().get(element);
    }

    @Override
    protected List<Link> getModelSourceConnections() {
        return viewer.sheet().wires().keySet().stream().filter(link -> link.getSource() == element).toList();
    }

    @Override
    protected List<Link> getModelTargetConnections() {
        return viewer.sheet().wires().keySet().stream().filter(link -> link.getTarget() == element).toList();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return portAt(request).<DragTracker>map(port -> new LinkTracker(viewer, new LinkEdits.End(element, port), null))
                .orElseGet(() -> super.getDragTracker(request));
    }

    private Optional<Port> portAt(Request request) {
        return request instanceof SelectionRequest click && click.getLastButtonPressed() == 1
                ? glyph().portAt(viewer.toDrawing(click.getLocation())) : Optional.empty();
    }

    /** A double click renames on the caption, and elsewhere goes to the element's forms. */
    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType()) && request instanceof SelectionRequest click) {
            if (glyph().caption().contains(viewer.toDrawing(click.getLocation()))) {
                InlineText.open(viewer, element);
            } else {
                Views.show(Views.PROPERTIES);
                if (element instanceof BatchReactor) {
                    Views.show(Views.CYCLE);
                }
            }
        }
    }
}
