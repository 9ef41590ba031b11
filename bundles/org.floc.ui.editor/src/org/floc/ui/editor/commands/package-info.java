/** Every edit of the diagram. Each says how to go forward; the session undoes and redoes it. */
package org.floc.ui.editor.commands;
