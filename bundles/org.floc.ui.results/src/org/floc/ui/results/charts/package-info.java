/** Charts, and the choice of what they show. */
package org.floc.ui.results.charts;
