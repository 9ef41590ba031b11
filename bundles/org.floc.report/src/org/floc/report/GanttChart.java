package org.floc.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

import org.floc.api.result.Schedule;
import org.floc.data.calendar.PlantCalendar;
import org.floc.model.PhaseKind;

/** A schedule with a lane for each reactor and a colour for each kind of slot, and its prices and curves if any. */
record GanttChart(Schedule schedule, PlantCalendar dates) {
    private static final int WIDTH = 900;
    private static final int LANE = 28;
    private static final int LONGEST_NAME = 20;
    private static final double LETTER = 6.5;

    void draw(Markup page) {
        List<Schedule.Slot> slots = schedule.detail().map(Schedule.Detail::phases).filter(found -> !found.isEmpty())
                .orElse(schedule.slots()).stream()
                .filter(slot -> Double.isFinite(slot.start()) && Double.isFinite(slot.end()))
                .sorted(Comparator.comparingDouble(Schedule.Slot::start)).toList();
        Map<String, List<Schedule.Slot>> lanes = SlotRows.of(slots);
        Map<String, String> classes = new LinkedHashMap<>();
        slots.forEach(slot -> classes.putIfAbsent(kind(slot), PhaseKind.get(slot.kind()) != null ? slot.kind()
                : "c" + classes.size() % LineChart.COLOURS));
        int letters = Math.min(LONGEST_NAME, lanes.keySet().stream().mapToInt(String::length).max().orElse(0));
        var plot = new Plot(Axis.spanning("time [d]", DoubleStream.concat(
                schedule.detail().stream().flatMapToDouble(detail -> DoubleStream.of(detail.curves().times())),
                slots.stream().flatMapToDouble(slot -> DoubleStream.of(slot.start(), slot.end())))), dates,
                Math.max(Plot.LEFT, 16 + LETTER * letters), 4, WIDTH - 14, 4 + LANE * lanes.size());
        page.in("figure", () -> {
            page.svg("Gantt chart", WIDTH, plot.bottom() + Plot.FOOT, () -> {
                prices(page, plot);
                plot.drawAcross(new SvgPen(page));
                double top = plot.top();
                for (List<Schedule.Slot> lane : lanes.values()) {
                    lane(page, plot, top, lane, classes);
                    top += LANE;
                }
            });
            Plot.legend(page, classes);
        });
        Plot strip = new Plot(plot.across(), dates, plot.left(), 8, plot.right(), 8 + 3 * LANE);
        schedule.detail().ifPresent(detail -> {
            ChartChoice.ofUnits(detail.curves()).forEach(chart -> chart.draw(page, strip, () -> prices(page, strip)));
            if (PriceShades.of(detail.prices()).vary()) {
                page.leaf("p", "The dearer energy is, the darker the ground. Green marks a negative price.",
                        "class", "note");
            }
            page.in("ul", () -> detail.brokenRules().forEach(rule -> page.leaf("li", rule, "class", "broken")));
        });
    }

    private void prices(Markup page, Plot plot) {
        List<Schedule.Band> bands = schedule.detail().map(Schedule.Detail::prices).orElse(List.of());
        PriceShades shades = PriceShades.of(bands);
        bands.stream().filter(band -> shades.strength(band) > 0).forEach(band -> page.empty("rect",
                "x", plot.x(band.start()), "y", plot.top(), "width", plot.x(band.end()) - plot.x(band.start()),
                "height", plot.bottom() - plot.top(), "opacity", Math.round(18 * shades.strength(band)) + "%",
                "class", band.price() < 0 ? "slot c2" : "slot c1"));
    }

    private static String kind(Schedule.Slot slot) {
        return Digest.label(Objects.toString(slot.kind(), ""));
    }

    /** Of the slots that start and end within one pixel, the first stands for all. */
    private static void lane(Markup page, Plot plot, double top, List<Schedule.Slot> slots,
            Map<String, String> classes) {
        page.leaf("text", Markup.shorten(slots.getFirst().reactor(), LONGEST_NAME), "x", plot.left() - 8,
                "y", top + 18, "class", "end");
        double painted = 0;
        for (Schedule.Slot slot : slots) {
            double from = plot.x(slot.start());
            double width = plot.x(slot.end()) - from;
            if (width < 1 && from + width <= painted) {
                continue;
            }
            painted = from + Math.max(width, 1);
            page.in("rect", () -> page.leaf("title", slot.job()), "x", from, "y", top + 3, "width", Math.max(width, 1),
                    "height", LANE - 6, "class", (width > 4 ? "slot edged " : "slot ") + classes.get(kind(slot)));
            if (width > LETTER * slot.job().length() + 4) {
                page.leaf("text", slot.job(), "x", from + width / 2, "y", top + 18, "class", "middle job");
            }
        }
    }
}
