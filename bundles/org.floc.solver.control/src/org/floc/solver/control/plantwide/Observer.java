package org.floc.solver.control.plantwide;

import java.util.Optional;

import org.floc.engine.Memory;

/** Keeps a {@link Model} in step with the plant. The first outputs of the model are the ones that are measured. */
interface Observer {
    /** In days. The longest step with which the model follows the plant. */
    double STEP = 5.0 / 1440;

    /**
     * The plant as it is now.
     *
     * @param offsets to be added to the first of the predicted outputs
     */
    record Estimate(double[] state, double[] offsets) {
    }

    /** Advances by one period under the inputs, and takes in the measurements. Empty if it has lost track. */
    Optional<Estimate> observe(double[] inputs, double[] measurements);

    void remember(Memory memory);

    static int steps(double period) {
        return (int) Math.ceil(period / STEP - 1e-6);
    }
}
