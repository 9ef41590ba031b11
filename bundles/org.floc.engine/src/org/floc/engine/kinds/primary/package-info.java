/** The primary clarifier. */
package org.floc.engine.kinds.primary;
