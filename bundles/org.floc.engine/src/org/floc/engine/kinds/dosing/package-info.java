/** The dosing point. */
package org.floc.engine.kinds.dosing;
