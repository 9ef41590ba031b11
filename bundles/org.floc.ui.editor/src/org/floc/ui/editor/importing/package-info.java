/** The wizard that gives an influent a data file and its mapping. */
package org.floc.ui.editor.importing;
