/** Forms built from descriptions of their fields, so that all values are shown, typed and refused in one way. */
package org.floc.ui.forms;
