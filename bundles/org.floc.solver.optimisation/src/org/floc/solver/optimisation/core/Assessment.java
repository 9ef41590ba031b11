package org.floc.solver.optimisation.core;

import java.util.List;

import org.floc.engine.Judgement;
import org.floc.engine.Metric;

/**
 * What a candidate comes to under one condition.
 *
 * @param unjudged those of the limits that the search holds on which the simulation gives no verdict
 */
public record Assessment(List<Metric> metrics, List<Judgement.Unjudged> unjudged) {
}
