/**
 * A run from within: its numbers, the lanes in which they are integrated, what watches the steps, and what changes the
 * equations from outside: influents, phases, prices and controllers.
 */
package org.floc.engine.run;
