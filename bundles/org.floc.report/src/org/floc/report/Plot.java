package org.floc.report;

import java.util.Map;

import org.floc.data.Numbers;

/** The rectangle of a chart that holds its data, in pixels. */
record Plot(Axis across, double left, double top, double right, double bottom) {
    /** The room under the rectangle for the ticks and the title. */
    static final int FOOT = 36;
    /** The room to its left for the ticks. */
    static final int LEFT = 52;
    static final int WIDTH = 440;
    static final int HEIGHT = 190;

    /** For a chart of half a page's width. */
    static Plot half(Axis across) {
        return new Plot(across, LEFT, 8, WIDTH - 14, HEIGHT - FOOT);
    }

    double x(double value) {
        return left + across.share(value) * (right - left);
    }

    double y(Axis up, double value) {
        return bottom - up.share(value) * (bottom - top);
    }

    void drawAcross(Pen pen) {
        for (double tick : across.ticks()) {
            pen.line(x(tick), top, x(tick), bottom + 4, Pen.Stroke.GRID);
            pen.text(Numbers.exact(tick), x(tick), bottom + 12, Pen.Anchor.MIDDLE);
        }
        pen.text(pen.fitted(across.title(), right - left), (left + right) / 2, bottom + 27, Pen.Anchor.MIDDLE);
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
