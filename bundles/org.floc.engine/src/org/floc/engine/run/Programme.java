package org.floc.engine.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

import org.floc.engine.Memory;
import org.floc.engine.equations.Cycle;

/** Which cycle a batch reactor runs next: one for ever, or those of a timetable. */
public final class Programme {
    private final Deque<Entry> timetable = new ArrayDeque<>();
    /** Null while it follows the timetable. */
    private Entry repeated;

    /** A cycle that starts no sooner than at a time. */
    public record Entry(double time, List<Cycle.Step> steps) {
    }

    Programme(Cycle cycle) {
        repeated = new Entry(cycle.startDelay(), cycle.steps());
    }

    public void repeat(List<Cycle.Step> steps) {
        repeated = new Entry(repeated == null ? 0 : repeated.time(), steps);
    }

    public void follow(List<Entry> entries) {
        repeated = null;
        timetable.clear();
        timetable.addAll(entries);
    }

    /** Infinite if nothing is left. */
    double nextStart() {
        Entry next = repeated == null ? timetable.peek() : repeated;
        return next == null ? Double.POSITIVE_INFINITY : next.time();
    }

    List<Cycle.Step> next() {
        return (repeated == null ? timetable.remove() : repeated).steps();
    }

    /** Has the cycle that it repeats start no sooner than at another time. */
    void delay(double time) {
        repeated = repeated == null ? null : new Entry(time, repeated.steps());
    }

    void remember(Memory memory, SavedCycles cycles) {
        List<Entry> entries = repeated == null ? List.copyOf(timetable) : List.of(repeated);
        boolean repeats = memory.flag("repeats", repeated != null);
        double[] times = memory.list("times", entries.stream().mapToDouble(Entry::time).toArray());
        Memory steps = memory.part("cycles");
        follow(IntStream.range(0, times.length).mapToObj(i -> new Entry(times[i], cycles.remember(steps,
                Integer.toString(i + 1), memory.isRestoring() ? null : entries.get(i).steps()))).toList());
        repeated = repeats ? timetable.remove() : null;
    }
}
