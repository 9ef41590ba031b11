/** The kernels and the scaling of {@code releng/benchmark}. They use the engine without OSGi, and do not ship. */
package org.floc.measurements;
