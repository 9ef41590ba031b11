/** The membrane. */
package org.floc.engine.kinds.membrane;
