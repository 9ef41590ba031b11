package org.floc.solver.analysis.calibration;

import org.floc.api.study.Variable;

/**
 * Whether a parameter is worth fitting.
 *
 * @param gain what it would take off the misfit by the model's slopes, in per cent; NaN if that was not asked
 * @param outcome "fitted", or why it is kept as it is
 */
public record Proposal(Variable parameter, boolean isFitted, double gain, String outcome) {
}
