package org.floc.ui.results.charts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** A chart that paints itself, at any size. */
public abstract class Drawing extends Canvas implements Pictured {
    protected Drawing(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        Theme.paint(this, Tone.TEXT, Tone.SURFACE);
        addListener(SWT.Paint, event -> prepareAndPaint(event.gc, getSize()));
    }

    protected abstract void paint(GC gc, Point size);

    private void prepareAndPaint(GC gc, Point size) {
        gc.setBackground(Tone.SURFACE.color());
        gc.fillRectangle(0, 0, size.x, size.y);
        gc.setFont(ChartText.small());
        gc.setAntialias(SWT.ON);
        paint(gc, size);
    }

    @Override
    public ImageData snapshot(int width, int height) {
        return Theme.inLight(() -> {
            Image image = new Image(getDisplay(), width, height);
            GC gc = new GC(image);
            try {
                prepareAndPaint(gc, new Point(width, height));
                return image.getImageData();
            } finally {
                gc.dispose();
                image.dispose();
            }
        });
    }
}
