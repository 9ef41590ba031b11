package org.floc.solver.optimisation.search;

import io.jenetics.ext.moea.Pareto;

/**
 * A point and what came of it. The arrays are not to be changed.
 *
 * @param objectives all to be minimised
 * @param violation how far it is beyond its limits: 0 if it keeps them, and infinite if it could not be judged
 */
public record Scored(double[] point, double[] objectives, double violation) implements Comparable<Scored> {
    public static Scored failed(double[] point, int objectives) {
        return new Scored(point, new double[objectives], Double.POSITIVE_INFINITY);
    }

    public boolean isFeasible() {
        return violation == 0;
    }

    public boolean dominates(Scored other) {
        return compareTo(other) > 0;
    }

    /**
     * Constrained dominance (Deb et al. 2002), the better being the greater: less violation wins, and among the
     * feasible Pareto's rule holds. It is a total order for one objective only.
     */
    @Override
    public int compareTo(Scored other) {
        return isFeasible() && other.isFeasible() ? Pareto.dominance(other.objectives, objectives)
                : Double.compare(other.violation, violation);
    }
}
