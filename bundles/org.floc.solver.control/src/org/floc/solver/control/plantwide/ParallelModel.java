package org.floc.solver.control.plantwide;

import java.util.Arrays;
import java.util.Optional;

import org.floc.engine.Memory;

/**
 * The error-correcting scheme of Protoulis (2023, 6.3.2): the model runs beside the plant, uncorrected, and what it
 * misses of each measurement now is added to all its predictions of it.
 */
final class ParallelModel implements Observer {
    private final Model model;
    private final double period;
    private final double gain;
    private final double[] state;
    private final double[] offsets;
    private final double[] values;

    /** The errors pass a lag with the time constant {@code smoothing}. Both times are in days. */
    ParallelModel(Model model, int measured, double period, double smoothing) {
        this.model = model;
        this.period = period;
        gain = 1 - Math.exp(-period / smoothing);
        state = model.dynamics().initialState();
        offsets = new double[measured];
        values = new double[model.outputCount()];
    }

    @Override
    public Optional<Estimate> observe(double[] inputs, double[] measurements) {
        int steps = Observer.steps(period);
        for (int step = 0; step < steps; step++) {
            if (!model.step(state, inputs, period / steps)) {
                return Optional.empty();
            }
        }
        model.read(state, inputs, values);
        Arrays.setAll(offsets, k -> offsets[k] + gain * (measurements[k] - values[k] - offsets[k]));
        return Arrays.stream(offsets).allMatch(Double::isFinite) ? Optional.of(new Estimate(state, offsets))
                : Optional.empty();
    }

    @Override
    public void remember(Memory memory) {
        memory.numbers("state", state);
        memory.numbers("offsets", offsets);
    }
}
