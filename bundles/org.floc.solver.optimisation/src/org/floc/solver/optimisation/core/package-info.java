/**
 * What the solvers that search a plant's values share: objectives and limits by the keys of metrics, judging candidates
 * on several threads, and making a result of them. A solver adds a {@link
 * org.floc.solver.optimisation.core.DesignSpace}.
 */
package org.floc.solver.optimisation.core;
