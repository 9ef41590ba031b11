/** Gestures on the canvas. Each shows what it would do while it lasts, and is one edit when it ends. */
package org.floc.ui.editor.tools;
