/** Draw2d figures. They show what the package {@code drawing} describes. */
package org.floc.ui.editor.figures;
