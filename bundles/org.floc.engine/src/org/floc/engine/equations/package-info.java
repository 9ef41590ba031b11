/**
 * A plant turned into equations. Each kind of element states its own as expressions; they are then dealt out to
 * parts, and differentiated and compiled mode by mode. So no unit has code for a Jacobian, and none runs during
 * integration.
 */
package org.floc.engine.equations;
