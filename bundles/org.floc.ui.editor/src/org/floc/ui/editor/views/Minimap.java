package org.floc.ui.editor.views;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.floc.ui.editor.drawing.CanvasPen;
import org.floc.ui.editor.drawing.Pen;
import org.floc.ui.editor.drawing.Pictures;
import org.floc.ui.editor.drawing.Sheet;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The whole diagram, small, with a frame around what the editor shows. Pressing or dragging moves the editor. */
final class Minimap extends Canvas {
    private static final double LARGEST = 0.5;

    private final DiagramViewer viewer;
    private Sheet pictured;
    private Rectangle whole;
    private Image picture;

    Minimap(Composite parent, DiagramViewer viewer) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.viewer = viewer;
        Theme.paint(this, Tone.TEXT, Tone.SURFACE);
        Listener repaint = event -> redraw();
        viewer.canvas().addListener(SWT.Paint, repaint);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> forget());
        addListener(SWT.MouseDown, this::moveEditor);
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                moveEditor(event);
            }
        });
        addListener(SWT.Dispose, event -> {
            forget();
            if (viewer.canvas() != null && !viewer.canvas().isDisposed()) {
                viewer.canvas().removeListener(SWT.Paint, repaint);
            }
        });
    }

    private void forget() {
        if (picture != null) {
            picture.dispose();
            picture = null;
        }
    }

    private Rectangle area() {
        return new Rectangle(getClientArea()).shrink(8, 8);
    }

    private void moveEditor(Event event) {
        if (picture != null) {
            double scale = Math.min(LARGEST, CanvasPen.scaleToFit(whole, area()));
            viewer.centre(whole.getCenter().translate(
                    new Point(event.x, event.y).getDifference(area().getCenter()).scale(1 / scale)));
        }
    }

    private void paint(GC gc) {
        if (area().isEmpty() || viewer.canvas() == null) {
            return;
        }
        if (picture == null || pictured != viewer.sheet()) {
            forget();
            pictured = viewer.sheet();
            whole = pictured.bounds();
            picture = Pictures.image(whole, area().width, area().height, LARGEST, pictured::draw);
        }
        gc.drawImage(picture, area().x, area().y);
        CanvasPen.fit(gc, whole, area(), LARGEST,
                pen -> pen.stroke(Pen.box(viewer.visible(), 0), Tone.ACCENT.color(), 4));
    }
}
