/** The view of results: one page for each shape, their export, and playback on the diagram. */
package org.floc.ui.results.pages;
