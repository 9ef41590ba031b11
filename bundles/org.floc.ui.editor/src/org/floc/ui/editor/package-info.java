/** The plant editor: its pages, and the commands of its menus. */
package org.floc.ui.editor;
