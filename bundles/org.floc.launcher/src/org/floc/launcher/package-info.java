/** Starts the OSGi framework for the {@code floc} scripts. It runs outside the framework, on the class path. */
package org.floc.launcher;
