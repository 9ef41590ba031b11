package org.floc.ui.results.charts;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.floc.api.result.Ternary;
import org.floc.data.Column;
import org.floc.report.Columns;
import org.floc.report.TernaryPainter;
import org.floc.ui.forms.Widgets;
import org.floc.ui.theme.Tone;

/** A ternary plot for each figure of a table, as many as fit. A click picks a row, which is then ringed in all. */
public final class TernaryPanel extends Drawing {
    /** The room around a triangle, in pixels: for its title and top corner, its lower corners, and its legend. */
    private static final int HEAD = 54;
    private static final int FOOT = 34;
    private static final int LEFT = TernaryPainter.MARGIN + 2;
    private static final int RIGHT = 76;
    /** A further plot is drawn only while the triangles keep a side of so many pixels. */
    private static final int LEAST_SIDE = 130;

    private final Ternary ternary;
    private int picked = -1;

    /** The plot of one column, by the top left of its triangle's box. */
    private record Panel(int column, int left, int top, int side) {
        Point at(Ternary.Spot spot) {
            return new Point(left + (int) Math.round(side * spot.x()), top + (int) Math.round(side * spot.y()));
        }
    }

    /** The listener is told of each row that is picked. */
    public TernaryPanel(Composite parent, Ternary ternary, IntConsumer listener) {
        super(parent);
        this.ternary = ternary;
        addListener(SWT.MouseMove, event -> setToolTipText(panels(getSize()).stream().flatMap(
                panel -> rowsAt(panel, event).mapToObj(row -> ternary.describe(panel.column(), row))).findFirst()
                .map(Widgets::literal).orElse(null)));
        addListener(SWT.MouseDown, event -> panels(getSize()).stream().flatMapToInt(panel -> rowsAt(panel, event))
                .findFirst().ifPresent(row -> {
                    mark(row);
                    listener.accept(row);
                }));
    }

    public void mark(int row) {
        picked = row;
        redraw();
    }

    private IntStream rowsAt(Panel panel, Event event) {
        return IntStream.range(0, ternary.table().rows().size()).filter(row -> {
            Point dot = panel.at(ternary.spot(row));
            return Math.hypot(dot.x - event.x, dot.y - event.y) <= radius(panel) + 1;
        });
    }

    private List<Panel> panels(Point size) {
        List<Integer> figures = ternary.figures();
        int across = Math.clamp(size.x / (LEFT + LEAST_SIDE + RIGHT), 1, figures.size());
        int down = Math.clamp((int) (size.y / (HEAD + LEAST_SIDE * Ternary.HEIGHT + FOOT)), 1,
                Math.ceilDiv(figures.size(), across));
        int width = size.x / across;
        int height = size.y / down;
        int side = (int) Math.max(20, Math.min(width - LEFT - RIGHT, (height - HEAD - FOOT) / Ternary.HEIGHT));
        return IntStream.range(0, Math.min(figures.size(), across * down)).mapToObj(index -> new Panel(
                figures.get(index), index % across * width + LEFT, index / across * height + HEAD, side)).toList();
    }

    private int radius(Panel panel) {
        return (int) Math.round(TernaryPainter.radius(ternary, panel.side()));
    }

    @Override
    protected void paint(GC gc, Point size) {
        var pen = new ChartPen(gc, new Point(0, 0), (box, tip) -> { });
        for (Panel panel : panels(size)) {
            Column column = ternary.table().columns().get(panel.column());
            gc.setForeground(Tone.TEXT.color());
            gc.drawString(pen.fitted(Columns.header(column), LEFT + panel.side()),
                    panel.left() - LEFT + 8, panel.top() - HEAD + 6, true);
            new TernaryPainter(pen, ternary, panel.column()).paint(panel.left(), panel.top(), panel.side());
            if (picked >= 0) {
                Point centre = panel.at(ternary.spot(picked));
                int ring = radius(panel) + 2;
                gc.setForeground(Tone.ERROR.color());
                gc.setLineWidth(2);
                gc.drawOval(centre.x - ring, centre.y - ring, 2 * ring, 2 * ring);
            }
        }
    }
}
