/** Control laws. */
package org.floc.solver.control;
