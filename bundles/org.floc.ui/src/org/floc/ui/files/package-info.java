/** Opening and saving plants, so that neither a crash nor another program's change to a file loses work. */
package org.floc.ui.files;
