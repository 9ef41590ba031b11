package org.floc.ui.results.charts;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.floc.data.Numbers;
import org.floc.report.LimitLine;
import org.floc.ui.results.Messages;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** Paints the limits of the permit over the curves: each a dashed line where it holds, with its name above. */
record LimitPainter(GC gc, Axes axes) {
    void paint() {
        gc.setFont(ChartText.small());
        gc.setBackground(Tone.SURFACE.color());
        gc.setLineWidth(1);
        List<Rectangle> names = new ArrayList<>();
        for (Picture.Level limit : axes.picture().limits()) {
            List<LimitLine.Stretch> inView = limit.line().stretches().stream()
                    .filter(days -> days.to() > axes.view().from() && days.from() < axes.view().to()).toList();
            int y = axes.y(limit.curve(), limit.line().value());
            gc.setForeground(Theme.series(limit.curve().colour()));
            gc.setLineDash(new int[] {8, 4});
            inView.forEach(days -> gc.drawLine(axes.xInView(days.from()), y, axes.xInView(days.to()), y));
            gc.setLineStyle(SWT.LINE_SOLID);
            if (!inView.isEmpty()) {
                name(limit.line(), new Point(axes.xInView(inView.getLast().to()), y), names);
            }
        }
    }

    /** It ends where the line does, or as far to the left as keeps it clear of the names that are there. */
    private void name(LimitLine line, Point end, List<Rectangle> taken) {
        String text = " " + NLS.bind(Messages.limitLine, line.label(), Numbers.format(line.value())) + " ";
        Point extent = gc.stringExtent(text);
        var box = new Rectangle(Math.max(0, end.x - extent.x), Math.max(0, end.y - extent.y - 1), extent.x, extent.y);
        while (box.x > 0 && taken.stream().anyMatch(box::intersects)) {
            box.x--;
        }
        taken.add(box);
        gc.drawString(text, box.x, box.y, false);
    }
}
