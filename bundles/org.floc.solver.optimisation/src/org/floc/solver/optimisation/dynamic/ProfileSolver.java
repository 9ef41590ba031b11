package org.floc.solver.optimisation.dynamic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.Variable;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.model.meta.Range;

/** Finds piecewise-constant controls of a continuous plant, and when they change (Fikar 2001, chapter 4). */
public final class ProfileSolver implements Solver {
    @Override
    public List<Setting> settings() {
        return ProblemSettings.around(List.of(
                Setting.integer("intervals", Range.between(1, 200), 12, "In how many pieces controls are constant."),
                Setting.flag("freeTimes", false, "Choose the length of each interval too."),
                Setting.number("shortest", "min", Range.atLeast(1), 15, "The least length that may be chosen.")
                        .when("freeTimes=true")),
                "What is set in each interval, with its range, as in \"tank5.kla: 0..360\".", "energy");
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        ControlTask problem = ProblemSettings.read(job, result);
        if (Stream.concat(Stream.of(problem.objective()), problem.conditions().stream().map(FigureLimit::figure))
                .anyMatch(figure -> figure.kind() == Figure.Kind.ON_SHARE)) {
            throw new InputException("A profile is not switched on and off, so it has no onShare. Take energy, or the "
                    + "solver optimal-switching.");
        }
        PlanLayout layout = layout(problem, job);
        PlanSearch search = new PlanSearch(problem, job, (plan, described) -> describe(problem, plan, described));
        search.report(search.optimise(layout, share -> job.monitor().progress(0.9 * share, "Optimising")), result);
    }

    /** The guess is the plant's own values throughout. */
    private static PlanLayout layout(ControlTask problem, Job job) {
        int count = job.settings().integer("intervals");
        double length = problem.days() / count;
        PlanLayout layout = problem.layout(IntStream.rangeClosed(0, count).mapToDouble(j -> j * length).toArray(),
                Stream.generate(problem::ownLevels).limit(count).toArray(double[][]::new), job.monitor());
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < problem.controls(); i++) {
                Variable knob = problem.knobs().get(i);
                layout.freeWithin(knob.low(), knob.high(), layout.guess().levelPlace(j, i));
            }
        }
        if (job.settings().flag("freeTimes")) {
            double shortest = job.settings().number("shortest") / 1440;
            if (shortest > length * (1 + 1e-9)) {
                throw new InputException(count + " intervals of at least " + Numbers.format(1440 * shortest)
                        + " min do not fit into " + Numbers.format(problem.days())
                        + " d. Lower intervals or shortest.");
            }
            IntStream.range(1, count).forEach(j -> layout.free(length, j));
            IntStream.range(0, count).forEach(j -> layout.boundDuration(j, shortest, problem.days()));
        }
        return layout;
    }

    private static void describe(ControlTask problem, Plan plan, Result.Builder result) {
        List<Column> columns = Stream.concat(Stream.of(new Column("start", "d"), new Column("duration", "d")),
                problem.knobs().stream().limit(problem.controls()).map(Variable::column)).toList();
        result.table("profile", new Table(columns, IntStream.range(0, plan.intervals())
                .mapToObj(j -> Table.cells(new double[] {plan.times()[j], plan.duration(j)},
                        Arrays.copyOf(plan.levels()[j], problem.controls()))).toList()));
    }
}
