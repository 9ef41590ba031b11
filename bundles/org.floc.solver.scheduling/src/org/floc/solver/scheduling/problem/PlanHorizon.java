package org.floc.solver.scheduling.problem;

import java.util.Comparator;
import java.util.List;

/**
 * The time that is planned. Jobs start within it and have filled by its end.
 *
 * @param startsPerDay jobs start at whole multiples of its inverse
 * @param running the jobs that began before it, by their start
 */
public record PlanHorizon(double start, double end, double startsPerDay, List<Placed> running) {
    public PlanHorizon {
        running = running.stream().sorted(Comparator.comparingDouble(Placed::start)).toList();
    }

    public double days() {
        return end - start;
    }

    /** The nearest time at which a job may start. */
    public double snap(double day) {
        double first = Math.ceil(start * startsPerDay);
        return Math.max(start, Math.max(first, Math.rint(Math.min(day, end) * startsPerDay)) / startsPerDay);
    }
}
