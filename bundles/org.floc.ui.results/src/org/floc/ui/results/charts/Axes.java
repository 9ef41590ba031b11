package org.floc.ui.results.charts;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.floc.data.Units;
import org.floc.report.Columns;
import org.floc.report.DateTicks;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** Puts the part of a picture that is in view into an SWTChart, and converts between its values and pixels. */
final class Axes {
    /** A title that shows nothing, but gets room: a space that does not break. */
    private static final String ROOM = "\u00a0";
    /** A run that ends by this day is shown in hours. */
    private static final double SHORT_DAYS = 2;
    /** The pixels that a date needs along the axis. */
    private static final int DATE = 70;

    private final Chart chart;
    private final Picture picture;
    private final Span whole;
    private final double scale;
    private Span view;

    Axes(Chart chart, Picture picture) {
        this.chart = chart;
        this.picture = picture;
        whole = picture.whole();
        view = whole;
        scale = picture.isTimed() && whole.to() <= SHORT_DAYS ? 24 : 1;
        chart.suspendUpdate(true);
        Stream.of(chart.getSeriesSet().getSeries())
                .forEach(series -> chart.getSeriesSet().deleteSeries(series.getId()));
        IntStream.of(chart.getAxisSet().getYAxisIds()).filter(id -> id != 0).forEach(chart.getAxisSet()::deleteYAxis);
        String suffix = !picture.isTimed() ? "" : scale == 1 ? " d" : " h";
        style(across(), picture.isTimed() ? "" : Columns.header(picture.across()),
                value -> isDated() ? ROOM : Ticks.number(value) + suffix);
        across().getGrid().setStyle(picture.shading().isEmpty() && !isDated() ? LineStyle.SOLID : LineStyle.NONE);
        across().getTick().setForeground((isDated() ? Tone.SURFACE : Tone.MUTED).color());
        across().getTick().setTickMarkStepHint(80);
        addUnits();
        chart.suspendUpdate(false);
    }

    private boolean isDated() {
        return picture.calendar().isDated();
    }

    private List<DateTicks.Tick> dateTicks() {
        return isDated() ? DateTicks.between(picture.calendar(), view.from(), view.to(), size().x / DATE) : List.of();
    }

    /** SWTChart has ticks at round numbers only, which the hours and the months of a local clock are not. */
    void paintDates(GC gc) {
        Rectangle room = across().getTick().getBounds();
        gc.setFont(ChartText.small());
        gc.setForeground(Tone.MUTED.color());
        if (isDated()) {
            gc.drawLine(room.x, room.y, room.x + room.width, room.y);
        }
        for (DateTicks.Tick tick : dateTicks()) {
            int x = room.x + x(tick.day());
            int width = gc.stringExtent(tick.text()).x;
            gc.drawLine(x, room.y, x, room.y + 4);
            gc.drawString(tick.text(), Math.max(0, Math.min(x - width / 2, chart.getSize().x - width)),
                    room.y + 6, true);
        }
    }

    private void addUnits() {
        List<String> units = picture.units().isEmpty() ? List.of("") : picture.units();
        for (String unit : units) {
            boolean first = unit.equals(units.getFirst());
            IAxis axis = chart.getAxisSet().getYAxis(first ? 0 : chart.getAxisSet().createYAxis());
            style(axis, title(unit).isEmpty() ? "" : ROOM, Ticks::number);
            axis.setPosition(first ? IAxis.Position.Primary : IAxis.Position.Secondary);
            axis.getGrid().setStyle(first ? LineStyle.SOLID : LineStyle.NONE);
            axis.getTick().setTickMarkStepHint(36);
        }
    }

    private String title(String unit) {
        return picture.isTimed() || picture.curves().isEmpty() ? Units.display(unit)
                : picture.curves().getFirst().header();
    }

    /** SWTChart only keeps room for these: it would turn them as bitmaps, which blur on a fine screen, and cut them. */
    void paintUprightTitles(GC gc) {
        gc.setFont(ChartText.small());
        gc.setForeground(Tone.MUTED.color());
        gc.setBackground(Tone.SURFACE.color());
        int height = chart.getSize().y;
        for (String unit : picture.units()) {
            String text = ChartText.fitted(gc, title(unit), height);
            Point extent = gc.stringExtent(text);
            Rectangle ticks = upright(unit).getTick().getBounds();
            Transform turned = new Transform(gc.getDevice());
            turned.translate(unit.equals(picture.units().getFirst()) ? ticks.x - extent.y - 2 : ticks.x + ticks.width
                    + 2,
                    Math.max(extent.x, ticks.y + (ticks.height + extent.x) / 2));
            turned.rotate(-90);
            gc.setTransform(turned);
            gc.fillRectangle(-2, -2, extent.x + 4, extent.y + 4);
            gc.drawString(text, 0, 0, true);
            gc.setTransform(null);
            turned.dispose();
        }
    }

