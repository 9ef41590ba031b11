package org.floc.ui.results.charts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.floc.api.result.Chart;
import org.floc.report.ChartPainter;
import org.floc.ui.forms.Widgets;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The charts of a table in rows and columns. Pointing at a bar or a point shows its value. */
public final class Gallery extends Drawing {
    private static final int LEAST_WIDTH = 400;
    private static final int GAP = 10;
    private static final int TITLE = 20;

    private final List<Chart> charts;
    private final Map<Rectangle, String> tips = new LinkedHashMap<>();

    public Gallery(Composite parent, List<Chart> charts) {
        super(parent);
        this.charts = charts;
        addListener(SWT.MouseMove, event -> setToolTipText(tips.entrySet().stream()
                .filter(tip -> tip.getKey().contains(event.x, event.y)).map(tip -> Widgets.literal(tip.getValue()))
                .findFirst().orElse(null)));
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        int width = widthHint == SWT.DEFAULT ? LEAST_WIDTH : widthHint;
        return new Point(width, GAP + rows(width).stream().mapToInt(Gallery::height).sum());
    }

    /** All charts, at the height that they need. */
    @Override
    public ImageData snapshot(int width, int height) {
        ImageData image = super.snapshot(width, computeSize(width, SWT.DEFAULT, true).y);
        redraw();
        return image;
    }

    @Override
    protected void paint(GC gc, Point size) {
        tips.clear();
        int width = (size.x - GAP) / columns(size.x) - GAP;
        int top = GAP;
        for (List<Chart> row : rows(size.x)) {
            for (int column = 0; column < row.size(); column++) {
                int left = GAP + column * (width + GAP);
                gc.setFont(Theme.font(0.9, SWT.BOLD));
                gc.setForeground(Tone.TEXT.color());
                gc.drawString(ChartText.fitted(gc, row.get(column).title(), width), left, top, true);
                gc.setFont(ChartText.small());
                new ChartPainter(new ChartPen(gc, new Point(left, top + TITLE), tips::put), width,
                        height(row) - TITLE - GAP).paint(row.get(column));
            }
            top += height(row);
        }
    }

    /** An even number where there is room for it, since charts often come in pairs. */
    private int columns(int width) {
        int fitting = Math.clamp(width / LEAST_WIDTH, 1, Math.max(2, charts.size()));
        return fitting == 3 && charts.size() % 2 == 0 ? 2 : fitting;
    }

    private List<List<Chart>> rows(int width) {
        int columns = columns(width);
        return IntStream.range(0, Math.ceilDiv(charts.size(), columns))
                .mapToObj(row -> charts.subList(row * columns, Math.min(charts.size(), (row + 1) * columns))).toList();
    }

    private static int height(List<Chart> row) {
        return TITLE + GAP + row.stream().mapToInt(ChartPainter::height).max().orElse(0);
    }
}
