package org.floc.api;

import java.util.Comparator;

/**
 * A point of a search as it was tried, and what came of it. The arrays are not to be changed.
 *
 * @param objectives all to be minimised
 * @param violation how far it is beyond its limits: 0 if it keeps them, and infinite if it could not be judged
 */
public record Scored(double[] point, double[] objectives, double violation) implements Comparable<Scored> {
    /** For sorting, where there is one objective. */
    public static final Comparator<Scored> BEST_FIRST = Comparator.reverseOrder();

    public static Scored failed(double[] point, int objectives) {
        return new Scored(point, new double[objectives], Double.POSITIVE_INFINITY);
    }

    public boolean isFeasible() {
        return violation == 0;
    }

    /** Whether it is better: nearer to its limits, or within them, better in one objective and worse in none. */
    public boolean dominates(Scored other) {
        return compareTo(other) > 0;
    }

    /**
     * Constrained dominance (Deb et al. 2002), the better being the greater: less violation wins, and among the
     * feasible Pareto's rule holds. It is a total order for one objective only.
     */
    @Override
    public int compareTo(Scored other) {
        if (!isFeasible() || !other.isFeasible()) {
            return Double.compare(other.violation, violation);
        }
        boolean better = false;
        boolean worse = false;
        for (int k = 0; k < objectives.length; k++) {
            int order = Double.compare(objectives[k], other.objectives[k]);
            better |= order < 0;
            worse |= order > 0;
        }
        return Boolean.compare(better, worse);
    }
}
