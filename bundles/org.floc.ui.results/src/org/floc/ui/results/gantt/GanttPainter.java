package org.floc.ui.results.gantt;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.floc.api.result.Schedule;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.model.meta.Labels;
import org.floc.report.Axis;
import org.floc.report.DateTicks;
import org.floc.report.PriceShades;
import org.floc.ui.results.Figures;
import org.floc.ui.results.Messages;
import org.floc.ui.results.charts.ChartText;
import org.floc.ui.results.charts.Curve;
import org.floc.ui.results.charts.Picture;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** Paints a schedule: the prices behind all, the jobs with their phases, and a strip for the curves of each unit. */
record GanttPainter(GC gc, Rows rows, Schedule schedule, Schedule.Detail detail, PlantCalendar calendar) {
    /** The curves of a schedule, by unit. */
    private List<List<Curve>> strips() {
        TimeSeries series = detail.curves();
        return List.copyOf(IntStream.range(0, series.columns().size())
                .mapToObj(index -> new Curve(series.columns().get(index).name(), series.columns().get(index).unit(),
                        series.times(), series.values(index), index, 0, true))
                .collect(Collectors.groupingBy(Curve::unit, LinkedHashMap::new, Collectors.toList())).values());
    }

    /** The job is outlined unless it is negative, and the curves are read on the day unless it is NaN. */
    void paint(int job, double day) {
        paintPrices();
        paintDays();
        paintLanes();
        List<List<Curve>> strips = strips();
        IntStream.range(0, strips.size()).forEach(index -> paintStrip(rows.strip(index), strips.get(index), day));
        gc.setForeground(Tone.TEXT.color());
        if (job >= 0) {
            gc.setLineWidth(2);
            gc.drawRectangle(box(schedule.slots().get(job)));
        }
        if (rows.view().holds(day)) {
            gc.setLineWidth(1);
            gc.setForeground(Tone.MUTED.color());
            gc.drawLine(rows.x(day), Rows.MARGIN, rows.x(day), rows.bottom());
        }
    }

    private void paintPrices() {
        PriceShades shades = PriceShades.of(detail.prices());
        for (Schedule.Band band : detail.prices()) {
            gc.setBackground((band.price() < 0 ? Tone.GOOD : Tone.WARNING).color());
            gc.setAlpha((int) (46 * shades.strength(band)));
            gc.fillRectangle(rows.x(band.start()), Rows.MARGIN, rows.x(band.end()) - rows.x(band.start()),
                    rows.bottom() - Rows.MARGIN);
        }
        gc.setAlpha(255);
    }

    private List<DateTicks.Tick> ticks() {
        int count = (rows.right() - Rows.LEFT) / 70;
        if (calendar.isDated()) {
            return DateTicks.between(calendar, rows.view().from(), rows.view().to(), count);
        }
        double scale = rows.view().length() < 2 ? 24 : 1;
        return Arrays.stream(new Axis("", rows.view().from() * scale, rows.view().to() * scale).ticks(count))
                .mapToObj(tick -> new DateTicks.Tick(tick / scale,
                        scale == 1 ? Numbers.format(tick) + " d" : Figures.moment(calendar, tick / scale))).toList();
    }

    private void paintDays() {
        gc.setLineWidth(1);
        for (DateTicks.Tick tick : ticks()) {
            int x = rows.x(tick.day());
            gc.setForeground(Tone.RULE.color());
            gc.drawLine(x, Rows.MARGIN, x, rows.bottom() + 3);
            gc.setForeground(Tone.MUTED.color());
            int width = gc.stringExtent(tick.text()).x;
            gc.drawString(tick.text(), Math.min(x - width / 2, rows.size().x - width), rows.bottom() + 3, true);
        }
    }

