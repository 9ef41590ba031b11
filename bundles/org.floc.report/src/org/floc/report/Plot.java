package org.floc.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

import org.floc.data.Numbers;
import org.floc.data.calendar.PlantCalendar;

/**
 * The rectangle of a chart that holds its data, in pixels.
 *
 * @param dates those of the values across it, if they are days of a run
 */
record Plot(Axis across, PlantCalendar dates, double left, double top, double right, double bottom) {
    /** The room under the rectangle for the ticks and the title. */
    static final int FOOT = 36;
    /** The room to its left for the ticks. */
    static final int LEFT = 52;
    static final int WIDTH = 440;
    static final int HEIGHT = 190;
    /** The room that a date needs along the axis. */
    private static final int DATE = 55;

    Plot(Axis across, double left, double top, double right, double bottom) {
        this(across, PlantCalendar.UNDATED, left, top, right, bottom);
    }

    /** For a chart of half a page's width. */
    static Plot half(Axis across) {
        return new Plot(across, LEFT, 8, WIDTH - 14, HEIGHT - FOOT);
    }

    Plot dated(PlantCalendar calendar) {
        return new Plot(across, calendar, left, top, right, bottom);
    }

    double x(double value) {
        return left + across.share(value) * (right - left);
    }

    double y(Axis up, double value) {
        return bottom - up.share(value) * (bottom - top);
    }

    void drawAcross(Pen pen) {
        List<DateTicks.Tick> ticks = dates.isDated()
                ? DateTicks.between(dates, across.low(), across.high(), (int) (right - left) / DATE)
                : Arrays.stream(across.ticks()).mapToObj(tick -> new DateTicks.Tick(tick, Numbers.exact(tick)))
                .toList();
        for (DateTicks.Tick tick : ticks) {
            pen.line(x(tick.day()), top, x(tick.day()), bottom + 4, Pen.Stroke.GRID);
            pen.text(tick.text(), x(tick.day()), bottom + 12, Pen.Anchor.MIDDLE);
        }
        pen.text(pen.fitted(dates.isDated() ? DateTicks.title(dates, across.low()) : across.title(), right - left),
                (left + right) / 2, bottom + 27, Pen.Anchor.MIDDLE);
    }

    void drawUp(Pen pen, Axis up) {
        for (double tick : up.ticks()) {
            pen.line(left, y(up, tick), right, y(up, tick), Pen.Stroke.GRID);
            pen.text(Numbers.exact(tick), left - 6, y(up, tick), Pen.Anchor.END);
        }
    }

    /** Names by the class that gives each its colour. */
    static void legend(Markup page, Map<String, String> classes) {
        page.in("div", () -> classes.forEach((name, style) -> page.in("span",
                () -> page.leaf("i", "", "class", style).text(name))), "class", "legend");
    }
}
