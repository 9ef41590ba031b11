package org.floc.ui.results.gantt;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

import org.floc.api.result.Schedule;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.DatedTables;
import org.floc.data.calendar.PlantCalendar;
import org.floc.report.SlotRows;

/** A schedule with the moves that have been made in it, which can be undone. A move under way is not yet among them. */
public final class Revisions {
    private final Deque<Schedule> steps = new ArrayDeque<>();
    /** What is drawn of a schedule that has no detail: its reactors. */
    private final Schedule.Detail bare;
    private final PlantCalendar calendar;
    private Schedule shown;

    public Revisions(Schedule solved, PlantCalendar calendar) {
        this.calendar = calendar;
        steps.push(solved);
        shown = solved;
        bare = new Schedule.Detail(List.copyOf(SlotRows.of(solved.slots()).keySet()), List.of(), List.of(),
                new TimeSeries(new double[0], List.of(), new double[0][]), List.of(), List.of(), LocalDateTime.MIN,
                Optional.empty());
    }

    public Schedule shown() {
        return shown;
    }

    public PlantCalendar calendar() {
        return calendar;
    }

    /** What is shown, with its dates. */
    public Table table() {
        return DatedTables.of(shown.table(), calendar);
    }

    public Schedule.Detail detail() {
        return shown.detail().orElse(bare);
    }

    /** As the solver gave it. */
    public Schedule solved() {
        return steps.getLast();
    }

    public boolean canMove() {
        return solved().detail().flatMap(Schedule.Detail::reviser).isPresent();
    }

    public boolean canUndo() {
        return steps.size() > 1;
    }

    /** Shows a job on another reactor or at another time, in place of any move under way. */
    void move(int job, String reactor, double start) {
        List<Schedule.Slot> jobs = new ArrayList<>(steps.peek().slots());
        Schedule.Slot old = jobs.get(job);
        jobs.set(job, new Schedule.Slot(reactor, old.job(), old.kind(), start, start + old.end() - old.start()));
        shown = solved().detail().flatMap(Schedule.Detail::reviser).orElseThrow().revise(jobs);
    }

    void keep() {
        if (!shown.slots().equals(steps.peek().slots())) {
            steps.push(shown);
        }
    }

    void drop() {
        shown = steps.peek();
    }

    public void undo() {
        if (canUndo()) {
            steps.pop();
        }
        drop();
    }
}
