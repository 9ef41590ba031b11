/** The application, its window and its commands. */
package org.floc.ui.internal;
