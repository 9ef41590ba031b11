/** The thickener and dewatering. */
package org.floc.engine.kinds.thickening;
