package org.floc.solver.control.blowers;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

import org.floc.engine.Memory;
import org.floc.engine.Metric;

/**
 * Which blowers run, and when they were started. Its time goes on when the days of a run begin anew after a warm-up.
 * What runs at the first entry counts as long started.
 */
final class BlowerStarts {
    /** In days. */
    static final double INSTANT = 1e-6;

    private final boolean[] running;
    /** By blower, the times of its starts within the last day. */
    private final List<Deque<Double>> recent;
    private double origin;
    private double day;
    private boolean begun;
    private int starts;

    BlowerStarts(int blowers) {
        running = new boolean[blowers];
        recent = Stream.<Deque<Double>>generate(ArrayDeque::new).limit(blowers).toList();
    }

    /** Moves on to a day of the run, and returns the time. */
    double reach(double next) {
        if (next < day) {
            origin += day;
            starts = 0;
        }
        day = next;
        recent.forEach(times -> times.removeIf(time -> time <= origin + day - 1 + INSTANT));
        return origin + day;
    }

    void enter(double[] flows) {
        for (int i = 0; i < running.length; i++) {
            if (begun && flows[i] > 0 && !running[i]) {
                recent.get(i).add(origin + day);
                starts++;
            }
            running[i] = flows[i] > 0;
        }
        begun = true;
    }

    boolean isRunning(int blower) {
        return running[blower];
    }

    int startsInLastDay(int blower) {
        return recent.get(blower).size();
    }

    /** In days; infinite if that was more than a day ago. */
    double sinceStart(int blower) {
        return recent.get(blower).isEmpty() ? Double.POSITIVE_INFINITY : origin + day - recent.get(blower).getLast();
    }

    /** Of all blowers, since day 0. */
    int starts() {
        return starts;
    }

    List<Metric> metrics() {
        return List.of(new Metric("starts", starts, ""));
    }

    void remember(Memory memory) {
        origin = memory.number("origin", origin);
        day = memory.number("day", day);
        begun = memory.flag("begun", begun);
        starts = memory.count("count", starts);
        for (int i = 0; i < running.length; i++) {
            Memory blower = memory.part(Integer.toString(i + 1));
            Deque<Double> times = recent.get(i);
            running[i] = blower.flag("running", running[i]);
            double[] saved = blower.list("times", times.stream().mapToDouble(Double::doubleValue).toArray());
            times.clear();
            Arrays.stream(saved).forEach(times::add);
        }
    }
}
