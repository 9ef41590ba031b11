/** The viewer, and the GEF controllers that tie the plant to its figures. */
package org.floc.ui.editor.editparts;