    private void paintLanes() {
        List<Schedule.Slot> parts = detail.phases().isEmpty() ? schedule.slots() : detail.phases();
        // The colours of a plan must not depend on the order of its jobs, which a move can change.
        Map<String, Color> kinds = Picture.kinds(schedule.detail().isEmpty() ? parts.stream()
                : parts.stream().sorted(Comparator.comparing(Schedule.Slot::kind)));
        Set<Rectangle> painted = new HashSet<>();
        for (Schedule.Slot slot : inView(parts)) {
            // Of the slots that fall on one pixel, the first stands for all.
            if (painted.add(box(slot))) {
                gc.setBackground(kinds.get(slot.kind()));
                gc.fillRectangle(box(slot));
            }
        }
        int line = gc.getFontMetrics().getHeight();
        gc.setForeground(Tone.SURFACE.color());
        for (Schedule.Slot slot : inView(schedule.slots())) {
            Rectangle box = box(slot);
            if (box.width > 4) {
                gc.drawRectangle(box);
            }
            if (box.height >= line) {
                ChartText.centreIfFitting(gc, slot.job(), box.x, box.width, box.y + (box.height - line) / 2);
            }
        }
        gc.setForeground(Tone.TEXT.color());
        for (int lane = 0; lane < rows.lanes(); lane += Math.ceilDiv(line - 2, rows.pitch())) {
            gc.drawString(ChartText.fitted(gc, detail.reactors().get(lane), Rows.LEFT - 12), 8,
                    Rows.MARGIN + lane * rows.pitch() + (rows.pitch() - line) / 2, true);
        }
        Map<String, Color> entries = new LinkedHashMap<>();
        kinds.forEach((kind, colour) -> entries.put(Labels.words(kind), colour));
        if (PriceShades.of(detail.prices()).vary()) {
            entries.put(Messages.dearHours, Theme.mix(Tone.SURFACE.color(), Tone.WARNING.color(), 0.25));
        }
        paintLegend(entries, Rows.LEFT, 2);
    }

    private void paintLegend(Map<String, Color> entries, int left, int top) {
        int x = left;
        gc.setForeground(Tone.TEXT.color());
        for (Map.Entry<String, Color> entry : entries.entrySet()) {
            gc.setBackground(entry.getValue());
            gc.fillRoundRectangle(x, top + gc.getFontMetrics().getHeight() / 2 - 4, 9, 9, 3, 3);
            gc.drawString(entry.getKey(), x + 13, top, true);
            x += gc.stringExtent(entry.getKey()).x + 26;
        }
    }

    private void paintStrip(Rectangle room, List<Curve> curves, double day) {
        int line = gc.getFontMetrics().getHeight();
        // The legend gets a line of its own if there is room.
        int head = room.height >= 3 * line ? line + 2 : 0;
        Rectangle area = new Rectangle(room.x, room.y + head, room.width, room.height - head);
        Axis axis = Axis.spanning("", DoubleStream.concat(DoubleStream.of(0),
                curves.stream().flatMapToDouble(curve -> DoubleStream.of(curve.y())))).rounded();
        gc.setLineWidth(1);
        gc.setForeground(Tone.RULE.color());
        gc.drawRectangle(area);
        Map<String, Color> entries = new LinkedHashMap<>();
        for (Curve curve : curves) {
            Curve shown = curve.thinned(rows.view(), area.width).within(rows.view());
            gc.setForeground(Theme.series(curve.colour()));
            gc.setLineWidth(2);
            gc.drawPolyline(IntStream.range(0, shown.x().length).flatMap(row -> IntStream.of(rows.x(shown.x()[row]),
                    (int) Math.round(area.y + area.height * (1 - axis.share(shown.y()[row]))))).toArray());
            entries.put(Double.isFinite(curve.at(day)) ? curve.name() + " " + Figures.amount(curve.at(day),
                    curve.unit()) : curve.header(), Theme.series(curve.colour()));
        }
        paintLegend(entries, room.x + 6, room.y);
        gc.setForeground(Tone.MUTED.color());
        paintTick(axis.high(), area.y - 2);
        if (area.height >= 2 * line - 4) {
            paintTick(axis.low(), area.y + area.height - line + 2);
        }
    }

    private void paintTick(double value, int y) {
        gc.drawString(Numbers.format(value), Rows.LEFT - 5 - gc.stringExtent(Numbers.format(value)).x, y, true);
    }

    private List<Schedule.Slot> inView(List<Schedule.Slot> slots) {
        return slots.stream().filter(slot -> slot.end() > rows.view().from() && slot.start() < rows.view().to())
                .toList();
    }

    private Rectangle box(Schedule.Slot slot) {
        return rows.box(detail.reactors().indexOf(slot.reactor()), slot.start(), slot.end());
    }
}
