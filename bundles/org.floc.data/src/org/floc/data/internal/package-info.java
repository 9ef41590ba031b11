/** Bounded reading of files, the messages about them, and the algebra of units. Not exported. */
package org.floc.data.internal;
