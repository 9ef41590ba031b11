package org.floc.ui.editor.editparts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.MouseWheelHandler;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.floc.model.Plant;
import org.floc.model.meta.Port;
import org.floc.ui.editor.Messages;
import org.floc.ui.forms.Widgets;

/** What the pointer does whatever the tool: tool tips, the wheel, and panning with the middle button. */
final class Pointer {
    private final DiagramViewer viewer;
    private final FigureCanvas canvas;
    private Point grabbed;

    Pointer(DiagramViewer viewer) {
        this.viewer = viewer;
        canvas = viewer.canvas();
    }

    void install() {
        canvas.addListener(SWT.MouseDown, event -> grabbed = event.button == 2
                ? canvas.getViewport().getViewLocation().translate(event.x, event.y) : null);
        canvas.addListener(SWT.MouseUp, event -> grabbed = null);
        canvas.addListener(SWT.MouseMove, event -> {
            if (grabbed != null) {
                canvas.scrollTo(grabbed.x - event.x, grabbed.y - event.y);
            } else if ((event.stateMask & SWT.BUTTON_MASK) == 0) {
                hover(new Point(event.x, event.y));
            } else {
                canvas.setToolTipText(null);
            }
        });
        viewer.setProperty(MouseWheelHandler.KeyGenerator.getKey(SWT.MOD1), (MouseWheelHandler) (event, source) -> {
            if (event.count != 0) {
                viewer.zoom(event.count > 0, new Point(event.x, event.y));
            }
            event.doit = false;
        });
    }

    private void hover(Point pixel) {
        List<String> lines = new ArrayList<>();
        if (viewer.findObjectAt(pixel) instanceof GraphicalEditPart part && part.getModel() instanceof EObject model) {
            Optional<Port> port = Optional.ofNullable(viewer.sheet().glyphs().get(model))
                    .flatMap(glyph -> glyph.portAt(viewer.toDrawing(pixel)));
            part.getFigure().setCursor(port.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
            port.ifPresent(each -> lines.add(NLS.bind(each.inlet() ? Messages.inletTip
                    : Messages.outletTip, each.name(), each.medium().word())));
            viewer.session().problems().stream().filter(problem -> port.isEmpty() && !(model instanceof Plant)
                    && DiagramViewer.drawnOwner(problem.subject()) == model).forEach(each -> lines.add(each.text()));
        }
        String tip = lines.isEmpty() ? null : Widgets.literal(String.join("\n", lines));
        if (!Objects.equals(tip, canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
        }
    }
}
