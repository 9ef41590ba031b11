package org.floc.solver.optimisation.dynamic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.engine.Monitor;
import org.hipparchus.util.MathArrays;

/** The objective and the constraints of a problem as functions of a layout's variables, by single shooting. */
final class Shooting {
    /** A window in which a limit has more than this share to spare is left without a gradient. */
    private static final double NEAR = 0.3;

    private final ControlTask problem;
    private final PlanLayout layout;
    private final Sdirk method;
    private final Monitor monitor;
    private final double objectiveFactor;
    private final double difference;

    /** One value of a point: a reading times a factor, plus an offset. */
    private record Row(PathFigure reading, double factor, double offset, boolean needsGradient) {
        double value() {
            return factor * reading.value() + offset;
        }
    }

    /** The objective is scaled by its value at the layout's guess. */
    Shooting(ControlTask problem, PlanLayout layout, double tolerance, Monitor monitor) {
        this.problem = problem;
        this.layout = layout;
        this.monitor = monitor;
        difference = Math.min(1e-2, 0.3 * Math.cbrt(tolerance));
        Sdirk rough = problem.method(1e-3);
        Trajectory guessed = new Trajectory(layout.guess(), rough, monitor);
        double size = Math.abs(row(problem.objective(), guessed, new FigureReader(guessed, rough)).value());
        objectiveFactor = (problem.maximise() ? -1 : 1) / (size > 1e-6 ? size : 1);
        method = problem.method(tolerance);
    }

    /** The figure in its own unit. It must be no extreme. */
    private Row row(Figure figure, Trajectory trajectory, FigureReader reader) {
        int output = problem.output(figure);
        return new Row(switch (figure.kind()) {
            case ON_SHARE -> new PathFigure.OnShare(trajectory.plan.onShare());
            case FINAL -> reader.last(output);
            default -> reader.integral(output);
        }, figure.kind() == Figure.Kind.MEAN ? 1 / trajectory.plan.horizon() : 1, 0, true);
    }

    Shot at(double[] y) {
        return new Shot(y);
    }

    /** The plant under the plan of one point. */
    final class Shot implements Sqp.Point {
        private final double[] y;
        private final Trajectory trajectory;
        private final List<Row> rows = new ArrayList<>();
        private final double[] values;
        /** Null until they are asked for. */
        private double[][] gradients;

        private Shot(double[] y) {
            this.y = y;
            trajectory = new Trajectory(layout.plan(y), method, monitor);
            FigureReader reader = new FigureReader(trajectory, method);
            Row objective = row(problem.objective(), trajectory, reader);
            rows.add(new Row(objective.reading(), objective.factor() * objectiveFactor, 0, true));
            problem.conditions().forEach(condition -> add(condition, reader));
            double[] start = trajectory.plan.start();
            for (int i = 0; problem.periodic() && i < start.length; i++) {
                PathFigure gain = new PathFigure.Gain(trajectory.end()[i] - start[i], i);
                double scale = ControlTask.scale(layout.guess().start()[i]);
                DoubleStream.of(-1, 1).forEach(sign -> rows.add(new Row(gain, sign / scale, 0, true)));
            }
            values = rows.stream().mapToDouble(Row::value).toArray();
        }

        private void add(FigureLimit condition, FigureReader reader) {
            Figure figure = condition.figure();
            DoublePredicate near = value -> condition.margin(value) < NEAR;
            List<Row> own = !figure.isExtreme() ? List.of(row(figure, trajectory, reader))
                    : reader.extremes(problem.output(figure), figure.kind() == Figure.Kind.PEAK ? 1 : -1, near).stream()
                            .map(reading -> new Row(reading, 1, 0, near.test(reading.value()))).toList();
            condition.factors().forEach(factor -> own.forEach(row -> rows.add(
                    new Row(row.reading(), factor * row.factor(), -factor * condition.bound(), row.needsGradient()))));
        }

        Plan plan() {
            return trajectory.plan;
        }

        /** In its own unit. */
        double objective() {
            return values[0] / objectiveFactor;
        }

        @Override
        public double[] values() {
            return values;
        }

        @Override
        public double[][] gradients() {
            if (gradients == null) {
                gradients = problem.byDifferences() ? differences() : adjoints();
            }
            return gradients;
        }

        double[][] adjoints() {
            List<PathFigure> readings = rows.stream().filter(Row::needsGradient).map(Row::reading).distinct().toList();
            List<double[]> found = Adjoint.gradients(trajectory, method, readings, monitor);
            Map<PathFigure, double[]> reduced = new HashMap<>();
            IntStream.range(0, found.size()).forEach(i -> reduced.put(readings.get(i), layout.reduce(found.get(i))));
            return rows.stream().map(row -> row.needsGradient()
                    ? MathArrays.scale(row.factor(), reduced.get(row.reading())) : null).toArray(double[][]::new);
        }

        /** Central differences, at two simulations a variable. */
        double[][] differences() {
            double[][] found = rows.stream().map(row -> row.needsGradient() ? new double[y.length] : null)
                    .toArray(double[][]::new);
            for (int k = 0; k < y.length; k++) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    double[] moved = y.clone();
                    moved[k] += sign * difference;
                    double[] there = at(moved).values;
                    for (int i = 0; i < found.length; i++) {
                        if (found[i] != null) {
                            found[i][k] += sign * there[i] / (2 * difference);
                        }
                    }
                }
            }
            return found;
        }
    }
}
