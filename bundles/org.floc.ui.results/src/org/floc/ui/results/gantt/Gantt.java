package org.floc.ui.results.gantt;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.floc.api.result.Schedule;
import org.floc.data.Column;
import org.floc.ui.forms.Widgets;
import org.floc.ui.results.Figures;
import org.floc.ui.results.Messages;
import org.floc.ui.results.charts.Drawing;
import org.floc.ui.results.charts.Span;
import org.floc.ui.results.charts.Zoomable;

/**
 * A schedule. Where its solver can revise it, a job is dragged, or picked and moved with the arrow keys, and Escape
 * gives a drag up. Dragging elsewhere pans, the wheel zooms, and a double click shows all.
 */
public final class Gantt extends Drawing implements Zoomable {
    private static final int LEAST_DRAG = 4;
    /** A job moves by multiples of a quarter of an hour. */
    private static final double STEP = 1.0 / 96;

    private final Revisions revisions;
    private final Runnable revised;
    private final Span whole;
    private Span view;
    private int job = -1;
    private Point pressed;
    /** The job as it was when it was pressed on; null if none was. */
    private Schedule.Slot grabbed;
    private boolean dragging;
    private double day = Double.NaN;

    /** It tells the listener whenever the schedule that is shown changes. */
    public Gantt(Composite parent, Revisions revisions, Runnable revised) {
        super(parent);
        this.revisions = revisions;
        this.revised = revised;
        whole = Span.of(DoubleStream.concat(DoubleStream.of(revisions.detail().curves().times()), revisions.solved()
                .slots().stream().flatMapToDouble(slot -> DoubleStream.of(slot.start(), slot.end())))
                .filter(Double::isFinite).summaryStatistics());
        view = whole;
        addListener(SWT.MouseDown, this::pressedAt);
        addListener(SWT.MouseMove, this::moved);
        addListener(SWT.MouseUp, event -> endDrag(revisions::keep));
        addListener(SWT.MouseExit, event -> {
            day = Double.NaN;
            redraw();
        });
        addListener(SWT.MouseDoubleClick, event -> fit());
        addListener(SWT.MouseWheel, event -> zoomByWheel(event, rows(getSize()).day(event.x)));
        addListener(SWT.KeyDown, this::keyPressed);
    }

    /** Where a job is drawn. */
    public Rectangle place(int index) {
        return place(rows(getSize()), index);
    }

    private Rectangle place(Rows rows, int index) {
        Schedule.Slot slot = revisions.shown().slots().get(index);
        return rows.box(revisions.detail().reactors().indexOf(slot.reactor()), slot.start(), slot.end());
    }

    private Rows rows(Point size) {
        return new Rows(size, view, revisions.detail().reactors().size(),
                (int) revisions.detail().curves().columns().stream().map(Column::unit).distinct().count());
    }

    private int jobAt(Event event) {
        Rows rows = rows(getSize());
        return IntStream.range(0, revisions.shown().slots().size())
                .filter(index -> place(rows, index).contains(event.x, event.y)).max().orElse(-1);
    }

    private void pressedAt(Event event) {
        forceFocus();
        if (event.button == 1) {
            pressed = new Point(event.x, event.y);
            job = jobAt(event);
            grabbed = job >= 0 && revisions.canMove() ? revisions.shown().slots().get(job) : null;
            redraw();
        }
    }

    private void moved(Event event) {
        Rows rows = rows(getSize());
        day = rows.day(event.x);
        if (pressed == null) {
            int under = jobAt(event);
            setCursor(under >= 0 && revisions.canMove() ? getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL) : null);
            setToolTipText(under < 0 ? null : describe(revisions.shown().slots().get(under)));
        } else if (grabbed == null) {
            zoom(view.shifted(rows.day(pressed.x) - day));
            pressed = new Point(event.x, event.y);
        } else if (dragging || Math.hypot(event.x - pressed.x, event.y - pressed.y) >= LEAST_DRAG) {
            dragging = true;
            setToolTipText(null);
            move(rows.lane(event.y), grabbed.start() + STEP * Math.rint((day - rows.day(pressed.x)) / STEP));
        }
        redraw();
    }

    private String describe(Schedule.Slot slot) {
        return Widgets.literal(NLS.bind(Messages.jobTip, new Object[] {slot.job(), slot.reactor(),
            Figures.moment(revisions.calendar(), slot.start()), Figures.moment(revisions.calendar(), slot.end())}));
    }

    private void move(int lane, double start) {
        List<String> reactors = revisions.detail().reactors();
        revisions.move(job, reactors.get(Math.clamp(lane, 0, reactors.size() - 1)),
                Math.clamp(start, whole.from(), whole.to()));
        revised.run();
    }

    private void endDrag(Runnable ending) {
        pressed = null;
        dragging = false;
        ending.run();
        revised.run();
        redraw();
    }

    private void keyPressed(Event event) {
        int jobs = revisions.shown().slots().size();
        switch (event.keyCode) {
            case SWT.ESC -> endDrag(revisions::drop);
            case SWT.BS -> endDrag(revisions::undo);
            case SWT.ARROW_LEFT -> nudge(0, -STEP);
            case SWT.ARROW_RIGHT -> nudge(0, STEP);
            case SWT.ARROW_UP -> nudge(-1, 0);
            case SWT.ARROW_DOWN -> nudge(1, 0);
            case SWT.PAGE_DOWN -> job = Math.min(job + 1, jobs - 1);
            case SWT.PAGE_UP -> job = Math.min(Math.max(job - 1, 0), jobs - 1);
            default -> zoomByKey(event);
        }
        redraw();
    }

    private void nudge(int lanes, double days) {
        if (job >= 0 && revisions.canMove()) {
            Schedule.Slot slot = revisions.shown().slots().get(job);
            move(revisions.detail().reactors().indexOf(slot.reactor()) + lanes, slot.start() + days);
            endDrag(revisions::keep);
        }
    }

    @Override
    public boolean isTimed() {
        return true;
    }

    @Override
    public Span whole() {
        return whole;
    }

    @Override
    public Span view() {
        return view;
    }

    @Override
    public void zoom(Span wanted) {
        view = wanted.within(whole);
        redraw();
    }

    @Override
    protected void paint(GC gc, Point size) {
        new GanttPainter(gc, rows(size), revisions.shown(), revisions.detail(), revisions.calendar())
                .paint(job, day);
    }
}
