/** The editor of a batch reactor's cycle. */
package org.floc.ui.editor.cycle;
