package org.floc.solver.scheduling.problem;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Starts in a list that a search can change cheaply. For one thread at a time. */
public final class JobTimetable {
    private Start[] starts = new Start[16];
    private int size;

    public static JobTimetable of(Collection<Start> starts) {
        JobTimetable timetable = new JobTimetable();
        starts.forEach(timetable::add);
        return timetable.sort();
    }

    public int size() {
        return size;
    }

    public Start get(int place) {
        return starts[place];
    }

    public void set(int place, Start start) {
        starts[place] = start;
    }

    public void add(Start start) {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
        }
        starts[size++] = start;
    }

    public void remove(int place) {
        System.arraycopy(starts, place + 1, starts, place, --size - place);
    }

    /** Puts the starts in the order of time, as an evaluation needs them. Quick if few are out of place, and stable. */
    public JobTimetable sort() {
        for (int i = 1; i < size; i++) {
            Start moved = starts[i];
            int place = i;
            for (; place > 0 && starts[place - 1].day() > moved.day(); place--) {
                starts[place] = starts[place - 1];
            }
            if (place < i) {
                starts[place] = moved;
            }
        }
        return this;
    }

    /** Takes on the starts of another. */
    public JobTimetable copy(JobTimetable other) {
        if (starts.length < other.size) {
            starts = new Start[other.starts.length];
        }
        size = other.size;
        System.arraycopy(other.starts, 0, starts, 0, size);
        return this;
    }

    public List<Start> toList() {
        return List.of(Arrays.copyOf(starts, size));
    }
}
