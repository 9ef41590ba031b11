/** The outfall. */
package org.floc.engine.kinds.outfall;
