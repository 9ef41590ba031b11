/** Checks a site's online log and laboratory results for faults, without running a model. */
package org.floc.solver.analysis.datacheck;
