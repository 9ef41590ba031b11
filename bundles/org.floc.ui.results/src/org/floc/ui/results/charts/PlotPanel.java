package org.floc.ui.results.charts;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;

import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/**
 * A chart with its legend. Dragging zooms to a stretch, the wheel zooms about the pointer, dragging with Shift or the
 * middle button pans, and a double click shows all. The keys +, -, Left, Right and Home do the same.
 */
public final class PlotPanel extends Composite implements Pictured, Zoomable {
    private static final int LEAST_DRAG = 5;

    private final Canvas key;
    private final Chart chart;
    private final Control area;
    private Legend legend;
    private Axes axes;
    private Backdrop backdrop;
    private PointerBox readout;
    private final PaintListener titles = event -> {
        axes.paintUprightTitles(event.gc);
        axes.paintDates(event.gc);
    };
    private Point pointer;
    private Point pressed;
    private boolean panning;
    private double marker = Double.NaN;
    private int markedPoint = -1;
    private DoubleConsumer momentPicked = day -> { };
    private IntConsumer pointPicked = index -> { };

    public PlotPanel(Composite parent, Picture picture) {
        super(parent, SWT.NONE);
        Theme.paint(this, Tone.TEXT, Tone.SURFACE);
        key = Theme.paint(new Canvas(this, SWT.DOUBLE_BUFFERED), Tone.TEXT, Tone.SURFACE);
        key.addListener(SWT.Paint, event -> legend.draw(event.gc, key.getSize().x, 0, true));
        chart = Theme.paint(new Chart(this, SWT.NONE), Tone.TEXT, Tone.SURFACE);
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        chart.enableCompress(false);
        area = Theme.paint(chart.getPlotArea().getControl(), Tone.TEXT, Tone.SURFACE);
        chart.getPlotArea().addCustomPaintListener(new Layer(true, gc -> backdrop.paint(gc)));
        chart.getPlotArea().addCustomPaintListener(new Layer(false, this::paintFront));
        show(picture);
        addListener(SWT.Resize, event -> arrange());
        listenToPointer();
        area.addListener(SWT.KeyDown, this::keyPressed);
    }

    /** Painting behind or before the curves. */
    private record Layer(boolean drawBehindSeries, Consumer<GC> painter) implements ICustomPaintListener {
        @Override
        public void paintControl(PaintEvent event) {
            event.gc.setLineStyle(SWT.LINE_SOLID);
            painter.accept(event.gc);
        }
    }

    /** Shows another picture, and stays zoomed if that is about the same stretch of time. */
    public void show(Picture picture) {
        Optional<Span> zoom = axes == null ? Optional.empty() : zoomed();
        axes = new Axes(chart, picture);
        // The titles are painted last, over those of axes that have just been added.
        chart.removePaintListener(titles);
        chart.addPaintListener(titles);
        legend = new Legend(picture);
        backdrop = new Backdrop(axes);
        readout = new PointerBox(axes);
        markedPoint = -1;
        arrange(axes.whole());
        zoom.ifPresent(this::keepZoom);
    }

    private void arrange() {
        arrange(axes.view());
    }

    private void arrange(Span view) {
        Point size = getSize();
        GC gc = new GC(this);
        int height = legend.draw(gc, size.x, 0, false);
        gc.dispose();
        key.setBounds(0, 0, size.x, height);
        key.redraw();
        chart.setBounds(0, height, Math.max(0, size.x - 6), Math.max(0, size.y - height));
        axes.show(view);
    }

    public Picture picture() {
        return axes.picture();
    }

    @Override
    public boolean isTimed() {
        return picture().isTimed();
    }

    @Override
    public Span whole() {
        return axes.whole();
    }

    @Override
    public Span view() {
        return axes.view();
    }

    @Override
    public void zoom(Span view) {
        axes.show(view);
    }

    /** The area within the axes. */
    public Control area() {
        return area;
    }

    /** Draws a line at a moment, and pans to keep it in view. NaN takes it away. */
    public void mark(double day) {
        redrawMarker();
        marker = day;
        if (axes.whole().holds(day) && !view().holds(day)) {
            zoom(view().shifted(day - view().from()));
        }
        redrawMarker();
    }

    private void redrawMarker() {
        if (!Double.isNaN(marker)) {
            area.redraw(axes.x(marker) - 6, 0, 13, axes.size().y, false);
        }
    }

