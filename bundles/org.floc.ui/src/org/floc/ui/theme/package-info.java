/** Colours, fonts and icons, in a light and a dark theme. The theme is fixed while Floc runs. */
package org.floc.ui.theme;
