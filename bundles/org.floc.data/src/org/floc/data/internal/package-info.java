/** Bounded reading and decoding of files, and the algebra of units. Shared within this bundle, and not exported. */
package org.floc.data.internal;
