package org.floc.report;

import java.util.Map;

import org.floc.data.Numbers;

/** The rectangle of a chart that holds its data, in pixels. */
record Plot(Axis across, double left, double top, double right, double bottom) {
    /** The room under the rectangle for the ticks and the title. */
    static final int FOOT = 36;
    static final int WIDTH = 440;
    static final int HEIGHT = 190;

    /** For a chart of half a page's width. */
    static Plot half(Axis across) {
        return new Plot(across, 52, 8, WIDTH - 14, HEIGHT - FOOT);
    }

    double x(double value) {
        return left + across.share(value) * (right - left);
    }

    double y(Axis up, double value) {
        return bottom - up.share(value) * (bottom - top);
    }

    void drawAcross(Markup page) {
        for (double tick : across.ticks()) {
            page.empty("line", "x1", x(tick), "x2", x(tick), "y1", top, "y2", bottom + 4, "class", "grid");
            page.leaf("text", Numbers.exact(tick), "x", x(tick), "y", bottom + 16, "class", "middle");
        }
        page.leaf("text", Markup.shorten(across.title(), 60), "x", (left + right) / 2, "y", bottom + 31,
                "class", "middle");
    }

    void drawUp(Markup page, Axis up) {
        for (double tick : up.ticks()) {
            page.empty("line", "x1", left, "x2", right, "y1", y(up, tick), "y2", y(up, tick), "class", "grid");
            page.leaf("text", Numbers.exact(tick), "x", left - 6, "y", y(up, tick) + 4, "class", "end");
        }
    }

    /** Names by the class that gives each its colour. */
    static void legend(Markup page, Map<String, String> classes) {
        page.in("div", () -> classes.forEach((name, style) -> page.in("span",
                () -> page.leaf("i", "", "class", style).text(name))), "class", "legend");
    }
}
