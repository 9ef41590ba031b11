package org.floc.ui.results.front;

import java.util.List;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.ui.results.Figures;
import org.floc.ui.results.charts.ChartText;
import org.floc.ui.theme.Tone;

/** One of the linked charts of a front, in its part of the drawing. */
sealed interface Panel {
    /** Where a row is drawn: at one point, at several that are joined, or nowhere. */
    List<Point> points(int row);

    /** Paints the axes, with the figures of a row if it is not negative. */
    void paintAxes(GC gc, int row);

    private static void centre(GC gc, String text, int x, int y) {
        gc.drawString(text, x - gc.stringExtent(text).x / 2, y, true);
    }

    /** Two columns against each other. */
    record Scatter(Rectangle area, Dimension across, Dimension up) implements Panel {
        static Scatter within(Rectangle room, Dimension across, Dimension up) {
            return new Scatter(new Rectangle(room.x + 44, room.y + 24, room.width - 60, room.height - 60), across, up);
        }

        @Override
        public List<Point> points(int row) {
            return across.has(row) && up.has(row) ? List.of(new Point(x(across.values()[row]), y(up.values()[row])))
                    : List.of();
        }

        private int x(double value) {
            return across.pixel(value, area.x, area.x + area.width);
        }

        private int y(double value) {
            return up.pixel(value, area.y + area.height, area.y);
        }

        @Override
        public void paintAxes(GC gc, int row) {
            int line = gc.getFontMetrics().getHeight();
            int bottom = area.y + area.height;
            for (double tick : across.axis().ticks(Math.min(5, area.width / 55))) {
                gc.setForeground(Tone.RULE.color());
                gc.drawLine(x(tick), area.y, x(tick), bottom);
                gc.setForeground(Tone.MUTED.color());
                centre(gc, Numbers.format(tick), x(tick), bottom + 2);
            }
            for (double tick : up.axis().ticks(Math.min(5, area.height / line / 2))) {
                gc.setForeground(Tone.RULE.color());
                gc.drawLine(area.x, y(tick), area.x + area.width, y(tick));
                gc.setForeground(Tone.MUTED.color());
                String text = Numbers.format(tick);
                gc.drawString(text, area.x - 4 - gc.stringExtent(text).x, y(tick) - line / 2, true);
            }
            gc.setForeground(Tone.TEXT.color());
            centre(gc, ChartText.fitted(gc, across.axis().title(), area.width), area.x + area.width / 2, bottom + line);
            gc.drawString(ChartText.fitted(gc, up.axis().title(), area.width + 36), area.x - 36, area.y - line - 6,
                    true);
        }
    }

    /** An upright axis for each column, and a line through them for each row (Inselberg 1985). */
    record Parallel(Rectangle area, List<Dimension> dimensions) implements Panel {
        private static final int LEAST_PITCH = 52;

        static Parallel within(Rectangle room, List<Dimension> dimensions) {
            return new Parallel(new Rectangle(room.x, room.y + 50, room.width, room.height - 86),
                    dimensions.stream().limit(Math.max(2, room.width / LEAST_PITCH)).toList());
        }

        @Override
        public List<Point> points(int row) {
            return dimensions.stream().filter(each -> each.has(row)).map(each -> new Point(x(each),
                    each.pixel(each.values()[row], area.y + area.height, area.y))).toList();
        }

        private int x(Dimension dimension) {
            return area.x + area.width * (2 * dimensions.indexOf(dimension) + 1) / (2 * dimensions.size());
        }

        @Override
        public void paintAxes(GC gc, int row) {
            int line = gc.getFontMetrics().getHeight();
            int pitch = area.width / dimensions.size() - 2;
            for (Dimension each : dimensions) {
                gc.setForeground(Tone.MUTED.color());
                gc.drawLine(x(each), area.y, x(each), area.y + area.height);
                centre(gc, Units.display(each.column().unit()), x(each), area.y - 2 * line - 2);
                centre(gc, Numbers.format(each.axis().high()), x(each), area.y - line - 2);
                centre(gc, Numbers.format(each.axis().low()), x(each), area.y + area.height + 2);
                gc.setForeground(Tone.TEXT.color());
                centre(gc, ChartText.fitted(gc, each.column().name(), pitch), x(each), area.y - 3 * line - 2);
                if (row >= 0 && each.has(row)) {
                    centre(gc, Figures.rounded(each.values()[row], 3), x(each), area.y + area.height + line + 1);
                }
            }
        }
    }
}
