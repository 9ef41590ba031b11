/** Bounded reading and decoding of files, shared by this bundle's packages and not exported. */
package org.floc.data.internal;
