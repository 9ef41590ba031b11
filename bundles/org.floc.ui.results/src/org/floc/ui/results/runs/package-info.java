/** Runs in the background, the results that a plant keeps, and whether they still hold. No widget is made here. */
package org.floc.ui.results.runs;
