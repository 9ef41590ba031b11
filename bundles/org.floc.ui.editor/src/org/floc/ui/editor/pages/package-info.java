/** The editor's pages for what holds across the whole plant. */
package org.floc.ui.editor.pages;
