/** Studies and their results in the IDE. Nothing here knows a solver: settings and result shapes say all. */
package org.floc.ui.results;
