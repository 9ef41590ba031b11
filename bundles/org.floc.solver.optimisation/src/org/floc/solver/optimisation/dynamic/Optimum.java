package org.floc.solver.optimisation.dynamic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;

import org.floc.api.study.Job;

/**
 * Where the search of a layout ended.
 *
 * @param violation the most that a constraint is missed by, as a share of its bound
 * @param stages a row for each tolerance
 */
record Optimum(PlanLayout layout, Plan plan, double objective, double violation, boolean converged, int iterations,
        List<List<Object>> stages) {
    private static final double LOOSEST = 2e-4;
    private static final double TIGHTENING = 30;

    /** Is told how a search goes. */
    interface Watcher {
        /** The share is that of the tolerances that are done with. */
        void reached(double share, Optimum soFar);
    }

    /** Solves at ever tighter tolerances, each from the solution before: Fikar's (2001) sequenced initial guess. */
    static Optimum find(ControlTask problem, PlanLayout layout, Job job, Watcher watcher) {
        double tightest = job.settings().number("tolerance");
        double[] tolerances = DoubleStream
                .iterate(tightest, each -> each <= Math.max(LOOSEST, tightest), each -> each * TIGHTENING).toArray();
        Sqp sqp = new Sqp(layout.size(), layout.limits(), job.settings().number("leastGain") / 100);
        List<List<Object>> stages = new ArrayList<>();
        Optimum optimum = null;
        for (int stage = 0; stage < tolerances.length; stage++) {
            double tolerance = tolerances[tolerances.length - 1 - stage];
            double share = (double) stage / tolerances.length;
            Shooting shooting = new Shooting(problem, layout, tolerance, job.monitor());
            BiFunction<Shooting.Shot, Boolean, Optimum> state = (shot, converged) -> new Optimum(layout, shot.plan(),
                    shot.objective(), shot.violation(), converged, sqp.iterations(), stages);
            int before = sqp.iterations();
            Sqp.End<Shooting.Shot> end = sqp.minimise(shooting::at, tolerance, job.settings().integer("maxIterations"),
                    shot -> watcher.reached(share, state.apply(shot, false)));
            optimum = state.apply(end.point(), end.converged());
            stages.add(List.of(tolerance, (double) sqp.iterations() - before, optimum.objective, optimum.violation));
        }
        return optimum;
    }

    boolean isFeasible() {
        return violation < FigureLimit.UNNOTICED;
    }

    /** Feasible ones first, by their objective; then the others, by their violation. */
    static Comparator<Optimum> bestFirst(ControlTask problem) {
        return Comparator.comparingDouble((Optimum each) -> each.isFeasible() ? 0 : each.violation)
                .thenComparingDouble(each -> problem.maximise() ? -each.objective : each.objective);
    }
}
