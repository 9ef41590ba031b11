package org.floc.solver.analysis.estimation;

import org.hipparchus.filtering.kalman.ProcessEstimate;

/** One of Hipparchus's Kalman filters, at work on a {@link Twin}. */
sealed interface Filter permits Extended, Unscented {
    /** Predicts up to the time of the reading, adds the model's error, and corrects by the reading. */
    ProcessEstimate step(ProcessEstimate before, SensorRow reading);
}
