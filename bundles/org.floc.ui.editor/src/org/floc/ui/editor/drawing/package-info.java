/**
 * What a plant looks like: immutable symbols, lines and notes, drawn with a pen. The canvas, the thumbnails and the
 * exported pictures all come from here, so they agree.
 */
package org.floc.ui.editor.drawing;
