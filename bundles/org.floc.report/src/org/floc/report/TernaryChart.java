package org.floc.report;

import java.util.List;

import org.floc.api.result.Ternary;

/** The figure of the report for one column of a table of three shares. */
record TernaryChart(Ternary ternary, int column) {
    private static final int MOST_CHARTS = 8;
    private static final double SIDE = 260;
    private static final double TOP = 32;

    static List<TernaryChart> of(Ternary ternary) {
        return ternary.figures().stream().limit(MOST_CHARTS).map(column -> new TernaryChart(ternary, column)).toList();
    }

    void draw(Markup page) {
        String title = Columns.header(ternary.table().columns().get(column));
        page.in("figure", () -> page.leaf("figcaption", title).svg(title + " over three shares", Plot.WIDTH,
                TOP + SIDE * Ternary.HEIGHT + 34,
                () -> new TernaryPainter(new SvgPen(page), ternary, column).paint(TernaryPainter.MARGIN, TOP, SIDE)));
    }
}
