/**
 * Evolutionary search on Jenetics, and picking from what it finds. It knows nothing of plants: a problem is a function
 * from points to {@link org.floc.api.Scored}s.
 */
package org.floc.solver.optimisation.search;