    private static void style(IAxis axis, String title, DoubleFunction<String> ticks) {
        axis.getTitle().setText(title);
        axis.getTitle().setVisible(!title.isEmpty());
        axis.getTitle().setFont(ChartText.small());
        axis.getTitle().setForeground(Tone.MUTED.color());
        axis.getTick().setFont(ChartText.small());
        axis.getTick().setForeground(Tone.MUTED.color());
        axis.getTick().setFormat(new Ticks(ticks));
        axis.getGrid().setForeground(Theme.mix(Tone.GRID.color(), Tone.RULE.color(), 0.5));
    }

    /** Shows a stretch, with each upright axis fitted to what is in it. */
    void show(Span wanted) {
        view = wanted.within(whole);
        int pixels = Math.max(100, chart.getSize().x);
        List<Curve> thinned = picture.curves().stream().map(curve -> curve.thinned(view, pixels)).toList();
        List<Curve> edges = picture.bands().stream().flatMap(band -> Stream.of(band.low(), band.high()))
                .map(edge -> edge.thinned(view, pixels)).toList();
        chart.suspendUpdate(true);
        for (int index = thinned.size() - 1; index >= 0; index--) {
            add(String.valueOf(index), thinned.get(index), pixels);
        }
        across().setRange(new Range(view.from() * scale, view.to() * scale));
        for (String unit : picture.units()) {
            Span span = Span.of(DoubleStream.concat(
                    Stream.concat(thinned.stream(), edges.stream()).filter(curve -> curve.unit().equals(unit))
                            .flatMapToDouble(curve -> DoubleStream.of(curve.y())),
                    picture.limits().stream().filter(limit -> limit.curve().unit().equals(unit))
                            .mapToDouble(limit -> limit.line().value()))
                    .summaryStatistics());
            boolean fromZero = picture.isTimed() && span.from() >= 0 && span.from() < span.to() / 2;
            double top = span.to() + span.length() * (picture.shading().isEmpty() ? 0.1 : 0.2);
            upright(unit).setRange(new Range(fromZero ? -0.015 * top : span.padded(0.08).from(), top));
        }
        chart.suspendUpdate(false);
        chart.redraw();
    }

    private void add(String id, Curve curve, int pixels) {
        ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
        series.setYAxisId(upright(curve.unit()).getId());
        series.setYSeries(curve.y());
        series.setXSeries(DoubleStream.of(curve.x()).map(x -> x * scale).toArray());
        // Where a line fills whole columns of pixels, smoothing it shows nothing and costs most of the time.
        boolean dense = curve.line() && curve.swings() > pixels / 5.0;
        series.setAntialias(dense ? SWT.OFF : SWT.ON);
        series.setLineWidth(dense ? 1 : 2);
        series.setLineColor(Theme.series(curve.colour()));
        series.setLineStyle(curve.line() ? Legend.style(curve.run()) : LineStyle.NONE);
        series.setSymbolColor(Theme.series(curve.colour()));
        series.setSymbolType(!curve.line() || curve.x().length == 1 || !picture.isTimed() && curve.x().length < 100
                ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
        series.setSymbolSize(picture.isTimed() && curve.x().length > pixels / 3 ? 1 : 3);
    }

    private IAxis across() {
        return chart.getAxisSet().getXAxis(0);
    }

    private IAxis upright(String unit) {
        int[] ids = IntStream.of(chart.getAxisSet().getYAxisIds()).sorted().toArray();
        return chart.getAxisSet().getYAxis(ids[picture.units().indexOf(unit)]);
    }

    Picture picture() {
        return picture;
    }

    Span whole() {
        return whole;
    }

    Span view() {
        return view;
    }

    /** Of the area within the axes. */
    Point size() {
        return chart.getPlotArea().getSize();
    }

    /** What is far out of view is brought to just outside it. */
    int x(double value) {
        Span near = view.padded(0.1);
        return across().getPixelCoordinate(Math.clamp(value, near.from(), near.to()) * scale);
    }

    /** What is out of view is brought to its edge. */
    int xInView(double value) {
        return x(Math.clamp(value, view.from(), view.to()));
    }

    int y(Curve curve, double value) {
        return upright(curve.unit()).getPixelCoordinate(value);
    }

    double valueAt(int x) {
        return Math.clamp(across().getDataCoordinate(x) / scale, view.from(), view.to());
    }
}
