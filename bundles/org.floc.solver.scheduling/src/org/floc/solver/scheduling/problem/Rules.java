package org.floc.solver.scheduling.problem;

import java.util.List;

/**
 * What the operator asks beyond the stores' limits. A limit that is not wanted is infinite.
 *
 * @param longestIdle between two jobs of a reactor, not counting its maintenance
 */
public record Rules(List<Maintenance> maintenance, double mostFills, double peakPower, double longestIdle) {
    /** A time in which a reactor runs no job. Those of one reactor do not overlap. */
    public record Maintenance(int reactor, double start, double end) {
    }

    public Rules {
        maintenance = List.copyOf(maintenance);
    }

    /** For how many days between two times a reactor is out of service. */
    public double outOfService(int reactor, double from, double to) {
        double days = 0;
        for (int i = 0; i < maintenance.size(); i++) {
            Maintenance window = maintenance.get(i);
            if (window.reactor == reactor) {
                days += Math.max(0, Math.min(to, window.end) - Math.max(from, window.start));
            }
        }
        return days;
    }
}
