package org.floc.engine.run;

import org.floc.kinetics.symbolic.Excerpt;
import org.floc.kinetics.symbolic.Program;

/** A program of an excerpt, with its own copy of the parameters that the excerpt reads. */
final class Binding {
    private final Parameters parameters;
    private final int[] slots;
    private final double[] values;
    private final Program.Evaluator evaluator;
    private long seen = -1;

    Binding(Excerpt excerpt, Program program, Parameters parameters) {
        this.parameters = parameters;
        slots = excerpt.parameters();
        values = new double[slots.length];
        evaluator = program.bind(values);
    }

    /** The state is that of the excerpt. */
    void evaluate(double[] state, double[] out) {
        if (seen != parameters.changes()) {
            refresh();
        }
        evaluator.evaluate(state, out);
    }

    private void refresh() {
        seen = parameters.changes();
        for (int i = 0; i < slots.length; i++) {
            if (values[i] != parameters.values[slots[i]]) {
                values[i] = parameters.values[slots[i]];
                evaluator.parametersChanged();
            }
        }
    }
}
