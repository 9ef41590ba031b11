package org.floc.ui.results.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.floc.api.result.Schedule;
import org.floc.data.Column;
import org.floc.data.Units;
import org.floc.ui.results.Figures;
import org.floc.ui.results.Messages;
import org.floc.ui.results.runs.Frames;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The values under the pointer, in a box beside it. */
final class PointerBox {
    /** How near, in pixels, the pointer must come to a lone point. */
    private static final int REACH = 24;

    /** One point of a curve. */
    record Spot(Curve curve, int index) {
    }

    /** A line of the box. The colour may be null. */
    private record Line(Color colour, String name, String value) {
    }

    private final Axes axes;

    PointerBox(Axes axes) {
        this.axes = axes;
    }

    Optional<Spot> nearest(Point pointer) {
        ToDoubleFunction<Spot> distance = spot -> Math.hypot(axes.x(spot.curve.x()[spot.index]) - pointer.x,
                axes.y(spot.curve, spot.curve.y()[spot.index]) - pointer.y);
        return axes.picture().curves().stream().flatMap(curve -> IntStream.range(0, curve.x().length)
                .filter(index -> Double.isFinite(curve.x()[index] + curve.y()[index]))
                .mapToObj(index -> new Spot(curve, index))).filter(spot -> distance.applyAsDouble(spot) <= REACH)
                .min(Comparator.comparingDouble(distance));
    }

    void paint(GC gc, Point pointer) {
        List<Line> lines = new ArrayList<>();
        if (axes.picture().isTimed()) {
            readMoment(gc, pointer, lines);
        } else {
            nearest(pointer).ifPresent(spot -> {
                ring(gc, spot);
                Column across = axes.picture().across();
                lines.add(new Line(null, across.name(), Figures.amount(spot.curve.x()[spot.index], across.unit())));
                lines.add(new Line(null, spot.curve.name(), Figures.amount(spot.curve.y()[spot.index],
                        spot.curve.unit())));
            });
        }
        if (!lines.isEmpty()) {
            paintBox(gc, pointer, lines);
        }
    }

    void ring(GC gc, Spot spot) {
        gc.setForeground(Tone.TEXT.color());
        gc.setLineWidth(2);
        gc.drawOval(axes.x(spot.curve.x()[spot.index]) - 6, axes.y(spot.curve, spot.curve.y()[spot.index]) - 6, 12, 12);
    }

    private void readMoment(GC gc, Point pointer, List<Line> lines) {
        double day = axes.valueAt(pointer.x);
        Picture picture = axes.picture();
        gc.setForeground(Tone.MUTED.color());
        gc.setLineWidth(1);
        gc.drawLine(pointer.x, 0, pointer.x, axes.size().y);
        lines.add(new Line(null, Figures.moment(picture.calendar(), day),
                Frames.slotAt(picture.shading(), day).map(Schedule.Slot::job).orElse("")));
        Map<String, List<Curve>> byName = picture.curves().stream()
                .collect(Collectors.groupingBy(Curve::name, LinkedHashMap::new, Collectors.toList()));
        byName.forEach((name, curves) -> {
            Curve shown = curves.getFirst();
            Color colour = Theme.series(shown.colour());
            lines.add(new Line(colour, name, curves.stream().map(curve -> read(curve, day))
                    .map(value -> words(shown, value))
                    .collect(Collectors.joining(" | ", "", " " + Units.display(shown.unit()))).strip()));
            if (shown.line() && Double.isFinite(shown.at(day))) {
                gc.setBackground(colour);
                gc.fillOval(pointer.x - 3, axes.y(shown, shown.at(day)) - 3, 7, 7);
            }
        });
        picture.bands().forEach(band -> lines.add(new Line(null, NLS.bind(Messages.bandOf, band.low().name()),
                words(band.low(), band.low().at(day)) + " … " + words(band.high(), band.high().at(day)))));
    }

    /** Of lone points, only the nearest is read, and only from nearby. */
    private double read(Curve curve, double day) {
        if (curve.line()) {
            return curve.at(day);
        }
        return IntStream.of(curve.after(day) - 1, curve.after(day)).boxed()
                .filter(index -> index >= 0 && index < curve.x().length
                        && Math.abs(axes.x(curve.x()[index]) - axes.x(day)) <= REACH / 4)
                .min(Comparator.comparingDouble(index -> Math.abs(curve.x()[index] - day)))
                .map(index -> curve.y()[index]).orElse(Double.NaN);
    }

    /** A trace that the chart cannot tell from zero reads as zero, not as an exponent. */
    private String words(Curve curve, double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        return Math.abs(value) < 1e-4 && axes.y(curve, value) == axes.y(curve, 0) ? "0" : Figures.rounded(value, 4);
    }

    /** Lines that do not fit under each other go on in another column. */
    private void paintBox(GC gc, Point pointer, List<Line> lines) {
        gc.setFont(ChartText.small());
        int pitch = gc.getFontMetrics().getHeight();
        int rows = Math.clamp((axes.size().y - 10) / pitch, 1, lines.size());
        int column = 30 + lines.stream().mapToInt(line -> gc.stringExtent(line.name + line.value).x).max().orElse(0);
        int width = Math.ceilDiv(lines.size(), rows) * (column + 6) + 6;
        int height = rows * pitch + 8;
        int left = pointer.x + 12 + width < axes.size().x ? pointer.x + 12 : Math.max(0, pointer.x - 12 - width);
        int top = Math.max(0, Math.min(pointer.y - height / 2, axes.size().y - height - 1));
        gc.setBackground(Tone.SURFACE.color());
        gc.setForeground(Tone.RULE.color());
        gc.setLineWidth(1);
        gc.fillRoundRectangle(left, top, width, height, 8, 8);
        gc.drawRoundRectangle(left, top, width, height, 8, 8);
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            int x = left + 6 + index / rows * (column + 6);
            int y = top + 4 + index % rows * pitch;
            if (line.colour != null) {
                gc.setBackground(line.colour);
                gc.fillOval(x, y + pitch / 2 - 4, 8, 8);
            }
            gc.setForeground(Tone.MUTED.color());
            gc.drawString(line.name, line.colour == null ? x : x + 13, y, true);
            gc.setForeground(Tone.TEXT.color());
            gc.drawString(line.value, x + column - gc.stringExtent(line.value).x, y, true);
        }
    }
}
