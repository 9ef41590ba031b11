package org.floc.solver.optimisation.dynamic;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

import org.floc.engine.Dynamics;
import org.floc.solver.simulation.numerics.Vectors;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Takes {@link PathFigure}s from a trajectory. */
final class FigureReader {
    private final Trajectory trajectory;
    private final Sdirk method;
    /** By step, the outputs at its end. */
    private final double[][] outputs;

    FigureReader(Trajectory trajectory, Sdirk method) {
        this.trajectory = trajectory;
        this.method = method;
        outputs = trajectory.steps.stream().map(method::outputsAfter).toArray(double[][]::new);
    }

    PathFigure integral(int output) {
        return new PathFigure.Integral(trajectory.steps.stream().mapToDouble(step -> method.integral(step, output))
                .sum(),
                output);
    }

    PathFigure last(int output) {
        return end(outputs.length - 1, output, Double.NaN);
    }

    /**
     * The highest value of an output in each window, or with a sign of -1 the lowest.
     *
     * @param matters whether a value is worth finding to better than the ends of the steps give it
     */
    List<PathFigure> extremes(int output, int sign, DoublePredicate matters) {
        return IntStream.range(0, trajectory.windows * trajectory.plan.intervals())
                .mapToObj(window -> extreme(window, output, sign, matters)).toList();
    }

    private PathFigure extreme(int window, int output, int sign, DoublePredicate matters) {
        int first = trajectory.firstStep(window);
        int last = trajectory.firstStep(window + 1) - 1;
        double width = 1.0 / trajectory.windows;
        double share = window % trajectory.windows * width;
        PathFigure.Moment best = within(first, trajectory.steps.get(first).opening(), output, share);
        int next = first;
        for (int k = first; k <= last; k++) {
            if (sign * outputs[k][output] > sign * best.value()) {
                best = end(k, output, k == last ? share + width : Double.NaN);
                next = k + 1;
            }
        }
        PathFigure.Moment node = best;
        return !matters.test(node.value()) ? node : IntStream.of(next - 1, next).filter(k -> k >= first && k <= last)
                .mapToObj(k -> turningPoint(k, output, sign)).flatMap(Optional::stream)
                .filter(turn -> sign * turn.value() > sign * node.value()).findFirst().orElse(node);
    }

    /** Where the output turns within a step, found by shorter steps from the same start. */
    private Optional<PathFigure.Moment> turningPoint(int k, int output, int sign) {
        SdirkStep step = trajectory.steps.get(k);
        SdirkStep opening = step.opening();
        if (!(sign * slope(method, opening, output) > 0 && sign * slope(method, step, output) < 0)) {
            return Optional.empty();
        }
        DoubleFunction<SdirkStep> part = share -> share <= 0 ? opening
                : share >= 1 ? step : method.attempt(opening, share * step.length()).orElse(step);
        double share = new BrentSolver(1e-6).solve(Integer.MAX_VALUE, trial -> slope(method, part.apply(trial), output),
                0, 1);
        return Optional.of(within(k, part.apply(share), output, Double.NaN));
    }

    /** How fast an output changes at the end of a step. */
    static double slope(Sdirk method, SdirkStep step, int output) {
        Dynamics.Evaluator at = method.after(step);
        double[] slopes = new double[step.start().length];
        at.f(slopes);
        double[] byState = new double[slopes.length];
        double[] byTime = new double[1];
        Costate.addRow(at.dgdx(), output, 1, byState);
        Costate.addRow(at.dgdt(), output, 1, byTime);
        return byTime[0] + Vectors.dot(byState, slopes);
    }

    private PathFigure.Moment end(int k, int output, double share) {
        return new PathFigure.Moment(outputs[k][output], output, k, trajectory.steps.get(k), share);
    }

    private PathFigure.Moment within(int k, SdirkStep reach, int output, double share) {
        return new PathFigure.Moment(method.outputsAfter(reach)[output], output, k, reach, share);
    }
}
