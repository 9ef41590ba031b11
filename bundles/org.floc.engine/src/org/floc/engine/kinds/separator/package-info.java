/** The ideal clarifier. */
package org.floc.engine.kinds.separator;
