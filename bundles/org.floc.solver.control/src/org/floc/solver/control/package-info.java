/** Control laws, and studies that compare them. */
package org.floc.solver.control;
