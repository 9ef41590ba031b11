/**
 * Runs plants. A {@link org.floc.engine.Flowsheet} is a plant compiled once; a {@link org.floc.engine.Simulation} is
 * one run of it, of which a stretch can be recorded and judged.
 */
package org.floc.engine;
