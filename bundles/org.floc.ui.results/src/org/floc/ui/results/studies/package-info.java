/** The view in which studies are added, set up and started. */
package org.floc.ui.results.studies;
