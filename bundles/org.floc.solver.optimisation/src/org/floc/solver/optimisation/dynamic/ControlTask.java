package org.floc.solver.optimisation.dynamic;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.api.study.PlantCase;
import org.floc.api.study.Variable;
import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.engine.Dynamics;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.ode.Tolerance;

/**
 * What a study asks for, apart from how its controls may vary in time.
 *
 * @param plant with its controllers switched off
 * @param knobs the inputs of the model: the controls, then the parameters, which keep one value throughout
 * @param controls how many of the knobs are controls
 * @param start the state on day 0, as the study gives it
 */
record ControlTask(PlantCase plant, Flowsheet flowsheet, Dynamics model, List<Variable> knobs, int controls,
        double days,
        double[] start, Figure objective, boolean maximise, List<FigureLimit> conditions, boolean periodic,
        boolean byDifferences) {
    /** A periodic plan starts its search after the guess has been repeated so often. */
    private static final int SETTLING_RUNS = 30;

    Sdirk method(double tolerance) {
        return new Sdirk(model, flowsheet.feeds(),
                meetsOtherPrices() ? flowsheet.repeatedPrices(days) : flowsheet.prices(days, warning -> { }),
                Tolerance.of(tolerance));
    }

    /** Whether the plan repeats, and its later runs can have other prices than its first. */
    boolean meetsOtherPrices() {
        return periodic && (days != Math.rint(days) || Double.isFinite(flowsheet.pricesEnd()));
    }

    /** The place of a figure's output in the model; negative if it has none. */
    int output(Figure figure) {
        return model.outputs().stream().map(Column::name).toList().indexOf(figure.output());
    }

    /** What counts as a large change of a state. */
    static double scale(double state) {
        return Math.max(Math.abs(state), 1);
    }

    /** The plant's own inputs, within their ranges. */
    double[] ownLevels() {
        double[] own = model.nominalInputs();
        Arrays.setAll(own, i -> Math.clamp(own[i], knobs.get(i).low(), knobs.get(i).high()));
        return own;
    }

    /** A layout about a guess in which the parameters are free, and the start too if the plan is to be periodic. */
    PlanLayout layout(double[] times, double[][] levels, Monitor monitor) {
        Plan guess = new Plan(times, levels, start);
        Sdirk rough = method(1e-3);
        for (int run = 0; periodic && run < SETTLING_RUNS; run++) {
            guess = new Plan(times, levels, new Trajectory(guess, rough, monitor).end());
        }
        PlanLayout layout = new PlanLayout(guess);
        for (int i = controls; i < knobs.size(); i++) {
            int input = i;
            layout.freeWithin(knobs.get(i).low(), knobs.get(i).high(),
                    IntStream.range(0, levels.length).map(j -> layout.guess().levelPlace(j, input)).toArray());
        }
        for (int i = 0; periodic && i < start.length; i++) {
            layout.free(scale(guess.start()[i]), guess.startPlace(i));
        }
        return layout;
    }

    /** The plant with these inputs. */
    PlantCase at(double[] levels) {
        Map<String, String> values = new LinkedHashMap<>();
        IntStream.range(0, levels.length).forEach(i -> values.put(knobs.get(i).path(), Numbers.exact(levels[i])));
        return plant.with(values);
    }
}
