package org.floc.solver.control;

import org.floc.engine.Memory;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.linear.MatrixUtils;

/** What a Kalman filter remembers. */
public final class FilterMemory {
    private FilterMemory() {
    }

    /** As the methods of {@link Memory} do. The estimate must have the size of the saved one. */
    public static ProcessEstimate remember(Memory memory, ProcessEstimate estimate) {
        double[] state = estimate.getState().toArray();
        double[][] covariance = estimate.getCovariance().getData();
        memory.numbers("state", state);
        Memory rows = memory.part("covariance");
        for (int i = 0; i < covariance.length; i++) {
            rows.numbers(Integer.toString(i + 1), covariance[i]);
        }
        return new ProcessEstimate(memory.number("time", estimate.getTime()), MatrixUtils.createRealVector(state),
                MatrixUtils.createRealMatrix(covariance));
    }
}
