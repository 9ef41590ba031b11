/** The command line: Floc without a display. */
package org.floc.cli;
