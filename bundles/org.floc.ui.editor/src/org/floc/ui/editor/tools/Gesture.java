package org.floc.ui.editor.tools;

import java.util.List;

import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.floc.ui.editor.editparts.DiagramViewer;

/** A drag with the first button, in the coordinates of the drawing. It scrolls at the edges; Escape gives it up. */
abstract class Gesture extends AbstractTool implements DragTracker {
    private static final int EDGE = 12;

    final DiagramViewer viewer;
    private Point start;
    private boolean cancelled;

    Gesture(DiagramViewer viewer) {
        this.viewer = viewer;
    }

    /** Shows what letting go here would do. */
    abstract void hover(Point point);

    abstract void drop(Point point);

    /** The button was let go where it was pressed. */
    void click() {
        // Most gestures need a drag.
    }

    final Point start() {
        return start;
    }

    @Override
    protected final String getCommandName() {
        return getClass().getSimpleName();
    }

    @Override
    protected final boolean handleButtonDown(int button) {
        start = viewer.toDrawing(getLocation());
        cancelled = button != 1;
        viewer.preview(List.of());
        return true;
    }

    @Override
    protected final boolean handleDragInProgress() {
        if (!cancelled) {
            FigureCanvas canvas = viewer.canvas();
            Point origin = canvas.getViewport().getViewLocation();
            canvas.scrollTo(origin.x + beyond(getLocation().x, canvas.getClientArea().width),
                    origin.y + beyond(getLocation().y, canvas.getClientArea().height));
            hover(viewer.toDrawing(getLocation()));
        }
        return true;
    }

    private static int beyond(int pixel, int size) {
        return pixel < EDGE ? -EDGE : pixel > size - EDGE ? EDGE : 0;
    }

    @Override
    protected final boolean handleButtonUp(int button) {
        viewer.preview(List.of());
        if (!cancelled && movedPastThreshold()) {
            drop(viewer.toDrawing(getLocation()));
        } else if (!cancelled) {
            click();
        }
        cancelled = true;
        return true;
    }

    @Override
    protected final boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.ESC) {
            cancelled = true;
            viewer.preview(List.of());
        }
        return true;
    }

    @Override
    public final void deactivate() {
        viewer.preview(List.of());
        super.deactivate();
    }
}
