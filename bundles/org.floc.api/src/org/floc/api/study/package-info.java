/** Checks plants and runs their studies, in the same way for the command line, the IDE and other solvers. */
package org.floc.api.study;
