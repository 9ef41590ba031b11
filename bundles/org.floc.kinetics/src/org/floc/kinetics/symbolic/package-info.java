/**
 * Arithmetic as a graph in which equal terms are one node. A graph is differentiated exactly, and compiled to JVM
 * bytecode that allocates nothing. Rates and whole flowsheets are both written with it.
 *
 * <p>Only {@link org.floc.kinetics.symbolic.Graph} and {@link org.floc.kinetics.symbolic.Expr} are API. The other
 * public types need their insides, serve the engine, and may change in any release.
 */
package org.floc.kinetics.symbolic;