    /** Rings a point of the first curve. */
    public void markPoint(int index) {
        markedPoint = index;
        area.redraw();
    }

    /** Is told the day of each click in a chart over time. */
    public void onMoment(DoubleConsumer listener) {
        momentPicked = listener;
    }

    /** Is told which point of the first curve was clicked in any other chart. */
    public void onPoint(IntConsumer listener) {
        pointPicked = listener;
    }

    private void listenToPointer() {
        area.addListener(SWT.MouseDown, event -> {
            area.forceFocus();
            pressed = event.button > 2 || event.count > 1 ? null : new Point(event.x, event.y);
            panning = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0;
        });
        area.addListener(SWT.MouseMove, event -> {
            pointer = new Point(event.x, event.y);
            if (pressed != null && panning) {
                zoom(view().shifted(view().length() * (pressed.x - event.x) / axes.size().x));
                pressed = pointer;
            }
            area.redraw();
        });
        area.addListener(SWT.MouseUp, this::released);
        area.addListener(SWT.MouseExit, event -> {
            pointer = null;
            area.redraw();
        });
        area.addListener(SWT.MouseDoubleClick, event -> fit());
        area.addListener(SWT.MouseWheel, event -> zoomByWheel(event, axes.valueAt(event.x)));
    }

    private void released(Event event) {
        Point start = pressed;
        pressed = null;
        if (start == null || panning) {
            return;
        }
        if (Math.abs(event.x - start.x) >= LEAST_DRAG) {
            zoom(new Span(axes.valueAt(Math.min(start.x, event.x)), axes.valueAt(Math.max(start.x, event.x))));
        } else if (isTimed()) {
            momentPicked.accept(axes.valueAt(event.x));
        } else {
            readout.nearest(start).filter(spot -> spot.curve().run() == 0).ifPresent(spot -> {
                markPoint(spot.index());
                pointPicked.accept(spot.index());
            });
        }
    }

    private void keyPressed(Event event) {
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> zoom(view().shifted(-view().length() / 5));
            case SWT.ARROW_RIGHT -> zoom(view().shifted(view().length() / 5));
            default -> zoomByKey(event);
        }
    }

    private void paintFront(GC gc) {
        gc.setAntialias(SWT.ON);
        new LimitPainter(gc, axes).paint();
        gc.setBackground(Tone.TEXT.color());
        if (view().holds(marker)) {
            int x = axes.x(marker);
            gc.fillRectangle(x, 0, 1, axes.size().y);
            gc.fillPolygon(new int[] {x - 4, 0, x + 5, 0, x + 1, 7, x, 7});
        }
        if (markedPoint >= 0 && !picture().curves().isEmpty()) {
            Curve curve = picture().curves().getFirst();
            if (Double.isFinite(curve.x()[markedPoint] + curve.y()[markedPoint])) {
                readout.ring(gc, new PointerBox.Spot(curve, markedPoint));
            }
        }
        if (pointer != null && pressed != null && !panning && Math.abs(pointer.x - pressed.x) >= LEAST_DRAG) {
            gc.setBackground(Tone.ACCENT.color());
            gc.setAlpha(60);
            gc.fillRectangle(Math.min(pointer.x, pressed.x), 0, Math.abs(pointer.x - pressed.x), axes.size().y);
            gc.setAlpha(255);
        } else if (pointer != null) {
            readout.paint(gc, pointer);
        }
    }

    /** The legend stands below. */
    @Override
    public ImageData snapshot(int width, int height) {
        return Theme.inLight(() -> {
            Shell hidden = new Shell(getShell(), SWT.NO_TRIM);
            Image image = new Image(getDisplay(), width, height);
            GC gc = new GC(image);
            try {
                PlotPanel copy = new PlotPanel(hidden, picture());
                copy.setSize(width, height);
                copy.zoom(view());
                gc.setBackground(Tone.SURFACE.color());
                gc.fillRectangle(0, 0, width, height);
                // SWTChart prints at the origin whatever the transform, and leaves its own clipping behind.
                copy.legend.draw(gc, width, copy.chart.getSize().y - 4, true);
                gc.setLineWidth(1);
                gc.setLineStyle(SWT.LINE_SOLID);
                copy.chart.printChart(gc, copy.chart.getClientArea());
                return image.getImageData();
            } finally {
                gc.dispose();
                image.dispose();
                hidden.dispose();
            }
        });
    }
}
