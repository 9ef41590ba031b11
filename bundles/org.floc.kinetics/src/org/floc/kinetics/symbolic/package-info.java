/**
 * Arithmetic as a graph in which equal terms are one node. A graph is differentiated exactly, and compiled to JVM
 * bytecode without branches or allocation. Rates and whole flowsheets are both written with it.
 */
package org.floc.kinetics.symbolic;
