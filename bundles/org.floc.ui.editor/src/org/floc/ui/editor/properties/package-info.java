/** The forms of the selection, built from the metamodel. */
package org.floc.ui.editor.properties;
