/** The secondary settler. */
package org.floc.engine.kinds.settler;
