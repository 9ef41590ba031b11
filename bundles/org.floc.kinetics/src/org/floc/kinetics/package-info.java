/**
 * Biology as data. A {@link org.floc.kinetics.KineticModel} is a Gujer matrix read from text; with values for its
 * parameters it becomes a {@link org.floc.kinetics.Biology}, whose continuity has been checked.
 */
package org.floc.kinetics;
