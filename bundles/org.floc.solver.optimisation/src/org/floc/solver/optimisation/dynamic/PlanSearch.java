package org.floc.solver.optimisation.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.hipparchus.linear.ArrayRealVector;

/** One study under way: it optimises layouts, shows the best plan so far, and reports the optimum. */
final class PlanSearch {
    private static final double CHECK_TOLERANCE = 1e-10;

    private final ControlTask problem;
    private final Job job;
    private final BiConsumer<Plan, Result.Builder> describer;
    /** Null until a feasible plan has been shown. */
    private Optimum shown;

    /** The describer adds what a solver has to say of a plan. */
    PlanSearch(ControlTask problem, Job job, BiConsumer<Plan, Result.Builder> describer) {
        this.problem = problem;
        this.job = job;
        this.describer = describer;
    }

    /** The progress is told the share of this layout that is done. */
    Optimum optimise(PlanLayout layout, DoubleConsumer progress) {
        return Optimum.find(problem, layout, job, (share, soFar) -> {
            progress.accept(share);
            if (soFar.isFeasible() && (shown == null || Optimum.bestFirst(problem).compare(soFar, shown) < 0)) {
                shown = soFar;
                Result.Builder partial = new Result.Builder().metric("objective", soFar.objective(), "")
                        .warn("This is the best plan so far. It has not been simulated again.");
                describe(soFar.plan(), partial);
                job.publish(partial);
            }
        });
    }

    void report(Optimum optimum, Result.Builder result) {
        job.monitor().progress(0.9, "Simulating the optimum");
        describe(optimum.plan(), result);
        PlanRun replay = new PlanRun(problem, optimum.plan(), job);
        replay.report(result);
        result.metric("iterations", optimum.iterations(), "").table("convergence",
                new Table(Column.plain("tolerance", "iterations", "objective", "violation"), optimum.stages()));
        if (!optimum.converged()) {
            result.warn("The search stopped before it had converged, so a better plan may exist. Raise maxIterations.");
        }
        if (job.settings().integer("repeats") > 0) {
            replay.repeat(job.settings().integer("repeats"), result);
        }
        if (job.settings().flag("checkGradients")) {
            job.monitor().progress(0.95, "Checking the gradients");
            checkGradients(optimum.layout(), result);
        }
    }

    private void describe(Plan plan, Result.Builder result) {
        describer.accept(plan, result);
        for (int i = problem.controls(); i < problem.knobs().size(); i++) {
            Column parameter = problem.knobs().get(i).column();
            result.metric("best." + parameter.name(), plan.levels()[0][i], parameter.unit())
                    .change(parameter.name(), Numbers.exact(plan.levels()[0][i]));
        }
    }

    /** For each variable, the entry in which the two differ most, as a share of the largest entry of its gradient. */
    private void checkGradients(PlanLayout layout, Result.Builder result) {
        Shooting.Shot shot = new Shooting(problem, layout, CHECK_TOLERANCE, job.monitor())
                .at(new double[layout.size()]);
        double[][] adjoint = shot.adjoints();
        double[][] differences = shot.differences();
        double[] sizes = Arrays.stream(adjoint)
                .mapToDouble(row -> row == null ? 0 : Math.max(1e-2, new ArrayRealVector(row).getLInfNorm())).toArray();
        List<List<Object>> rows = new ArrayList<>();
        double worst = 0;
        for (int variable = 0; variable < layout.size(); variable++) {
            int k = variable;
            IntToDoubleFunction gap = i -> sizes[i] == 0 ? 0 : Math.abs(adjoint[i][k] - differences[i][k]) / sizes[i];
            int row = IntStream.range(0, sizes.length).boxed().max(Comparator.comparingDouble(gap::applyAsDouble))
                    .orElseThrow();
            rows.add(List.of(k + 1.0, adjoint[row][k], differences[row][k], gap.applyAsDouble(row)));
            worst = Math.max(worst, gap.applyAsDouble(row));
        }
        result.metric("gradientError", worst, "")
                .table("gradients", new Table(Column.plain("variable", "adjoint", "differences", "error"), rows));
    }
}
