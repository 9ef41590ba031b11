package org.floc.ui.results.charts;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.floc.api.result.Schedule;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** What lies behind the curves: the phases and the bands. */
final class Backdrop {
    /** Slots that are narrower than this on average, in pixels, would be mere noise behind curves. */
    private static final int LEAST_WIDTH = 3;
    private static final int BAND_ALPHA = 60;
    private static final int RIBBON = 4;

    private final Axes axes;
    private final Map<String, Color> kinds;

    Backdrop(Axes axes) {
        this.axes = axes;
        kinds = Picture.kinds(axes.picture().shading().stream());
    }

    void paint(GC gc) {
        gc.setFont(ChartText.small());
        List<Schedule.Slot> slots = axes.picture().shading().stream()
                .filter(slot -> slot.end() >= axes.view().from() && slot.start() <= axes.view().to()).toList();
        if (slots.size() * LEAST_WIDTH < axes.size().x) {
            slots.forEach(slot -> shade(gc, slot));
        }
        axes.picture().bands().forEach(band -> paintBand(gc, band));
    }

    private void paintBand(GC gc, Picture.Band band) {
        gc.setBackground(Theme.series(band.low().colour()));
        gc.setAlpha(BAND_ALPHA);
        gc.fillPolygon(Stream.concat(pixels(band.low()).stream(), pixels(band.high()).reversed().stream())
                .flatMapToInt(point -> IntStream.of(point.x, point.y)).toArray());
        gc.setAlpha(255);
    }

    private List<Point> pixels(Curve edge) {
        Curve shown = edge.thinned(axes.view(), Math.max(1, axes.size().x)).within(axes.view());
        return IntStream.range(0, shown.x().length)
                .mapToObj(index -> new Point(axes.x(shown.x()[index]), axes.y(edge, shown.y()[index]))).toList();
    }

    private void shade(GC gc, Schedule.Slot slot) {
        int left = axes.xInView(slot.start());
        int width = Math.max(1, axes.xInView(slot.end()) - left);
        gc.setBackground(kinds.get(slot.kind()));
        gc.setAlpha(Theme.isDark() ? 30 : 34);
        gc.fillRectangle(left, 0, width, axes.size().y);
        gc.setAlpha(255);
        gc.fillRectangle(left, 0, width, RIBBON);
        gc.setForeground(Tone.MUTED.color());
        ChartText.centreIfFitting(gc, slot.job(), left, width, RIBBON + 1);
    }
}
