/** The integrators that ship with Floc. */
package org.floc.solver.simulation.integration;
