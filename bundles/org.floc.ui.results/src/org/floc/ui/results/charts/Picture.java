package org.floc.ui.results.charts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.eclipse.swt.graphics.Color;
import org.floc.api.result.Schedule;
import org.floc.data.Column;
import org.floc.data.calendar.PlantCalendar;
import org.floc.report.LimitLine;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.theme.Theme;

/**
 * What a chart shows.
 *
 * @param across the quantity along the chart
 * @param shading slots in the order of time, behind the curves
 * @param runs the names of the runs that the curves count
 * @param bands lie behind the curves
 * @param calendar the dates of its days, if it is over {@link #TIME}
 */
public record Picture(Column across, List<Curve> curves, List<Level> limits, List<Schedule.Slot> shading,
        List<String> runs, List<Band> bands, PlantCalendar calendar) {
    /** The days of a run. */
    public static final Column TIME = new Column("time", "d");

    /** A limit of the permit, in the unit and the colour of its curve. */
    public record Level(LimitLine line, Curve curve) {
    }

    /** What lies between two lines that have the same x. */
    public record Band(Curve low, Curve high) {
    }

    boolean isTimed() {
        return TIME.equals(across);
    }

    /** One for each upright axis. */
    List<String> units() {
        return curves.stream().map(Curve::unit).distinct().toList();
    }

    /** All that there is along the chart. */
    Span whole() {
        Span span = Span.of(curves.stream().flatMapToDouble(curve -> DoubleStream.of(curve.x()))
                .filter(Double::isFinite).summaryStatistics());
        return isTimed() ? span : span.padded(0.05);
    }

    /** The kinds of slots with their colours. Phases have the colours that they have everywhere. */
    public static Map<String, Color> kinds(Stream<Schedule.Slot> slots) {
        Map<String, Color> kinds = new LinkedHashMap<>();
        slots.forEach(slot -> kinds.computeIfAbsent(slot.kind(),
                kind -> FinishedRun.kind(slot).map(Theme::phase).orElse(Theme.series(kinds.size()))));
        return kinds;
    }
}
