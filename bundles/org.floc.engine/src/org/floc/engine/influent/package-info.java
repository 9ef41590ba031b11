/** From what is known of an influent (constants, laboratory totals, a data file) to its components over time. */
package org.floc.engine.influent;
