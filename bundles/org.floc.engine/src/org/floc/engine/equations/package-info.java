/**
 * A plant turned into equations. Each kind of element states its own as expressions; the whole is then differentiated
 * and compiled at once, so no unit has code for a Jacobian and none runs during integration.
 */
package org.floc.engine.equations;
