/** The palette, the outline and the welcome page. */
package org.floc.ui.editor.views;
