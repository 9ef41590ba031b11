/** The solvers that simulate a plant as it is: over time, to its steady state, and to its periodic state. */
package org.floc.solver.simulation;
