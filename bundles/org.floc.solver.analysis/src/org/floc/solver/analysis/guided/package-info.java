/** Calibrates a plant step by step, in the order of the IWA's Good Modelling Practice (Rieger et al. 2012). */
package org.floc.solver.analysis.guided;
