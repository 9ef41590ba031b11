package org.floc.solver.optimisation.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.engine.Monitor;
import org.floc.solver.simulation.numerics.Vectors;

/**
 * The gradients of readings by the numbers of a plan, from one pass backwards (Fikar 2001, section 4.4). The gradient
 * by a switching time is the jump of the Hamiltonian. Where there are more costates than states, an interval is crossed
 * with one costate for each state, and the others are combinations of those.
 */
final class Adjoint {
    private final Trajectory trajectory;
    private final Plan plan;
    private final Sdirk method;
    private final List<Costate> alive = new ArrayList<>();
    /** By step, the readings within it that the pass has yet to reach. */
    private final Map<Integer, List<Waiting>> waiting = new HashMap<>();

    private record Waiting(PathFigure.Moment moment, Costate costate) {
    }

    private Adjoint(Trajectory trajectory, Sdirk method) {
        this.trajectory = trajectory;
        this.method = method;
        plan = trajectory.plan;
    }

    static List<double[]> gradients(Trajectory trajectory, Sdirk method, List<PathFigure> readings, Monitor monitor) {
        Adjoint pass = new Adjoint(trajectory, method);
        List<double[]> gradients = readings.stream().map(reading -> pass.enter(reading).gradient).toList();
        for (int interval = pass.plan.intervals() - 1; interval >= 0; interval--) {
            pass.cross(interval, monitor);
            pass.leave(interval);
        }
        return gradients;
    }

    private Costate enter(PathFigure reading) {
        Costate costate = new Costate(plan, reading instanceof PathFigure.Integral sum ? sum.output()
                : Costate.NO_OUTPUT);
        switch (reading) {
            case PathFigure.Moment moment -> waiting.computeIfAbsent(moment.step(), step -> new ArrayList<>())
                    .add(new Waiting(moment, costate));
            case PathFigure.Integral sum -> alive.add(costate);
            case PathFigure.Gain gain -> {
                costate.byState[gain.state()] = 1;
                costate.gradient[plan.startPlace(gain.state())] = -1;
                alive.add(costate);
            }
            case PathFigure.OnShare share -> IntStream.range(1, plan.intervals())
                    .forEach(j -> costate.gradient[j] = (j % 2 == 1 ? 1 : -1) / plan.horizon());
        }
        return costate;
    }

    private void cross(int interval, Monitor monitor) {
        int size = plan.start().length;
        List<Costate> plain = alive.stream().filter(each -> each.integrand == Costate.NO_OUTPUT).toList();
        List<Costate> units = new ArrayList<>();
        List<Costate> moving = new ArrayList<>(alive);
        if (plain.size() > size) {
            for (int i = 0; i < size; i++) {
                units.add(new Costate(plan, Costate.NO_OUTPUT));
                units.get(i).byState[i] = 1;
            }
            moving.removeIf(each -> each.integrand == Costate.NO_OUTPUT);
            moving.addAll(units);
        }
        int first = trajectory.firstStep(interval * trajectory.windows);
        for (int k = trajectory.firstStep((interval + 1) * trajectory.windows) - 1; k >= first; k--) {
            monitor.checkCancelled();
            method.reverse(trajectory.steps.get(k), moving);
            for (Waiting each : waiting.getOrDefault(k, List.of())) {
                begin(each.moment(), each.costate(), interval);
                moving.add(each.costate());
                alive.add(each.costate());
            }
        }
        if (!units.isEmpty()) {
            plain.forEach(costate -> combine(costate, units));
        }
    }

    private void begin(PathFigure.Moment moment, Costate costate, int interval) {
        if (!Double.isNaN(moment.share())) {
            double slope = FigureReader.slope(method, moment.reach(), moment.output());
            costate.gradient[interval] += slope * (1 - moment.share());
            costate.gradient[interval + 1] += slope * moment.share();
        }
        Costate.addOutput(method.after(moment.reach()), moment.output(), 1, costate.byState, costate.byInputs);
        method.reverse(moment.reach(), List.of(costate));
    }

    private static void combine(Costate costate, List<Costate> units) {
        double[] weights = costate.byState.clone();
        Arrays.fill(costate.byState, 0);
        for (int i = 0; i < weights.length; i++) {
            Vectors.addTo(costate.byState, weights[i], units.get(i).byState);
            Vectors.addTo(costate.byInputs, weights[i], units.get(i).byInputs);
        }
    }

    /** Books what an interval has come to, with the costates at its start. */
    private void leave(int interval) {
        for (Costate costate : alive) {
            System.arraycopy(costate.byInputs, 0, costate.gradient, plan.levelPlace(interval, 0),
                    costate.byInputs.length);
            Arrays.fill(costate.byInputs, 0);
            for (int i = 0; interval == 0 && i < costate.byState.length; i++) {
                costate.gradient[plan.startPlace(i)] += costate.byState[i];
            }
        }
        if (interval > 0) {
            int first = trajectory.firstStep(interval * trajectory.windows);
            addHamiltonian(interval, trajectory.steps.get(first - 1), 1);
            addHamiltonian(interval, trajectory.steps.get(first).opening(), -1);
        }
    }

    private void addHamiltonian(int time, SdirkStep step, int sign) {
        double[] slopes = new double[plan.start().length];
        double[] outputs = method.outputsAfter(step);
        method.after(step).f(slopes);
        for (Costate costate : alive) {
            costate.gradient[time] += sign * (Vectors.dot(costate.byState, slopes)
                    + (costate.integrand == Costate.NO_OUTPUT ? 0 : outputs[costate.integrand]));
        }
    }
}
